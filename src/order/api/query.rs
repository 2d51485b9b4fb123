//! Questions about the order. They see present items only.

use super::state::Order;
use crate::{Identify, ItemId, ListId, key::Key, order::types::OrderError};

impl Order {
    /// The items of a list, in order.
    pub fn items<L: Into<ListId>>(&self, list: L) -> impl Iterator<Item = &ItemId> + use<'_, L> {
        let slots = self.sequence(&list.into()).into_iter().flat_map(|list| list.present_slots());
        slots.map(|slot| &self.entry(slot).id)
    }

    /// The items that the app does not have now but whose places are kept, list by list.
    pub fn absent(&self) -> impl Iterator<Item = &ItemId> {
        let cells = self.lists.iter().flat_map(|(_, sequence)| sequence.cells());
        cells.filter(|cell| !cell.present()).map(|cell| &self.entry(cell.slot()).id)
    }

    /// How many items a list has.
    pub fn len(&self, list: impl Into<ListId>) -> usize {
        self.sequence(&list.into()).map_or(0, |sequence| sequence.present)
    }

    /// The item's key. An absent item has one too.
    pub fn key(&self, id: &(impl Identify + ?Sized)) -> Option<&Key> {
        let entry = self.entry(self.slot(&id.item_id())?);
        entry.record.location.key.as_ref().filter(|_| self.is_kept(entry))
    }

    /// The list that the item is in.
    pub fn list_of(&self, id: &(impl Identify + ?Sized)) -> Option<&ListId> {
        Some(&self.shown_in(self.present_slot(&id.item_id())?).0)
    }

    /// The item's index in its list.
    pub fn rank(&self, id: &(impl Identify + ?Sized)) -> Option<usize> {
        Some(self.rank_of(self.present_slot(&id.item_id())?))
    }

    /// The item at an index.
    pub fn at(&self, list: impl Into<ListId>, rank: usize) -> Option<&ItemId> {
        let sequence = self.sequence(&list.into())?;
        Some(&self.entry(sequence.get(sequence.position(rank))?).id)
    }

    /// A list's first item.
    pub fn first(&self, list: impl Into<ListId>) -> Option<&ItemId> {
        self.at(list, 0)
    }

    /// A list's last item.
    pub fn last(&self, list: impl Into<ListId>) -> Option<&ItemId> {
        let list = list.into();
        self.at(&list, self.len(&list).checked_sub(1)?)
    }

    /// The item after this one in its list.
    pub fn next(&self, id: &(impl Identify + ?Sized)) -> Option<&ItemId> {
        self.at(self.list_of(id)?, self.rank(id)? + 1)
    }

    /// The item before this one in its list.
    pub fn previous(&self, id: &(impl Identify + ?Sized)) -> Option<&ItemId> {
        self.at(self.list_of(id)?, self.rank(id)?.checked_sub(1)?)
    }

    /// The other items of this item's list, in order.
    pub fn siblings(&self, id: &(impl Identify + ?Sized)) -> Vec<&ItemId> {
        let id = id.item_id();
        let items = self.list_of(&id).into_iter().flat_map(|list| self.items(list));
        items.filter(|other| **other != id).collect()
    }

    /// Each list with its present items.
    #[cfg(feature = "components")]
    pub(crate) fn arrangement(&self) -> Vec<(ListId, Vec<ItemId>)> {
        let id = |slot: usize| self.entries[slot].id.clone();
        let lists = self.lists.iter();
        lists
            .map(|(list, sequence)| (list.clone(), sequence.present_slots().map(id).collect()))
            .collect()
    }

    pub(in crate::order) fn present_slot(&self, id: &ItemId) -> Option<usize> {
        self.slot(id).filter(|&slot| self.entry(slot).present)
    }

    pub(in crate::order) fn known(&self, id: &ItemId) -> Result<usize, OrderError> {
        self.present_slot(id).ok_or_else(|| OrderError::UnknownItem(id.clone()))
    }

    pub(in crate::order) fn rank_of(&self, slot: usize) -> usize {
        self.shown_in(slot).1.rank(self.position(slot))
    }
}
