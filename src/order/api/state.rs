//! What an order holds. The other files of this module add its operations.

use std::collections::{HashMap, HashSet};

use crate::{
    ItemId, ListId,
    key::Seeded,
    order::{
        crdt::{Cause, Entry, IMPORTED, Location, UnknownFields},
        eviction::EvictionQueue,
        format::limits,
        history::History,
        index::Sequence,
        membership::Declared,
        placement::Guides,
    },
};

/// The order of a set of items. See the [module](crate::order) for an example.
pub struct Order {
    /// Everything ever met. A position here is an item's *slot*, and never changes.
    pub(in crate::order) entries: Vec<Entry>,
    slots: HashMap<ItemId, usize>,
    /// The present items, in the app's own order.
    pub(in crate::order) declared: Declared,
    /// The top-level lists that the app has; empty if it has not said.
    pub(in crate::order) app_lists: Vec<ListId>,
    pub(in crate::order) lists: Vec<(ListId, Sequence)>,
    pub(in crate::order) list_numbers: HashMap<ListId, usize>,
    /// Present items that are shown in another list than the one stored, and some that were.
    pub(in crate::order) displaced: Vec<usize>,
    pub(crate) nesting: Nesting,
    /// In a tree, at least every item that another is stored or declared under.
    pub(in crate::order) parents: HashSet<ItemId>,
    pub(in crate::order) guides: Guides,
    /// The stored document's own fields that this release does not know.
    pub(in crate::order) unknown: UnknownFields,

    /// Above every plausible stamp met so far, and above `horizon`.
    pub(in crate::order) clock: u64,
    wall_clock: u64,
    /// Absent items last seen at or before this are forgotten.
    pub(in crate::order) horizon: u64,
    /// `None` unless the app has set one.
    pub(in crate::order) absent_limit: Option<usize>,
    /// Kept from one `remove` to the next, until the lists are rebuilt.
    pub(in crate::order) absentees: Option<EvictionQueue>,
    pub(in crate::order) forgets_on_save: bool,

    pub(in crate::order) allocator: Seeded,
    pub(in crate::order) max_key_len: usize,
    /// The entries that the running operation has touched.
    pub(in crate::order) touched: Vec<Touched>,
    pub(in crate::order) history: History,
    pub(in crate::order) link: SyncState,
}

/// Whether an order shows the lists under its items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Nesting {
    /// Every item is shown at the top level. Stored parents are kept.
    #[default]
    Flat,
    Nested,
}

/// An entry as it was before the running operation, and why it first changed.
pub(crate) struct Touched {
    pub(in crate::order) slot: usize,
    pub(in crate::order) old: Location,
    pub(in crate::order) cause: Cause,
}

/// What the order knows of its store.
#[derive(Default)]
pub(in crate::order) struct SyncState {
    pub(in crate::order) has_read: bool,
    /// Counts changes to entries.
    pub(in crate::order) edits: u64,
    /// A text that the order has taken in whole, and the edit count at which it lacked nothing.
    pub(in crate::order) known: Option<(String, Option<u64>)>,
    /// The slots of all that the known text lacks, while that is only a few of the user's changes.
    pub(in crate::order) amended: Option<Vec<usize>>,
}

impl SyncState {
    const MOST_AMENDED: usize = 100;

    /// Counts a change that the user made to one entry.
    pub(in crate::order) fn count_own_edit(&mut self, slot: usize) {
        self.edits += 1;
        match &mut self.amended {
            Some(slots) if slots.contains(&slot) => {}
            Some(slots) if slots.len() < Self::MOST_AMENDED => slots.push(slot),
            _ => self.amended = None,
        }
    }

    /// Counts a change that only a whole text can save.
    pub(in crate::order) fn count_edit(&mut self) {
        self.edits += 1;
        self.amended = None;
    }

    pub(in crate::order) fn know(&mut self, text: String, complete_at: Option<u64>) {
        self.amended = (complete_at == Some(self.edits)).then(Vec::new);
        self.known = Some((text, complete_at));
    }
}

