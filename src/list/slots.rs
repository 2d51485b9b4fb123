//! Which slots a list has for the held row, and which of them are allowed.
//!
//! A *slot* is the index that the held row would have after a drop. A *gap* lies before the row
//! that has its index now. If `a` is held in `[a, b, c]`, gap 2, between `b` and `c`, is slot 1.

use super::{
    lists::{DropQuery, ListRole, Lists},
    shown::{ListPosition, Shown},
};
use crate::{ItemId, ListId};

/// How the slots of one list are counted, and which of them belong to locked rows.
pub(super) struct Slots<'a> {
    shown: &'a Shown,
    list: &'a ListId,
    /// The held row's index, if it is in this list already.
    home: Option<usize>,
    /// Whether the move brings no row from another list.
    pub(super) is_within_list: bool,
}

impl<'a> Slots<'a> {
    /// For the row at `home`, whatever other rows are selected with it.
    pub(super) fn for_row(shown: &'a Shown, list: &'a ListId, home: &ListPosition) -> Self {
        let home = home.index_in(list);
        Self { shown, list, home, is_within_list: home.is_some() }
    }

    /// For all the `moving` items. If any one comes from another list, so does the move.
    pub(super) fn for_items(
        shown: &'a Shown,
        list: &'a ListId,
        held: &ItemId,
        moving: &[(&ItemId, ListPosition)],
    ) -> Self {
        let own = moving.iter().find(|(item, _)| *item == held);
        let home = own.and_then(|(_, from)| from.index_in(list));
        let is_within_list = moving.iter().all(|(_, from)| from.list == *list);
        Self { shown, list, home, is_within_list }
    }

    /// One for each row, and one more if the held row comes from another list.
    pub(super) fn count(&self) -> usize {
        self.shown.items_of(self.list).len() + usize::from(self.home.is_none())
    }

    pub(super) fn last(&self) -> usize {
        self.count().saturating_sub(1)
    }

    /// Locked rows keep their index only against moves within their own list.
    pub(super) fn keeps_index(&self, item: &ItemId) -> bool {
        self.is_within_list && self.shown.is_locked(item)
    }

    /// Whether a row that keeps its index has this slot.
    pub(super) fn is_locked(&self, slot: usize) -> bool {
        self.shown.items_of(self.list).get(slot).is_some_and(|item| self.keeps_index(item))
    }
}

/// The slot that a drop in this gap gives. `home` is the held row's index, if it is in the list.
pub(super) fn slot_at_gap(gap: usize, home: Option<usize>) -> usize {
    gap - usize::from(home.is_some_and(|home| gap > home))
}

/// The gap before the row that would follow the held one.
pub(super) fn gap_at_slot(slot: usize, home: Option<usize>) -> usize {
    slot + usize::from(home.is_some_and(|home| slot >= home))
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
            total: self.shown.items_of(list).len() + entering,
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
        let is_allowed = |((item, from), index): (&(&ItemId, ListPosition), usize)| {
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
