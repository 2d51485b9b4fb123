//! An item's place, and the rule that chooses between two versions of it.

use std::cmp::Ordering;

use super::clock::MAX_TIMESTAMP;
use crate::{ItemId, ListId, key::Key, order::types::Hint};

/// The list that an item is stored in, and its key there.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Location {
    /// `None` for an item that has been forgotten, or has yet to be placed.
    pub(crate) key: Option<Key>,
    pub(crate) list: ListId,
}

impl Location {
    pub(crate) fn rename_parent(&mut self, old: &ItemId, new: &ItemId) {
        if self.list.parent() == Some(old) {
            self.list = ListId::under(new);
        }
    }
}

/// An item's place. A merge takes one side's record whole, so list and key change together.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Record {
    /// The timestamp of the user's last move of this item; 0 if there has been none.
    pub(crate) moved: u64,
    /// Counts the changes since then that no user made, such as re-spacing. They beat the record
    /// that they replace, but never a later move. [`set_moved`](Self::set_moved) has one exception.
    pub(crate) revision: u64,
    pub(crate) location: Location,
    pub(crate) hint: Option<Hint>,
}

impl Record {
    /// The merge rule: the later move wins, then the later revision. The rest only breaks ties.
    pub(super) fn beats(&self, other: &Self) -> bool {
        (self.moved.cmp(&other.moved))
            .then(compare_revisions(self.revision, other.revision))
            .then_with(|| (&self.location, self.hint).cmp(&(&other.location, other.hint)))
            .is_gt()
    }

    /// Whether a user chose the place, here or in the library that it was imported from.
    pub(crate) fn is_arranged(&self) -> bool {
        self.moved > 0 && self.location.key.is_some()
    }

    /// Counts a change that no user made.
    pub(crate) fn revise(&mut self) {
        self.revision = if self.revision < MAX_TIMESTAMP { self.revision + 1 } else { 0 };
    }

    /// Records a user's move so that it beats the old record, whatever numbers that held.
    pub(super) fn set_moved(&mut self, now: u64) {
        if now > self.moved {
            self.moved = now;
            self.revision = 0;
        } else if self.moved < MAX_TIMESTAMP || compare_revisions(now, self.revision).is_gt() {
            // No clock will reach this `moved`, so from now on `revision` holds the time.
            self.moved = MAX_TIMESTAMP;
            self.revision = now;
        } else {
            self.revise();
        }
    }
}

/// Revisions wrap around, as serial numbers do, so there is always a later one.
fn compare_revisions(a: u64, b: u64) -> Ordering {
    if a.abs_diff(b) > MAX_TIMESTAMP / 2 { b.cmp(&a) } else { a.cmp(&b) }
}
