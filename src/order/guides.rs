//! What one `add` after another remembers of the groups in a list.

use std::collections::{BTreeMap, HashMap};

use super::item::Hint;

/// By the number of a list, its groups by name.
pub(super) type Guides = HashMap<usize, HashMap<String, Group>>;

/// The members of a group that a newcomer may land beside.
pub(super) struct Group {
    /// Absent members guide only a group that has no other.
    pub(super) present: bool,
    /// A member has joined by another rule, and may be anywhere among the others.
    pub(super) is_stale: bool,
    pub(super) front: Member,
    /// The last entry at or below a hint is the furthest member with at most that hint.
    pub(super) furthest: BTreeMap<Hint, Member>,
}

#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) slot: usize,
    /// Tells whether the item has been placed anew since it was noted.
    pub(super) revision: u64,
}

impl Group {
    pub(super) fn new(member: Member, hint: Hint, present: bool) -> Self {
        let mut furthest = BTreeMap::new();
        furthest.insert(hint, member);
        Self { present, is_stale: false, front: member, furthest }
    }

    /// Notes a member that is behind all the others.
    pub(super) fn push(&mut self, member: Member, hint: Hint) {
        while self.furthest.last_key_value().is_some_and(|(&last, _)| last > hint) {
            self.furthest.pop_last();
        }
        self.furthest.insert(hint, member);
    }

    /// The member that a newcomer goes beside, and 1 if it goes after it.
    pub(super) fn anchor(&self, hint: Hint) -> (Member, usize) {
        let furthest = self.furthest.range(..=hint).next_back();
        furthest.map_or((self.front, 0), |(_, &member)| (member, 1))
    }
}
