//! Which slots the app's `can_drop` allows.

use super::{
    lists::{DropQuery, ListRole, Lists, SlotFilter},
    shown::{ListPosition, Shown},
    slots::{Slots, gap_at_slot, slot_at_gap},
};
use crate::{ItemId, ListId, order::Arrangement};

/// Asks `can_drop` about each item that moves.
pub(crate) struct CanDropFilter;

impl SlotFilter for CanDropFilter {
    fn allows(
        &self,
        lists: Lists<'_>,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
        slot: usize,
    ) -> bool {
        lists.allowed_slots(held, items, list).allows(slot)
    }

    fn nearest(
        &self,
        lists: Lists<'_>,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
        wanted: usize,
    ) -> Option<usize> {
        lists.allowed_slots(held, items, list).nearest(wanted)
    }
}

impl Shown {
    /// Notes which rows of the `whole` lists are not shown, so that `can_drop` can count them.
    pub(crate) fn note_unshown(&mut self, whole: Arrangement) {
        for (list, items) in whole {
            let (rows, mut count, mut unshown) = (self.items_of(&list), 0, Vec::new());
            for item in &items {
                if rows.get(count) == Some(item) { count += 1 } else { unshown.push(count) }
            }
            self.unshown.extend((!unshown.is_empty()).then_some((list, unshown)));
        }
    }

    pub(crate) fn unshown_in(&self, list: &ListId) -> &[usize] {
        self.unshown.iter().find(|(other, _)| other == list).map_or(&[], |(_, unshown)| unshown)
    }
}

impl Lists<'_> {
    /// The slots of a list that the app allows for `held`, and the `items` that go with it.
    pub(crate) fn allowed_slots<'s>(
        &'s self,
        held: &ItemId,
        items: &'s [ItemId],
        list: &'s ListId,
    ) -> AllowedSlots<'s> {
        let moving = self.shown.find_all(items);
        let entering = moving.iter().filter(|(_, from)| from.list != *list).count();
        AllowedSlots {
            lists: *self,
            slots: Slots::for_items(self.shown, list, held, &moving),
            moving,
            total: self.shown.items_of(list).len() + self.shown.unshown_in(list).len() + entering,
        }
    }
}

/// Which slots of one list the app's `can_drop` allows for some items that move together.
pub(crate) struct AllowedSlots<'a> {
    lists: Lists<'a>,
    slots: Slots<'a>,
    moving: Vec<(&'a ItemId, ListPosition)>,
    /// How many rows the list would show.
    total: usize,
}

impl AllowedSlots<'_> {
    /// Asks `can_drop` about each item. The held row may always go back to where it is.
    pub(crate) fn allows(&self, slot: usize) -> bool {
        let (rules, to_list, total) = (self.lists.rules, self.slots.list, self.total);
        // A row lands just before the next one that is shown, or else just after the last.
        let (shown, gap) = (self.lists.shown, gap_at_slot(slot, self.slots.home));
        let is_last = gap >= shown.items_of(to_list).len() && gap > 0;
        let unshown_above =
            shown.unshown_in(to_list).partition_point(|&at| at + usize::from(is_last) <= gap);
        let is_allowed = |((item, from), index): (&(&ItemId, ListPosition), usize)| {
            let index = index + unshown_above;
            !rules.has_can_drop(&from.list, to_list)
                || rules.allows(DropQuery { item, from_list: &from.list, to_list, total, index })
        };
        self.slots.home == Some(slot)
            || self.moving.iter().zip(self.indices_at(slot)).all(is_allowed)
    }

    /// The allowed slot that is nearest. A list that the user cannot sort has only its end.
    pub(crate) fn nearest(&self, wanted: usize) -> Option<usize> {
        let (list, last) = (self.slots.list, self.slots.last());
        if !self.lists.sorts(list) {
            let is_zone = self.lists.role(list) == ListRole::Zone;
            return (is_zone || self.allows(last)).then_some(last);
        }
        let wanted = wanted.min(last);
        let around = |distance| [wanted.checked_sub(distance), Some(wanted + distance)];
        // Distance 0 gives `wanted` twice.
        let mut by_distance = (0..=last).flat_map(around).flatten().skip(1);
        by_distance.find(|&slot| slot <= last && !self.slots.is_locked(slot) && self.allows(slot))
    }

    /// The index that each moving item would get. For each one that leaves from above the slot,
    /// they all land one row higher.
    fn indices_at(&self, slot: usize) -> impl Iterator<Item = usize> {
        let Slots { list, home, .. } = self.slots;
        let is_above = |&index: &usize| home != Some(index) && slot_at_gap(index, home) < slot;
        let own = self.moving.iter().filter_map(|(_, from)| from.index_in(list));
        let above = own.filter(is_above).count();
        let is_free = |index: &usize| !self.slots.is_locked(*index);
        let first = (0..=slot).rev().filter(is_free).nth(above).unwrap_or(0);
        (first..).filter(is_free)
    }
}
