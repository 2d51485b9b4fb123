//! What is held, and how slots are counted because of it.
//!
//! A *slot* is the index that the held row would have after a drop. A *gap* lies before the row
//! with that index, as the list is now.

use crate::{
    ItemId, ListId,
    list::{Acceptance, ListPosition, Lists},
};

pub(crate) struct MovingItems {
    pub(crate) held: ItemId,
    /// With `held`, in the order shown.
    pub(crate) items: Vec<ItemId>,
    pub(crate) home: ListPosition,
}

impl MovingItems {
    pub(crate) fn slot_count(&self, list: &ListId, lists: Lists<'_>) -> usize {
        lists.shown.items_of(list).len() + usize::from(*list != self.home.list)
    }

    /// Past the end means the end.
    pub(crate) fn clamp(
        &self,
        ListPosition { list, index }: ListPosition,
        lists: Lists<'_>,
    ) -> ListPosition {
        ListPosition { index: index.min(self.slot_count(&list, lists).saturating_sub(1)), list }
    }

    pub(super) fn towards_home(&self, slot: usize) -> usize {
        if slot < self.home.index { slot + 1 } else { slot - 1 }
    }

    pub(crate) fn slot_at_gap(&self, list: &ListId, gap: usize) -> ListPosition {
        let is_past_home = *list == self.home.list && gap > self.home.index;
        ListPosition { list: list.clone(), index: gap - usize::from(is_past_home) }
    }

    /// The gap before the other row that would follow the held one.
    pub(crate) fn gap_at_slot(&self, slot: &ListPosition) -> ListPosition {
        let is_past_home = slot.list == self.home.list && slot.index >= self.home.index;
        ListPosition { list: slot.list.clone(), index: slot.index + usize::from(is_past_home) }
    }

    /// Locked rows keep their index only against moves within their own list.
    pub(crate) fn is_locked(&self, list: &ListId, index: usize, lists: Lists<'_>) -> bool {
        let row = || lists.shown.items_of(list).get(index);
        *list == self.home.list && row().is_some_and(|row| lists.shown.is_locked(row))
    }

    /// Whether the app's `can_drop` allows this very slot.
    pub(crate) fn is_allowed(&self, slot: &ListPosition, lists: Lists<'_>) -> bool {
        if !self.depends_on_can_drop(&slot.list, lists) {
            return true;
        }
        // A key may ask about every slot in turn.
        lists.shown.indexed();
        lists.slots(&self.held, &self.items, &slot.list).allows(slot.index)
    }

    /// The slot itself, or the nearest that the app allows.
    pub(super) fn allowed(&self, slot: ListPosition, lists: Lists<'_>) -> ListPosition {
        if self.is_allowed(&slot, lists) {
            return slot;
        }
        let nearest = lists.slots(&self.held, &self.items, &slot.list).nearest(slot.index);
        ListPosition { index: nearest.unwrap_or(slot.index), ..slot }
    }

    /// Whether one slot of the list may be allowed and another not.
    fn depends_on_can_drop(&self, list: &ListId, lists: Lists<'_>) -> bool {
        lists.sorts(list)
            && (self.items.len() > 1 || lists.rules.has_can_drop(&self.home.list, list))
    }

    pub(crate) fn acceptance(&self, list: &ListId, lists: Lists<'_>) -> Acceptance {
        if *list == self.home.list {
            Acceptance::Accepts
        } else if lists.exists(list) {
            lists.acceptance(&self.held, &self.items, list)
        } else {
            Acceptance::Ignores
        }
    }
}
