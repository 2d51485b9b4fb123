//! The items that the user is moving: where they may go, and what a drop there does.

use super::{
    lists::{Acceptance, Lists, SlotFilter},
    moves::Move,
    shown::{ListPosition, Shown},
    slots::{self, Slots},
};
use crate::{ItemId, ListId};

pub(crate) struct MovingItems {
    /// The item that the user took hold of.
    pub(crate) held: ItemId,
    /// All that move, `held` included, in the order shown.
    pub(crate) items: Vec<ItemId>,
    /// Where `held` is until it is dropped.
    pub(crate) home: ListPosition,
}

/// What a drop at some slot does.
pub(crate) enum DropResult {
    Moves(Move),
    /// The row is put down where it was.
    Stays,
    Refused,
}

impl MovingItems {
    /// `None` if `held` is not shown, or cannot move.
    pub(crate) fn new(held: ItemId, items: Vec<ItemId>, shown: &Shown) -> Option<Self> {
        let home = shown.find(&held)?;
        shown.can_move(&held).then_some(Self { held, items, home })
    }

    /// Where the held row is after the items have changed. `None` if it can no longer be held.
    pub(crate) fn find_home(&self, lists: Lists<'_>) -> Option<ListPosition> {
        let home = lists.shown.find_again(&self.held, &self.home)?;
        (lists.exists(&home.list) && lists.shown.can_move(&self.held)).then_some(home)
    }

    pub(crate) fn slot_count(&self, list: &ListId, lists: Lists<'_>) -> usize {
        self.slots(list, lists).count()
    }

    /// How many slots the user can choose from: none in a list that they cannot sort.
    pub(crate) fn choice_count(&self, list: &ListId, lists: Lists<'_>) -> usize {
        if lists.sorts(list) { self.slot_count(list, lists) } else { 0 }
    }

    /// The slot at which the row enters a list. If the user cannot sort that list, `wanted` does
    /// not count, and the row keeps the index that it has at home.
    pub(crate) fn entry_slot(&self, list: ListId, wanted: usize, lists: Lists<'_>) -> ListPosition {
        ListPosition { index: if lists.sorts(&list) { wanted } else { self.home.index }, list }
    }

    /// A slot past the end becomes the last one.
    pub(crate) fn clamp(&self, list: &ListId, slot: usize, lists: Lists<'_>) -> usize {
        slot.min(self.slots(list, lists).last())
    }

    /// The next slot in the direction of home, from another slot of the same list.
    pub(crate) fn towards_home(&self, slot: usize) -> usize {
        if slot < self.home.index { slot + 1 } else { slot - 1 }
    }

    /// The slot that a drop before the row with the index `gap` gives.
    pub(crate) fn slot_at_gap(&self, list: &ListId, gap: usize) -> ListPosition {
        let index = slots::slot_at_gap(gap, self.home.index_in(list));
        ListPosition { list: list.clone(), index }
    }

    /// The present position of the row that would follow the held one.
    pub(crate) fn gap_at_slot(&self, slot: &ListPosition) -> ListPosition {
        let index = slots::gap_at_slot(slot.index, self.home.index_in(&slot.list));
        ListPosition { list: slot.list.clone(), index }
    }

    /// Whether a locked row keeps the held one out of this slot.
    pub(crate) fn is_locked(&self, list: &ListId, slot: usize, lists: Lists<'_>) -> bool {
        self.slots(list, lists).is_locked(slot)
    }

    /// Whether neither a locked row nor the app's `can_drop` rules this slot out.
    pub(crate) fn is_free(&self, list: &ListId, slot: usize, lists: Lists<'_>) -> bool {
        !self.is_locked(list, slot, lists) && self.is_allowed(list, slot, lists)
    }

    /// The slot that the row gets when the user asks for `wanted`. From a locked row it backs off
    /// towards home, and from a slot that `can_drop` refuses it goes to the nearest allowed one.
    pub(crate) fn nearest_free(&self, wanted: ListPosition, lists: Lists<'_>) -> ListPosition {
        let ListPosition { list, index } = wanted;
        let mut index = self.clamp(&list, index, lists);
        while index != self.home.index && self.is_locked(&list, index, lists) {
            index = self.towards_home(index);
        }
        if let Some(filter) = self.slot_filter(&list, lists)
            && !filter.allows(lists, &self.held, &self.items, &list, index)
        {
            index = filter.nearest(lists, &self.held, &self.items, &list, index).unwrap_or(index);
        }
        ListPosition { list, index }
    }

    /// Whether the held row may be taken into a list. It may always go back to its own.
    pub(crate) fn acceptance(&self, list: &ListId, lists: Lists<'_>) -> Acceptance {
        if *list == self.home.list {
            Acceptance::Accepts
        } else if lists.exists(list) {
            lists.acceptance(&self.held, &self.items, list)
        } else {
            Acceptance::Ignores
        }
    }

    /// Whether a click may send the row there. A click on the list itself has the index
    /// `usize::MAX`, and needs only some slot that `can_drop` allows.
    pub(crate) fn accepts_click(&self, clicked: &ListPosition, lists: Lists<'_>) -> bool {
        let list = &clicked.list;
        let slot = self.clamp(list, clicked.index, lists);
        !self.is_locked(list, slot, lists)
            && (clicked.index == usize::MAX || self.is_allowed(list, slot, lists))
            && self.acceptance(list, lists) == Acceptance::Accepts
    }

    /// Asks the app's rules again, since they may have changed while the row was held.
    pub(crate) fn drop_at(&self, target: &ListPosition, lists: Lists<'_>) -> DropResult {
        let ListPosition { list, index } = target;
        // Within a list that the user cannot sort, no drop moves the row.
        if *list == self.home.list && (*index == self.home.index || !lists.sorts(list)) {
            return DropResult::Stays;
        }
        let is_accepted = lists.acceptance(&self.held, &self.items, list) == Acceptance::Accepts;
        if !is_accepted || !self.is_allowed(list, *index, lists) {
            return DropResult::Refused;
        }
        DropResult::Moves(Move {
            items: self.items.clone(),
            held: self.held.clone(),
            list: list.clone(),
            slot: if lists.sorts(list) { *index } else { usize::MAX },
        })
    }

    fn slots<'a>(&self, list: &'a ListId, lists: Lists<'a>) -> Slots<'a> {
        Slots::for_row(lists.shown, list, &self.home)
    }

    /// Whether the app's `can_drop` allows this very slot.
    fn is_allowed(&self, list: &ListId, slot: usize, lists: Lists<'_>) -> bool {
        let filter = self.slot_filter(list, lists);
        filter.is_none_or(|filter| filter.allows(lists, &self.held, &self.items, list, slot))
    }

    /// `None` unless one slot of the list may be allowed and another not.
    fn slot_filter<'a>(&self, list: &ListId, lists: Lists<'a>) -> Option<&'a dyn SlotFilter> {
        let filter = lists.rules.slot_filter()?;
        let is_asked = self.items.len() > 1 || lists.rules.has_can_drop(&self.home.list, list);
        (is_asked && lists.sorts(list)).then_some(filter)
    }
}
