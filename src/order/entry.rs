//! What is known of one item.

use std::cmp::Ordering;

use super::{item::Hint, limits::MAX_STAMP, remembered::Remembered, unknown::Unknown};
use crate::{ItemId, ListId, key::Key};

/// The stamp of an imported place: above a first placement's 0, below every move.
pub(super) const IMPORTED: u64 = 1;

/// The part of an entry that is stored, and that merges as a whole.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Record {
    /// The clock at the user's last move of this item; 0 if there has been none.
    pub(super) moved: u64,
    /// Counts the changes since then that no user made, so that they never beat a later move.
    pub(super) revision: u64,
    pub(super) spot: Spot,
    pub(super) hint: Option<Hint>,
}

impl Record {
    /// The merge rule.
    pub(super) fn beats(&self, other: &Self) -> bool {
        let stamps = self.moved.cmp(&other.moved).then(by_revision(self.revision, other.revision));
        stamps.then_with(|| (&self.spot, self.hint).cmp(&(&other.spot, other.hint))).is_gt()
    }

    /// Whether the place is one that a user chose, here or in the library that it was imported from.
    pub(super) fn is_arranged(&self) -> bool {
        self.moved > 0 && self.spot.key.is_some()
    }

    /// Stamps a change that no user made.
    pub(super) fn revise(&mut self) {
        self.revision = if self.revision < MAX_STAMP { self.revision + 1 } else { 0 };
    }

    /// Stamps a user's move, so that it beats the record as it was, whatever that held.
    pub(super) fn stamp_move(&mut self, clock: u64) {
        if clock > self.moved {
            self.moved = clock;
            self.revision = 0;
        } else if self.moved < MAX_STAMP || by_revision(clock, self.revision).is_gt() {
            // No clock reaches this item's stamp, so its revision tells the time from now on.
            self.moved = MAX_STAMP;
            self.revision = clock;
        } else {
            self.revise();
        }
    }
}

/// Revisions count in a circle, so that none is the last.
fn by_revision(a: u64, b: u64) -> Ordering {
    if a.abs_diff(b) > MAX_STAMP / 2 { b.cmp(&a) } else { a.cmp(&b) }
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
    /// These two are stored beside the record, and merged apart from it.
    pub(super) remembered: Remembered,
    pub(super) unknown: Unknown,
    /// The clock when some tab last had the item. Out of date while it is present.
    pub(super) seen: u64,
    pub(super) present: bool,
    /// Whether the absent item is kept even if the horizon has passed `seen`.
    pub(super) spared: bool,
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
            remembered: Remembered::default(),
            unknown: Unknown::default(),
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
    pub(super) fn is_arranged(&self) -> bool {
        self.record.is_arranged() || self.remembered.has_values() || !self.unknown.is_empty()
    }
}

/// Why an item gets a new spot.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    Move,
    Placement,
    Respacing,
}
