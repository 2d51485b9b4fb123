//! What an order is made of, and the functions through which it changes.

use std::fmt;

use super::damaged::DamagedText;
use crate::ItemId;
use crate::order::{
    engine::{Engine, Mode, Nesting},
    format::{self, write::Document},
    inputs::Inputs,
    items::Component,
    journal::{Arrangement, Journal, Step},
    types::{Changed, KeyChange, OrderError},
    view::{self, View},
};

/// The order of a set of items. See the [module](crate::order) for an example.
pub struct Order {
    pub(in crate::order) engine: Engine,
    pub(crate) journal: Journal,
    pub(crate) aftermath: Aftermath,
    pub(crate) damaged: DamagedText,
    /// The components that are in the page.
    pub(super) mounted: Vec<Component>,
}

/// What passes between the lists and one `update` of the order.
#[derive(Default)]
pub(crate) struct Aftermath {
    /// How many of the next steps the lists refuse now, by `Direction`.
    pub(crate) refused: [usize; 2],
    /// Whether an undo or a redo has dropped those.
    pub(crate) has_passed_over: bool,
    pub(crate) has_reset: bool,
    pub(crate) taken: Vec<Taken>,
    /// Each old id with its new one.
    pub(crate) renamed: Vec<(ItemId, ItemId)>,
}

/// An undo or a redo that the order has made. Its moves and parts are left to do.
pub(crate) struct Taken {
    pub(crate) step: Step,
    /// The lists before and after it, if it has moves.
    pub(crate) before: Arrangement,
    pub(crate) after: Arrangement,
    /// For each of the step's moves, `true` if `after` has the row's final position. It is `false` if the list has no
    /// stored keys, and so shows the order of `items`, which may be out of date until `on_change` has run.
    pub(crate) is_placed: Vec<bool>,
}

/// What an operation returned, and the keys that it changed.
pub(super) struct Done<R> {
    pub(super) value: R,
    pub(super) changes: Vec<KeyChange>,
}

impl Done<Result<(), OrderError>> {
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
    pub const MAX_DEPTH: usize = view::MAX_DEPTH;

    /// An empty order. `seed` varies the keys of moves, so give each tab or process its own;
    /// the keys that new items get do not depend on it.
    ///
    /// Such an order pins each item as soon as it has it, so its keys can be copied to a database.
    pub fn seeded(seed: u64) -> Self {
        let mut order = Self::new(seed, Mode::Standalone);
        order.engine.nesting = Nesting::NESTED;
        order
    }

    /// The order behind `use_order`. It shows no trees until a component asks for them.
    pub(crate) fn autosaved(seed: u64) -> Self {
        Self::new(seed, Mode::Autosaved)
    }

    fn new(seed: u64, mode: Mode) -> Self {
        Self {
            engine: Engine::new(seed, mode),
            journal: Journal::default(),
            aftermath: Aftermath::default(),
            damaged: DamagedText::default(),
            mounted: Vec::new(),
        }
    }

    /// How many absent items keep their place; past that the longest unseen is forgotten.
    ///
    /// By default 20,000 do once anything has been moved or imported, and the moved items and their
    /// neighbours are the last to go. Until then 200 do.
    pub fn set_absent_limit(&mut self, items: usize) {
        self.engine.eviction.set_limit(items);
    }

    /// How many steps can be undone. The default is 100. Setting it clears the history.
    pub fn set_history_limit(&mut self, steps: usize) {
        self.journal = Journal::new(steps);
    }

    /// The longest key to make before neighbours are re-spaced. The default is 64, and the least 10.
    pub fn set_max_key_len(&mut self, characters: usize) {
        self.engine.keys.set_max_len(characters);
    }

    /// Gives the wall clock, in milliseconds. It only decides between two moves of one item whose
    /// makers knew nothing of each other, so a wrong or missing time does no other harm.
    pub fn set_time(&mut self, milliseconds: u64) {
        self.engine.inputs.record.clock.set_wall_time(milliseconds);
    }

    /// The order as the text that a store keeps, with every list pinned as it stands now.
    pub fn to_json(&self) -> String {
        let Inputs { ids, items, .. } = self.inputs();
        Document::new(ids, &self.engine.pinned_record(), items).to_json()
    }

    /// Runs an operation that is a step to undo. `name` has its deed, if it has one.
    pub(super) fn act<R>(
        &mut self,
        name: Step,
        operation: impl FnOnce(&mut Engine) -> R,
    ) -> Done<R> {
        self.engine.begin(true);
        let done = Done { value: operation(&mut self.engine), changes: self.engine.changed_keys() };
        self.record(name);
        done
    }

    /// Ends an operation, and records its edits with the rest of its step. Returns whether it has changed anything.
    pub(super) fn record(&mut self, rest: Step) -> bool {
        let edits = self.engine.finish();
        let has_changed = !edits.is_empty();
        if has_changed {
            self.journal.record(Step { edits, ..rest });
        }
        has_changed
    }

    /// Runs an operation that is no step to undo.
    pub(super) fn change<R>(&mut self, operation: impl FnOnce(&mut Engine) -> R) -> Done<R> {
        self.engine.begin(true);
        let done = Done { value: operation(&mut self.engine), changes: self.engine.changed_keys() };
        self.engine.finish();
        done
    }

    /// [`change`](Self::change) for a caller that has no use for the keys.
    pub(super) fn quietly<R>(&mut self, operation: impl FnOnce(&mut Engine) -> R) -> R {
        self.engine.begin(false);
        let value = operation(&mut self.engine);
        self.engine.finish();
        value
    }

    pub(super) fn inputs(&self) -> &Inputs {
        &self.engine.inputs
    }

    pub(super) fn view(&self) -> &View {
        &self.engine.view
    }
}

impl fmt::Debug for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Order").field(&format_args!("{}", self.to_json())).finish()
    }
}
