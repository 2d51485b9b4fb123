//! What an order is made of, and the one function through which it changes.

use std::fmt;

use crate::order::{
    app_data::AppData,
    crdt::{Clock, Entries, FirstRead},
    defaults::Defaults,
    eviction::{Eviction, EvictionTime},
    format::{self, write},
    history::{Direction, History, Step},
    index::{self, ListIndex, Nesting, OrderView},
    membership::Membership,
    placement::{GroupAnchors, KeyAllocator},
    transaction::{Transaction, Undoable},
    types::{Changed, KeyChange, OrderError},
};

/// The order of a set of items. See the [module](crate::order) for an example.
pub struct Order {
    entries: Entries,
    clock: Clock,
    membership: Membership,
    index: ListIndex,
    keys: KeyAllocator,
    groups: GroupAnchors,
    eviction: Eviction,
    history: History,
    defaults: Option<Box<dyn Defaults>>,
    app_data: AppData,
    /// The last undo, redo or reset, until it has been announced.
    action: Option<Action>,
}

/// A change that the user should be told of.
#[derive(Clone, Copy)]
pub(crate) enum Action {
    Undo,
    Redo,
    Reset,
}

/// What an operation returned, and the keys that it changed.
pub(super) struct Committed<R> {
    pub(super) value: R,
    pub(super) changes: Vec<KeyChange>,
}

impl Committed<Result<(), OrderError>> {
    pub(super) fn into_changed(self) -> Changed {
        self.value.map(|()| self.changes)
    }
}

impl Order {
    /// The most entries, present and absent together, that an order holds.
    pub const MAX_ENTRIES: usize = format::MAX_ENTRIES;
    /// The most bytes in a stored document.
    pub const MAX_BYTES: usize = format::MAX_BYTES;
    /// The most levels in a tree.
    pub const MAX_DEPTH: usize = index::MAX_DEPTH;

    /// An empty order. `seed` varies the keys of moves, so give each tab or process its own;
    /// the keys that items get when first seen do not depend on it.
    pub fn seeded(seed: u64) -> Self {
        Self::new(seed, Nesting::Nested, FirstRead::Optional, EvictionTime::AtOnce)
    }

    /// The order behind `use_order`. It shows no trees until a component asks for them.
    #[cfg(feature = "components")]
    pub(crate) fn autosaved(seed: u64) -> Self {
        Self::new(seed, Nesting::Flat, FirstRead::Awaited, EvictionTime::OnSave)
    }

    fn new(seed: u64, nesting: Nesting, first_read: FirstRead, evicts: EvictionTime) -> Self {
        Self {
            entries: Entries::new(first_read),
            clock: Clock::new(),
            membership: Membership::default(),
            index: ListIndex::new(nesting),
            keys: KeyAllocator::new(seed),
            groups: GroupAnchors::default(),
            eviction: Eviction::new(evicts),
            history: History::new(100),
            defaults: None,
            app_data: AppData::default(),
            action: None,
        }
    }

    /// How many absent items keep their place; past that the longest unseen is forgotten.
    ///
    /// By default 20,000 do once anything has been moved or imported, and the moved items and their
    /// neighbours are the last to go. Until then 200 do.
    pub fn set_absent_limit(&mut self, items: usize) {
        self.transact(Undoable::No, |tx| tx.set_absent_limit(items));
    }

    /// How many steps can be undone. The default is 100. Setting it clears the history.
    pub fn set_history_limit(&mut self, steps: usize) {
        self.history = History::new(steps);
    }

    /// The longest key to make before neighbours are re-spaced. The default is 64, and the least 10.
    pub fn set_max_key_len(&mut self, characters: usize) {
        self.keys.set_max_len(characters);
    }

    /// Gives the wall clock, in milliseconds. It only decides between two moves of one item whose
    /// makers knew nothing of each other, so a wrong or missing time does no other harm.
    pub fn set_time(&mut self, milliseconds: u64) {
        self.clock.set_wall_time(milliseconds);
    }

    /// The order as the text that a store keeps.
    pub fn to_json(&self) -> String {
        write::to_json(&self.entries, self.clock.now(), write::Keys::All)
    }

    /// Runs an operation, and then brings the index and the history up to date. No other code can
    /// change the entries, so no operation can leave a step out.
    pub(super) fn transact<R>(
        &mut self,
        undoable: Undoable,
        operation: impl FnOnce(&mut Transaction<'_>) -> R,
    ) -> Committed<R> {
        let Self {
            entries,
            clock,
            membership,
            index,
            keys,
            groups,
            eviction,
            history,
            defaults,
            app_data,
            ..
        } = self;
        let defaults = defaults.as_deref();
        let mut tx = Transaction::begin(
            entries, clock, membership, index, keys, groups, eviction, defaults, app_data,
        );
        let value = operation(&mut tx);
        Committed { value, changes: tx.commit(history, undoable) }
    }

    pub(in crate::order) fn view(&self) -> OrderView<'_> {
        OrderView { entries: &self.entries, membership: &self.membership, index: &self.index }
    }

    pub(super) fn defaults(&self) -> Option<&dyn Defaults> {
        self.defaults.as_deref()
    }

    #[cfg(feature = "components")]
    pub(super) fn replace_defaults(&mut self, defaults: Box<dyn Defaults>) {
        self.defaults = Some(defaults);
    }

    /// Returns the action that was there.
    pub(crate) fn replace_action(&mut self, action: Option<Action>) -> Option<Action> {
        std::mem::replace(&mut self.action, action)
    }

    pub(super) fn app_data_mut(&mut self) -> &mut AppData {
        &mut self.app_data
    }

    pub(super) fn history(&self) -> &History {
        &self.history
    }

    pub(super) fn history_mut(&mut self) -> &mut History {
        &mut self.history
    }

    pub(super) fn pop_step(&mut self, direction: Direction) -> Option<Step> {
        self.history.pop(direction, &self.entries)
    }

    /// Whether it has a store of its own, which `persistence` saves it to.
    pub(super) fn is_autosaved(&self) -> bool {
        self.eviction.time() == EvictionTime::OnSave
    }

    #[cfg(feature = "cookie")]
    pub(super) fn clock_now(&self) -> u64 {
        self.clock.now()
    }
}

impl fmt::Debug for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Order").field(&format_args!("{}", self.to_json())).finish()
    }
}

#[cfg(test)]
impl Order {
    pub(in crate::order) fn clock(&self) -> &Clock {
        &self.clock
    }

    pub(crate) fn check_invariants(&self) {
        self.entries.check_invariant(&self.clock);
        self.membership.check_invariant(&self.entries);
        self.index.check_invariant(&self.entries);
        self.groups.check_invariant(self.view());
        self.eviction.check_invariant(&self.entries);
        self.history.check_invariant();
    }
}
