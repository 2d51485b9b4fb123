//! What one `add` after another remembers of the groups in a list.

use std::collections::{BTreeMap, HashMap};

use crate::order::types::Hint;

/// By the number of a list, its groups by name.
pub(crate) type Guides = HashMap<usize, HashMap<String, Group>>;

/// The members of a group that a newcomer may land beside.
pub(in crate::order) struct Group {
    /// Absent members guide only a group that has no other.
    pub(in crate::order) present: bool,
    /// A member has joined by another rule, and may be anywhere among the others.
    pub(in crate::order) is_stale: bool,
    pub(in crate::order) front: Member,
    /// The last entry at or below a hint is the furthest member with at most that hint.
    pub(in crate::order) furthest: BTreeMap<Hint, Member>,
}

#[derive(Clone, Copy)]
pub(in crate::order) struct Member {
    pub(in crate::order) slot: usize,
    /// Tells whether the item has been placed anew since it was noted.
    pub(in crate::order) revision: u64,
}

impl Group {
    pub(in crate::order) fn new(member: Member, hint: Hint, present: bool) -> Self {
        let mut furthest = BTreeMap::new();
        furthest.insert(hint, member);
        Self { present, is_stale: false, front: member, furthest }
    }

    /// Notes a member that is behind all the others.
    pub(in crate::order) fn push(&mut self, member: Member, hint: Hint) {
        while self.furthest.last_key_value().is_some_and(|(&last, _)| last > hint) {
            self.furthest.pop_last();
        }
        self.furthest.insert(hint, member);
    }

    /// The member that a newcomer goes beside, and 1 if it goes after it.
    pub(in crate::order) fn anchor(&self, hint: Hint) -> (Member, usize) {
        let furthest = self.furthest.range(..=hint).next_back();
        furthest.map_or((self.front, 0), |(_, &member)| (member, 1))
    }
}
