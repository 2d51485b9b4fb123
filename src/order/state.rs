//! What an order holds. The other files of this module add its operations.

use std::collections::{HashMap, HashSet};

use super::{
    absentees::Absentees,
    declared::Declared,
    entry::{Cause, Entry, IMPORTED, Spot},
    guides::Guides,
    history::History,
    limits,
    sequence::Sequence,
    unknown::Unknown,
};
use crate::{ItemId, ListId, key::Seeded};

/// The order of a set of items. See the [module](super) for an example.
pub struct Order {
    /// Everything ever met. A position here is an item's *slot*, and never changes.
    pub(super) entries: Vec<Entry>,
    slots: HashMap<ItemId, usize>,
    /// The present items, in the app's own order.
    pub(super) declared: Declared,
    /// The top-level lists that the app has; empty if it has not said.
    pub(super) app_lists: Vec<ListId>,
    pub(super) lists: Vec<(ListId, Sequence)>,
    pub(super) list_numbers: HashMap<ListId, usize>,
    /// Present items that are shown in another list than the one stored, and some that were.
    pub(super) displaced: Vec<usize>,
    pub(crate) nesting: Nesting,
    /// In a tree, at least every item that another is stored or declared under.
    pub(super) parents: HashSet<ItemId>,
    pub(super) guides: Guides,
    /// The stored document's own fields that this release does not know.
    pub(super) unknown: Unknown,

    /// Above every plausible stamp met so far, and above `horizon`.
    pub(super) clock: u64,
    wall_clock: u64,
    /// Absent items last seen at or before this are forgotten.
    pub(super) horizon: u64,
    /// `None` unless the app has set one.
    pub(super) absent_limit: Option<usize>,
    /// Kept from one `remove` to the next, until the lists are rebuilt.
    pub(super) absentees: Option<Absentees>,
    pub(super) forgets_on_save: bool,

    pub(super) allocator: Seeded,
    pub(super) max_key_len: usize,
    /// The entries that the running operation has touched.
    pub(super) touched: Vec<Touched>,
    pub(super) history: History,
    pub(super) link: Link,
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
pub(super) struct Touched {
    pub(super) slot: usize,
    pub(super) old: Spot,
    pub(super) cause: Cause,
}

/// What the order knows of its store.
#[derive(Default)]
pub(super) struct Link {
    pub(super) has_read: bool,
    /// Counts changes to entries.
    pub(super) edits: u64,
    /// A text that the order has taken in whole, and the edit count at which it lacked nothing.
    pub(super) known: Option<(String, Option<u64>)>,
    /// The slots of all that the known text lacks, while that is only a few of the user's changes.
    pub(super) amended: Option<Vec<usize>>,
}

impl Link {
    const MOST_AMENDED: usize = 100;

    /// Counts a change that the user made to one entry.
    pub(super) fn count_own_edit(&mut self, slot: usize) {
        self.edits += 1;
        match &mut self.amended {
            Some(slots) if slots.contains(&slot) => {}
            Some(slots) if slots.len() < Self::MOST_AMENDED => slots.push(slot),
            _ => self.amended = None,
        }
    }

    /// Counts a change that only a whole text can save.
    pub(super) fn count_edit(&mut self) {
        self.edits += 1;
        self.amended = None;
    }

    pub(super) fn know(&mut self, text: String, complete_at: Option<u64>) {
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
            unknown: Unknown::default(),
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
            link: Link::default(),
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
        self.wall_clock = milliseconds.min(limits::MAX_STAMP / 2);
    }

    pub(super) fn tick(&mut self) -> u64 {
        self.clock = (self.clock + 1).max(self.wall_clock).min(limits::MAX_STAMP);
        self.clock
    }

    pub(super) fn entry(&self, slot: usize) -> &Entry {
        &self.entries[slot]
    }

    pub(super) fn entry_mut(&mut self, slot: usize) -> &mut Entry {
        &mut self.entries[slot]
    }

    pub(super) fn slot(&self, id: &ItemId) -> Option<usize> {
        self.slots.get(id).copied()
    }

    /// Makes room for the first entries, so that a long order does not grow in steps.
    pub(super) fn expect_entries(&mut self, count: usize) {
        if self.entries.is_empty() {
            self.entries.reserve_exact(count);
            self.slots.reserve(count);
        }
    }

    /// The slot for `id`, made if the item is new.
    pub(super) fn slot_for(&mut self, id: &ItemId) -> usize {
        *self.slots.entry(id.clone()).or_insert_with(|| {
            self.entries.push(Entry::new(id.clone()));
            self.entries.len() - 1
        })
    }

    /// Whether the entry belongs in the document, with a key or as a mark of forgetting.
    pub(super) fn is_kept(&self, entry: &Entry) -> bool {
        entry.present || entry.spared || entry.seen > self.horizon
    }

    /// Whether the entry holds a place in a list.
    pub(super) fn is_placed(&self, entry: &Entry) -> bool {
        entry.record.spot.key.is_some() && self.is_kept(entry)
    }
}
