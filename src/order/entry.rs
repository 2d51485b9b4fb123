//! What is known of one item.

use super::item::Hint;
use crate::{ItemId, ListId, key::Key};

/// The stamp of an imported place: above a first placement's 0, below every move.
pub(super) const IMPORTED: u64 = 1;

/// The part of an entry that is stored, and that merges as a whole.
///
/// The derived order is the merge rule: the greater record wins.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Record {
    /// The clock at the user's last move of this item; 0 if there has been none.
    pub(super) moved: u64,
    /// Counts the changes since then that no user made, so that they never beat a later move.
    pub(super) revision: u64,
    pub(super) spot: Spot,
    pub(super) hint: Option<Hint>,
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Spot {
    /// `None` for an item that is forgotten or not yet placed.
    pub(super) key: Option<Key>,
    pub(super) list: ListId,
}

pub(super) struct Entry {
    pub(super) id: ItemId,
    pub(super) record: Record,
    /// The clock when some tab last had the item. Out of date while it is present.
    pub(super) seen: u64,
    pub(super) present: bool,
    /// Whether this `Order` has ever had the item.
    pub(super) met: bool,
    /// The list and hint that the app last declared.
    pub(super) home: ListId,
    pub(super) hint: Option<Hint>,
    /// The number of the list that shows the item.
    pub(super) shown: usize,
    /// Whether the record was made here, not read.
    pub(super) local: bool,
    /// Whether the item was moved since the store was last read.
    pub(super) fresh: bool,
    /// Whether the running edit has noted the item's old spot.
    pub(super) noted: bool,
}

impl Entry {
    pub(super) fn new(id: ItemId) -> Self {
        Self {
            id,
            record: Record::default(),
            seen: 0,
            present: false,
            met: false,
            home: ListId::MAIN,
            hint: None,
            shown: 0,
            local: false,
            fresh: false,
            noted: false,
        }
    }
}

/// Why an item gets a new spot.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    Move,
    Placement,
    Respacing,
}
