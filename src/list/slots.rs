//! Which slots a list has for the held row.
//!
//! A *slot* is the index that the held row would have after a drop. A *gap* lies before the row
//! that has its index now. If `a` is held in `[a, b, c]`, gap 2, between `b` and `c`, is slot 1.

use super::shown::{ListPosition, Shown};
use crate::{ItemId, ListId};

/// How the slots of one list are counted, and which of them belong to locked rows.
pub(super) struct Slots<'a> {
    shown: &'a Shown,
    pub(super) list: &'a ListId,
    /// The held row's index, if it is in this list already.
    pub(super) home: Option<usize>,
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
