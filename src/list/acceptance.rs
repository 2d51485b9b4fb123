//! Which list takes which items, and at which slots.

use super::{
    lists::{DropQuery, ListRole, Lists},
    shown::ListPosition,
};
use crate::{ItemId, ListId};

/// How a list answers items that come near.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Acceptance {
    Accepts,
    /// It takes their kind, but not these, and shows that.
    Refuses,
    Ignores,
}

impl Lists<'_> {
    /// Where the items are, of those that are shown.
    fn positions<'i>(&self, items: &'i [ItemId]) -> Vec<(&'i ItemId, ListPosition)> {
        let shown = if items.len() > 1 { self.shown.indexed() } else { self.shown };
        items.iter().filter_map(|item| Some((item, shown.find(item)?))).collect()
    }

    /// The slots of a list that the app allows for `held`, and the `items` that go with it.
    pub(crate) fn slots<'s>(
        &'s self,
        held: &ItemId,
        items: &'s [ItemId],
        list: &'s ListId,
    ) -> Slots<'s> {
        Slots::new(*self, held, self.positions(items), list)
    }

    pub(crate) fn acceptance(&self, held: &ItemId, items: &[ItemId], list: &ListId) -> Acceptance {
        let mut entering = self.positions(items);
        entering.retain(|(_, from)| from.list != *list);
        let role = self.role(list);
        let takes_kind = |item: &ItemId, from: &ListId| match role {
            ListRole::Palette => false,
            ListRole::Zone if self.role(from) == ListRole::Palette => false,
            ListRole::Zone | ListRole::Sorts | ListRole::Presorted => {
                self.rules.takes_kind_of(list, item)
            }
        };
        let is_allowed = || {
            entering.iter().all(|(item, _)| self.rules.can_nest(item, list))
                && self.slots(held, items, list).nearest(usize::MAX).is_some()
        };
        if !entering.iter().all(|(item, from)| takes_kind(item, &from.list)) {
            Acceptance::Ignores
        } else if role == ListRole::Zone || entering.is_empty() || is_allowed() {
            Acceptance::Accepts
        } else {
            Acceptance::Refuses
        }
    }
}

/// Which slots of one list the app's `can_drop` allows for some items that move together.
pub(crate) struct Slots<'a> {
    lists: Lists<'a>,
    list: &'a ListId,
    moving: Vec<(&'a ItemId, ListPosition)>,
    /// The held item's index, if it is in the list already.
    home: Option<usize>,
    /// How many rows the list would show.
    total: usize,
    /// Locked rows keep their index only against moves within their own list.
    is_within_list: bool,
}

impl<'a> Slots<'a> {
    fn new(
        lists: Lists<'a>,
        held: &ItemId,
        moving: Vec<(&'a ItemId, ListPosition)>,
        list: &'a ListId,
    ) -> Self {
        let own = moving.iter().find(|(item, from)| *item == held && from.list == *list);
        let entering = moving.iter().filter(|(_, from)| from.list != *list).count();
        let (home, total) =
            (own.map(|(_, from)| from.index), lists.shown.items_of(list).len() + entering);
        Self { lists, list, moving, home, total, is_within_list: entering == 0 }
    }

    /// The held row may always go back to where it is.
    pub(crate) fn allows(&self, slot: usize) -> bool {
        let (rules, to_list, total) = (self.lists.rules, self.list, self.total);
        let is_allowed = |((item, from), index): (&(&ItemId, ListPosition), usize)| {
            !rules.has_can_drop(&from.list, to_list)
                || rules.allows(DropQuery { item, from_list: &from.list, to_list, total, index })
        };
        self.home == Some(slot) || self.moving.iter().zip(self.indices_at(slot)).all(is_allowed)
    }

    /// The allowed slot that is nearest. A list that the user cannot sort has only its end.
    pub(crate) fn nearest(&self, wanted: usize) -> Option<usize> {
        let last = self.lists.shown.items_of(self.list).len() - usize::from(self.home.is_some());
        if !self.lists.sorts(self.list) {
            let is_zone = self.lists.role(self.list) == ListRole::Zone;
            return (is_zone || self.allows(last)).then_some(last);
        }
        let wanted = wanted.min(last);
        let around = |distance| [wanted.checked_sub(distance), Some(wanted + distance)];
        let mut slots = (0..=last).flat_map(around).flatten().skip(1);
        slots.find(|&slot| slot <= last && !self.is_pinned(slot) && self.allows(slot))
    }

    fn is_pinned(&self, index: usize) -> bool {
        let shown = self.lists.shown;
        let row = shown.items_of(self.list).get(index);
        self.is_within_list && row.is_some_and(|row| shown.is_locked(row))
    }

    /// Where the items land in turn. Those that come from above the slot leave room there.
    fn indices_at(&self, slot: usize) -> impl Iterator<Item = usize> {
        let is_passed = |&index: &usize| {
            self.home != Some(index)
                && index - usize::from(self.home.is_some_and(|home| home < index)) < slot
        };
        let own = self.moving.iter().filter(|(_, from)| from.list == *self.list);
        let passed = own.map(|(_, from)| from.index).filter(is_passed).count();
        let is_free = |index: &usize| !self.is_pinned(*index);
        let first = (0..=slot).rev().filter(is_free).nth(passed).unwrap_or(0);
        (first..).filter(is_free)
    }
}
