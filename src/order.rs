//! Who is where: the order of items in one list, several, or a tree.
//!
//! ```
//! use leptos_sortable::{order::{Order, Place}, store::MemoryStore, ListId};
//!
//! let store = MemoryStore::default();
//! let mut order = Order::seeded(7);
//! order.reload(&store)?;
//! order.set_items(["inbox", "drafts", "sent"])?;
//!
//! let changed = order.move_to("sent", Place::before("inbox"))?;
//! assert_eq!(changed.len(), 1);
//! order.save(&store)?;
//!
//! let ids: Vec<_> = order.items(ListId::MAIN).map(|item| item.id()).collect();
//! assert_eq!(ids, ["sent", "inbox", "drafts"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An item is *present* while the app has it and *absent* otherwise. Absent items keep their keys,
//! but ranks, queries and moves see only present ones.

mod document;
mod entry;
mod error;
mod fit;
mod forget;
mod history;
mod import;
mod index;
mod item;
mod json;
mod membership;
mod merge;
mod moves;
mod place;
mod placement;
mod query;
mod rearrange;
mod sequence;
mod sync;
mod tree;

use std::fmt;

pub use entry::KeyChange;
use entry::{Edit, Entry};
pub use error::{DocumentError, OrderError, SaveError};
use history::History;
pub use item::Item;
pub use place::Place;
use sequence::Sequence;
#[cfg(feature = "components")]
pub(crate) use {
    item::{Hint, hint_from},
    sync::Round,
    tree::{Nesting, Trees},
};

use crate::{
    ListId,
    key::Seeded,
    map::{Map, Table},
};

/// The outcome of an operation: exactly the keys that it changed, none for a no-op.
/// After an error nothing has changed.
pub type Changed = Result<Vec<KeyChange>, OrderError>;

/// The order of a set of items. See the [module](self) for an example.
pub struct Order {
    /// Everything ever met. A position here is an item's *slot*, and never changes.
    entries: Vec<Entry>,
    /// Slots by id.
    slots: Table,
    /// The present items, in the app's own order.
    declared: Vec<usize>,
    /// The top-level lists that the app has; empty if it has not said.
    app_lists: Vec<ListId>,
    lists: Vec<(ListId, Sequence)>,
    list_numbers: Map<ListId, usize>,
    /// Present items that are shown in another list than the one stored.
    displaced: Vec<usize>,
    /// `None` shows every item at the top level, which leaves the code for trees out of the wasm.
    pub(crate) nesting: Option<&'static dyn tree::Nesting>,

    /// Above every stamp met so far, and above `horizon`.
    clock: u64,
    wall_clock: u64,
    /// Absent items last seen at or before this are forgotten.
    horizon: u64,
    absent_limit: usize,
    forgets_on_save: bool,

    allocator: Seeded,
    max_key_len: usize,
    edit: Edit,
    history: History,
    link: sync::Link,
}

impl Order {
    /// The most entries, present and absent together, that an order holds.
    pub const MAX_ENTRIES: usize = 200_000;
    /// The most bytes in a stored document.
    pub const MAX_BYTES: usize = 16 << 20;
    /// The most levels in a tree.
    pub const MAX_DEPTH: usize = 32;

    /// An empty order. `seed` varies the keys of moves, so give each tab or process its own;
    /// the keys that items get when first seen do not depend on it.
    pub fn seeded(seed: u64) -> Self {
        Self { nesting: Some(&tree::Trees), ..Self::flat(seed) }
    }

    /// An order that keeps the parents that it reads, but shows no trees.
    pub(crate) fn flat(seed: u64) -> Self {
        Self {
            entries: Vec::new(),
            slots: Table::default(),
            declared: Vec::new(),
            app_lists: Vec::new(),
            lists: Vec::new(),
            list_numbers: Map::default(),
            displaced: Vec::new(),
            nesting: None,
            clock: entry::IMPORTED,
            wall_clock: 0,
            horizon: 0,
            absent_limit: 200,
            forgets_on_save: false,
            allocator: Seeded::new(seed),
            max_key_len: 64,
            edit: Edit::default(),
            history: History::new(100),
            link: sync::Link::default(),
        }
    }

    /// How many absent items keep their place; past that the longest unseen is forgotten.
    /// The default is 200.
    pub fn set_absent_limit(&mut self, items: usize) {
        self.absent_limit = items;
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
        self.wall_clock = milliseconds.min(document::MAX_STAMP / 2);
    }

    fn tick(&mut self) -> u64 {
        self.clock = (self.clock + 1).max(self.wall_clock).min(document::MAX_STAMP);
        self.clock
    }
}

impl fmt::Debug for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Order").field(&format_args!("{}", self.to_json())).finish()
    }
}
