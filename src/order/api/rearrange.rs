//! Operations on a whole list.

use std::cmp::Ordering;

use super::state::Order;
use crate::{
    Identify, ItemId, ListId, key,
    order::{
        crdt::{Cause, Entry, Location},
        types::{Changed, KeyChange},
    },
    sorting::{longest_increasing_run, sort_untrusted},
};

impl Order {
    /// Sorts a list, stably. The most items possible keep their keys.
    pub fn sort_by(
        &mut self,
        list: impl Into<ListId>,
        mut compare: impl FnMut(&ItemId, &ItemId) -> Ordering,
    ) -> Vec<KeyChange> {
        let Some(&list) = self.list_numbers.get(&list.into()) else { return Vec::new() };
        let slots: Vec<usize> = self.lists[list].1.present_slots().collect();
        let ranks: Vec<usize> = (0..slots.len()).collect();
        let id = |rank: usize| &self.entry(slots[rank]).id;
        let ranks = sort_untrusted(&ranks, &mut |a, b| compare(id(a), id(b)));

        let stays = longest_increasing_run(&ranks.iter().copied().map(Some).collect::<Vec<_>>());
        let sorted: Vec<(usize, bool)> = ranks.iter().map(|&rank| slots[rank]).zip(stays).collect();
        for &(slot, _) in sorted.iter().filter(|(_, stays)| !stays) {
            self.unlink(slot);
        }
        let mut previous = None;
        for run in sorted.chunk_by(|a, b| a.1 == b.1) {
            let slots: Vec<usize> = run.iter().map(|&(slot, _)| slot).collect();
            if !run[0].1 {
                let position = previous.map_or(0, |slot| self.position(slot) + 1);
                self.fit(&slots, list, position, Cause::Move);
            }
            previous = slots.last().copied();
        }
        self.finish(true)
    }

    /// Gives a list the shortest keys again, without changing its order.
    pub fn respace(&mut self, list: impl Into<ListId>) -> Vec<KeyChange> {
        let slots: Vec<usize> =
            self.sequence(&list.into()).into_iter().flat_map(|list| list.slots()).collect();
        for (&slot, key) in
            slots.iter().zip(key::spread(None, None, slots.len()).unwrap_or_default())
        {
            let location =
                Location { key: Some(key), list: self.entry(slot).record.location.list.clone() };
            if location != self.entry(slot).record.location {
                self.write(slot, location, Cause::Respacing);
            }
        }
        self.settle();
        self.finish(true)
    }

    /// Puts one list's items back in their default order, and forgets its absent ones.
    /// No item changes list. As every reset does, it also drops what is open, hidden and sized.
    pub fn reset(&mut self, list: impl Into<ListId>) -> Vec<KeyChange> {
        let list = list.into();
        let slots = self.sequence(&list).into_iter().flat_map(|list| list.slots()).collect();
        self.place_anew(slots, false)
    }

    /// Puts every item back in its default list and order, and forgets the absent ones.
    pub fn reset_all(&mut self) -> Vec<KeyChange> {
        let slots = self.lists.iter().flat_map(|(_, sequence)| sequence.slots()).collect();
        self.place_anew(slots, true)
    }

    /// [`reset_all`](Self::reset_all) for what lies under an item, and what the app declared there.
    /// The item itself stays as it is.
    pub fn reset_subtree(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        let root = self.known(&id.item_id())?;
        let lies_under = |slot: usize, list: fn(&Entry) -> &ListId| {
            let parent = |&slot: &usize| self.slot(list(self.entry(slot)).parent()?);
            std::iter::successors(parent(&slot), parent)
                .take(Self::MAX_DEPTH)
                .any(|above| above == root)
        };
        let is_part = |&slot: &usize| {
            slot != root
                && self.is_placed(self.entry(slot))
                && (lies_under(slot, |entry| &entry.record.location.list)
                    || lies_under(slot, |entry| &entry.home))
        };
        let slots = (0..self.entries.len()).filter(is_part).collect();
        Ok(self.place_anew(slots, true))
    }

    /// [`reset_all`](Self::reset_all) for these items alone.
    #[cfg(feature = "components")]
    pub(crate) fn reset_items(&mut self, ids: &[ItemId]) {
        self.place_anew(ids.iter().filter_map(|id| self.present_slot(id)).collect(), true);
    }

    /// [`reset_items`](Self::reset_items), and for the absent items of their groups. Those of other
    /// groups may belong to another list that shares the order.
    #[cfg(feature = "components")]
    pub(crate) fn reset_with_groups(&mut self, ids: &[ItemId]) {
        let groups: std::collections::HashSet<_> = ids.iter().map(ItemId::group).collect();
        let is_absent_member = |&slot: &usize| {
            let entry = self.entry(slot);
            !entry.present && self.is_placed(entry) && groups.contains(entry.id.group())
        };
        let absent = (0..self.entries.len()).filter(is_absent_member);
        let slots = ids.iter().filter_map(|id| self.present_slot(id)).chain(absent).collect();
        self.place_anew(slots, true);
    }

    /// Each item is stamped as moved, even if its key comes out the same, so that no earlier move
    /// in a stale tab undoes this.
    pub(in crate::order) fn place_anew(
        &mut self,
        slots: Vec<usize>,
        go_home: bool,
    ) -> Vec<KeyChange> {
        let edits = self.link.edits;
        let state = |entry: &Entry| (entry.record.clone(), entry.fresh, entry.local, entry.seen);
        let old: Vec<_> = slots.iter().map(|&slot| state(self.entry(slot))).collect();
        for &slot in &slots {
            let entry = self.entry(slot);
            let list = if go_home { &entry.home } else { &entry.record.location.list };
            self.write(slot, Location { key: None, list: list.clone() }, Cause::Move);
        }
        self.settle();
        let changes = self.finish(true);
        // A no-op leaves no trace, unless the stored order is yet to come.
        if changes.is_empty() && self.link.has_read {
            for (&slot, state) in slots.iter().zip(old) {
                let entry = self.entry_mut(slot);
                (entry.record, entry.fresh, entry.local, entry.seen) = state;
            }
            self.link.edits = edits;
        }
        for slot in slots {
            self.reset_aspects(slot);
        }
        changes
    }
}