impl Order {
    /// The most entries, present and absent together, that an order holds.
    pub const MAX_ENTRIES: usize = limits::MAX_ENTRIES;
    /// The most bytes in a stored document.
    pub const MAX_BYTES: usize = limits::MAX_BYTES;
    /// The most levels in a tree.
    pub const MAX_DEPTH: usize = 32;

    /// An empty order. `seed` varies the keys of moves, so give each tab or process its own;
    /// the keys that items get when first seen do not depend on it.
    pub fn seeded(seed: u64) -> Self {
        Self { nesting: Nesting::Nested, ..Self::flat(seed) }
    }

    /// An order that keeps the parents that it reads, but shows no trees.
    pub(crate) fn flat(seed: u64) -> Self {
        Self {
            entries: Vec::new(),
            slots: HashMap::new(),
            declared: Declared::default(),
            app_lists: Vec::new(),
            lists: Vec::new(),
            list_numbers: HashMap::new(),
            displaced: Vec::new(),
            nesting: Nesting::Flat,
            parents: HashSet::new(),
            guides: Guides::new(),
            unknown: UnknownFields::default(),
            clock: IMPORTED,
            wall_clock: 0,
            horizon: 0,
            absent_limit: None,
            absentees: None,
            forgets_on_save: false,
            allocator: Seeded::new(seed),
            max_key_len: 64,
            touched: Vec::new(),
            history: History::new(100),
            link: SyncState::default(),
        }
    }

    /// How many absent items keep their place; past that the longest unseen is forgotten.
    ///
    /// By default 20,000 do once anything has been moved or imported, and the moved items and their
    /// neighbours are the last to go. Until then 200 do.
    pub fn set_absent_limit(&mut self, items: usize) {
        self.absent_limit = Some(items);
        self.drop_absentees();
    }

    /// How many steps can be undone. The default is 100. Setting it clears the history.
    pub fn set_history_limit(&mut self, steps: usize) {
        self.history = History::new(steps);
    }

    /// The longest key to make before neighbours are re-spaced. The default is 64, and the least 10.
    pub fn set_max_key_len(&mut self, characters: usize) {
        self.max_key_len = characters.clamp(10, crate::key::Key::MAX_LEN);
    }

    /// Gives the wall clock, in milliseconds. It only decides between two moves of one item whose
    /// makers knew nothing of each other, so a wrong or missing time does no other harm.
    pub fn set_time(&mut self, milliseconds: u64) {
        // Leaves room to count on before stamps stop being exact in JavaScript.
        self.wall_clock = milliseconds.min(limits::MAX_TIMESTAMP / 2);
    }

    pub(in crate::order) fn tick(&mut self) -> u64 {
        self.clock = (self.clock + 1).max(self.wall_clock).min(limits::MAX_TIMESTAMP);
        self.clock
    }

    pub(in crate::order) fn entry(&self, slot: usize) -> &Entry {
        &self.entries[slot]
    }

    pub(in crate::order) fn entry_mut(&mut self, slot: usize) -> &mut Entry {
        &mut self.entries[slot]
    }

    pub(in crate::order) fn slot(&self, id: &ItemId) -> Option<usize> {
        self.slots.get(id).copied()
    }

    /// Makes room for the first entries, so that a long order does not grow in steps.
    pub(in crate::order) fn expect_entries(&mut self, count: usize) {
        if self.entries.is_empty() {
            self.entries.reserve_exact(count);
            self.slots.reserve(count);
        }
    }

    /// The slot for `id`, made if the item is new.
    pub(in crate::order) fn slot_for(&mut self, id: &ItemId) -> usize {
        *self.slots.entry(id.clone()).or_insert_with(|| {
            self.entries.push(Entry::new(id.clone()));
            self.entries.len() - 1
        })
    }

    /// Whether the entry belongs in the document, with a key or as a mark of forgetting.
    pub(in crate::order) fn is_kept(&self, entry: &Entry) -> bool {
        entry.present || entry.spared || entry.seen > self.horizon
    }

    /// Whether the entry holds a place in a list.
    pub(in crate::order) fn is_placed(&self, entry: &Entry) -> bool {
        entry.record.location.key.is_some() && self.is_kept(entry)
    }
}
