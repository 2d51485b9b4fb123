//! Where a single newcomer goes: the rules of `placement`, without a pass over the whole order.

use std::collections::HashMap;

use super::groups::{Group, Member};
use crate::order::{api::Order, crdt::Cause, types::Hint};

impl Order {
    /// Gives a key to the last item in the app's own order, which is in no sequence yet.
    pub(in crate::order) fn place_newcomer(&mut self, slot: usize) {
        let list = self.entry(slot).shown;
        let is_plain = self.is_plain(slot);
        let anchor = if is_plain { self.plain_anchor(slot) } else { self.group_anchor(slot) };
        let position = match anchor {
            Some((anchor, offset)) => self.position(anchor) + offset,
            None => self.lists[list].1.len,
        };
        self.fit(&[slot], list, position, Cause::Placement);
        self.note_guide(slot);
    }

    /// The item that a newcomer with neither group nor hint goes beside, and 1 for after it.
    fn plain_anchor(&self, slot: usize) -> Option<(usize, usize)> {
        let list = self.entry(slot).shown;
        let sequence = &self.lists[list].1;
        let is_member = |other: &usize| {
            let entry = self.entry(*other);
            entry.shown == list && entry.id.group().is_empty()
        };
        // The neighbour is usually close by. If it is not, the list itself is the shorter search.
        let recent = self.declared.slots().rev().skip(1).take(sequence.len);
        if let Some(neighbour) = recent.filter(is_member).find(|&other| self.hint_of(other) == 0) {
            return Some((neighbour, 1));
        }

        let present = || sequence.present_slots().filter(is_member);
        let rank = |other: &usize| (self.hint_of(*other), self.declared.arrival(*other));
        let Some(leader) = present().min_by_key(rank) else {
            let lower = sequence.slots().filter(is_member).filter(|&other| self.hint_of(other) < 0);
            return Some((lower.max_by_key(|&other| self.hint_of(other))?, 1));
        };
        let latest = present().filter(|&other| self.hint_of(other) <= 0).max_by_key(rank);
        Some(latest.map_or((leader, 0), |latest| (latest, 1)))
    }

    /// The same for a newcomer with a group or a hint.
    fn group_anchor(&mut self, slot: usize) -> Option<(usize, usize)> {
        let list = self.entry(slot).shown;
        let name = self.entries[slot].id.group();
        let hint = self.hint_of(slot);
        let still_guides = |group: &Group| {
            let (member, _) = group.anchor(hint);
            let entry = self.entry(member.slot);
            !group.is_stale
                && self.is_placed(entry)
                && entry.present == group.present
                && entry.record.revision == member.revision
        };
        if !self.guides.get(&list).is_some_and(|groups| groups.get(name).is_none_or(still_guides)) {
            self.guides.insert(list, self.groups_of(list));
        }
        let (member, offset) = self.guides.get(&list)?.get(name)?.anchor(hint);
        Some((member.slot, offset))
    }

    fn groups_of(&self, list: usize) -> HashMap<String, Group> {
        let mut groups: HashMap<String, Group> = HashMap::new();
        for slot in self.lists[list].1.slots() {
            let entry = self.entry(slot);
            let member = Member { slot, revision: entry.record.revision };
            let hint = self.hint_of(slot);
            match groups.get_mut(entry.id.group()) {
                Some(group) if group.present == entry.present => group.push(member, hint),
                Some(group) if group.present => {}
                _ => {
                    groups.insert(entry.id.group().into(), Group::new(member, hint, entry.present));
                }
            }
        }
        groups
    }

    fn note_guide(&mut self, slot: usize) {
        let hint = self.hint_of(slot);
        let entry = &self.entries[slot];
        let member = Member { slot, revision: entry.record.revision };
        let is_plain = self.is_plain(slot);
        let Some(groups) = self.guides.get_mut(&entry.shown) else { return };
        match groups.get_mut(entry.id.group()) {
            Some(group) if is_plain => group.is_stale = true,
            Some(group) if group.present => {
                if group.anchor(hint).1 == 0 {
                    group.front = member;
                }
                group.furthest.insert(hint, member);
            }
            _ => {
                groups.insert(entry.id.group().into(), Group::new(member, hint, true));
            }
        }
    }

    fn hint_of(&self, slot: usize) -> Hint {
        self.entry(slot).record.hint.unwrap_or(0)
    }
}
