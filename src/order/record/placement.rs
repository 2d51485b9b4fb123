//! An item's stored place, and the rule that chooses between two versions of it.

use std::cmp::Ordering;

use super::clock::MAX_TIMESTAMP;
use crate::{ItemId, ListId, key::Key, order::types::Hint};

/// A list, and a key that counts only while the item is in that list.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Location {
    pub(crate) key: Option<Key>,
    pub(crate) list: ListId,
    /// The hint that the item had when it got the key.
    pub(crate) hint: Option<Hint>,
}

impl Location {
    /// Whether both have one key in one list, or neither has a key.
    pub(crate) fn is_at(&self, other: &Self) -> bool {
        self.key == other.key && (self.key.is_none() || self.list == other.list)
    }
}

/// A merge takes one side's whole, so list and key change together.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Placement {
    /// The timestamp of the user's last move or reset of this item; 0 if there has been none.
    pub(crate) stamp: u64,
    /// Counts the changes since then, such as pins and re-spacing. They beat the placement that they
    /// replace, but never a later move. [`restamp`](Self::restamp) has one exception.
    pub(crate) revision: u64,
    pub(crate) location: Location,
    /// Whether the user chose the location. If not, a key is a pin.
    pub(crate) is_move: bool,
    /// The list that the app named when the item was put in the location's.
    pub(crate) home: Option<ListId>,
    /// A second key, for where the first does not count: in a tab whose data is older, or until the
    /// app has applied a drop.
    pub(crate) spare: Option<Box<Location>>,
}

/// That of an item that has no entry.
pub(crate) static NOWHERE: Placement = Placement {
    stamp: 0,
    revision: 0,
    location: Location { key: None, list: ListId::MAIN, hint: None },
    is_move: false,
    home: None,
    spare: None,
};

impl Placement {
    /// The merge rule: the later action wins, then the later revision. The rest only breaks ties.
    pub(crate) fn beats(&self, other: &Self) -> bool {
        (self.stamp.cmp(&other.stamp))
            .then(compare_revisions(self.revision, other.revision))
            .then_with(|| self.location.cmp(&other.location))
            .then_with(|| {
                (self.is_move, &self.home, &self.spare).cmp(&(
                    other.is_move,
                    &other.home,
                    &other.spare,
                ))
            })
            .is_gt()
    }

    pub(crate) fn has_key(&self) -> bool {
        self.location.key.is_some()
    }

    pub(crate) fn is_pin(&self) -> bool {
        self.has_key() && !self.is_move
    }

    /// Those that have a key.
    pub(crate) fn locations(&self) -> impl Iterator<Item = &Location> {
        [Some(&self.location), self.spare.as_deref()]
            .into_iter()
            .flatten()
            .filter(|it| it.key.is_some())
    }

    /// Takes a key that the user did not choose. A move into another list is not lost by it.
    pub(crate) fn pin(&mut self, location: Location) {
        if self.is_move && location.list != self.location.list {
            self.spare = Some(Box::new(location));
        } else {
            let old = std::mem::replace(&mut self.location, location);
            let differs = (&old.list, old.hint) != (&self.location.list, self.location.hint);
            if differs && old.key.is_some() && !self.is_move {
                self.spare = Some(Box::new(old));
            }
        }
    }

    /// Drops the keys. With a `home`, the item stays in its list.
    pub(crate) fn unpin(&mut self, home: Option<ListId>) {
        (self.location.key, self.location.hint) = (None, None);
        (self.is_move, self.spare, self.home) = (false, None, home);
    }

    pub(crate) fn rename_parent(&mut self, old: &ItemId, new: &ItemId) {
        for list in [Some(&mut self.location.list), self.home.as_mut()].into_iter().flatten() {
            if list.parent() == Some(old) {
                *list = ListId::under(new);
            }
        }
    }

    /// Counts a change that is not the user's action on this item.
    pub(crate) fn revise(&mut self) {
        self.revision = if self.revision < MAX_TIMESTAMP { self.revision + 1 } else { 0 };
    }

    /// Records the user's action so that it beats the old placement, whatever numbers that held.
    pub(super) fn restamp(&mut self, now: u64) {
        if now > self.stamp {
            self.stamp = now;
            self.revision = 0;
        } else if self.stamp < MAX_TIMESTAMP || compare_revisions(now, self.revision).is_gt() {
            // No clock will reach this `stamp`, so from now on `revision` holds the time.
            self.stamp = MAX_TIMESTAMP;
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
