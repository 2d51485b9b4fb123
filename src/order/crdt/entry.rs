//! What is known of one item.

use std::cmp::Ordering;

use super::{item_state::ItemState, unknown::UnknownFields};
use crate::{
    ItemId, ListId,
    key::Key,
    order::{format::limits::MAX_TIMESTAMP, types::Hint},
};

/// The stamp of an imported place: above a first placement's 0, below every move.
pub(crate) const IMPORTED: u64 = 1;

/// The part of an entry that is stored, and that merges as a whole.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Record {
    /// The clock at the user's last move of this item; 0 if there has been none.
    pub(in crate::order) moved: u64,
    /// Counts the changes since then that no user made, so that they never beat a later move.
    pub(in crate::order) revision: u64,
    pub(in crate::order) location: Location,
    pub(in crate::order) hint: Option<Hint>,
}

impl Record {
    /// The merge rule.
    pub(in crate::order) fn beats(&self, other: &Self) -> bool {
        let stamps = self.moved.cmp(&other.moved).then(by_revision(self.revision, other.revision));
        stamps.then_with(|| (&self.location, self.hint).cmp(&(&other.location, other.hint))).is_gt()
    }

    /// Whether the place is one that a user chose, here or in the library that it was imported from.
    pub(in crate::order) fn is_arranged(&self) -> bool {
        self.moved > 0 && self.location.key.is_some()
    }

    /// Stamps a change that no user made.
    pub(in crate::order) fn revise(&mut self) {
        self.revision = if self.revision < MAX_TIMESTAMP { self.revision + 1 } else { 0 };
    }

    /// Stamps a user's move, so that it beats the record as it was, whatever that held.
    pub(in crate::order) fn stamp_move(&mut self, clock: u64) {
        if clock > self.moved {
            self.moved = clock;
            self.revision = 0;
        } else if self.moved < MAX_TIMESTAMP || by_revision(clock, self.revision).is_gt() {
            // No clock reaches this item's stamp, so its revision tells the time from now on.
            self.moved = MAX_TIMESTAMP;
            self.revision = clock;
        } else {
            self.revise();
        }
    }
}

/// Revisions count in a circle, so that none is the last.
fn by_revision(a: u64, b: u64) -> Ordering {
    if a.abs_diff(b) > MAX_TIMESTAMP / 2 { b.cmp(&a) } else { a.cmp(&b) }
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Location {
    /// `None` for an item that is forgotten or not yet placed.
    pub(in crate::order) key: Option<Key>,
    pub(in crate::order) list: ListId,
}

pub(crate) struct Entry {
    pub(in crate::order) id: ItemId,
    pub(in crate::order) record: Record,
    /// These two are stored beside the record, and merged apart from it.
    pub(in crate::order) remembered: ItemState,
    pub(in crate::order) unknown: UnknownFields,
    /// The clock when some tab last had the item. Out of date while it is present.
    pub(in crate::order) seen: u64,
    pub(in crate::order) present: bool,
    /// Whether the absent item is kept even if the horizon has passed `seen`.
    pub(in crate::order) spared: bool,
    /// Whether this `Order` has ever had the item.
    pub(in crate::order) met: bool,
    /// The list and hint that the app last declared.
    pub(in crate::order) home: ListId,
    pub(in crate::order) hint: Option<Hint>,
    /// The number of the list that shows the item.
    pub(in crate::order) shown: usize,
    /// Whether the record was made here, not read.
    pub(in crate::order) local: bool,
    /// Whether the item was moved since the store was last read.
    pub(in crate::order) fresh: bool,
    /// Whether the running edit has noted the item's old spot.
    pub(in crate::order) noted: bool,
}

impl Entry {
    pub(in crate::order) fn new(id: ItemId) -> Self {
        Self {
            id,
            record: Record::default(),
            remembered: ItemState::default(),
            unknown: UnknownFields::default(),
            seen: 0,
            present: false,
            spared: false,
            met: false,
            home: ListId::MAIN,
            hint: None,
            shown: 0,
            local: false,
            fresh: false,
            noted: false,
        }
    }

    /// Whether the entry holds something that the app could not declare again.
    pub(in crate::order) fn is_arranged(&self) -> bool {
        self.record.is_arranged() || self.remembered.has_values() || !self.unknown.is_empty()
    }
}

/// Why an item gets a new spot.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cause {
    Move,
    Placement,
    Respacing,
}
