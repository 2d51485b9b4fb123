//! Questions about the order. They see present items only.

use super::parts::Order;
use crate::{Identify, ItemId, ListId, collections::CollectVec, key::Key};

impl Order {
    /// The items of a list, in order.
    pub fn items<L: Into<ListId>>(&self, list: L) -> impl Iterator<Item = &ItemId> + use<'_, L> {
        let rows =
            self.view().sequence_of(&list.into()).into_iter().flat_map(|it| it.present_entries());
        rows.map(|index| &self.inputs().ids[index])
    }

    /// The items that the app does not have now but whose places are kept, list by list.
    pub fn absent(&self) -> impl Iterator<Item = &ItemId> {
        let rows = self.view().lists().iter().flat_map(|(_, sequence)| sequence.entries());
        rows.filter(|&index| !self.view().row(index).is_present)
            .map(|index| &self.inputs().ids[index])
    }

    /// The items, present or absent, that the user has given a place of their own.
    pub fn moved(&self) -> impl Iterator<Item = &ItemId> {
        let moved = self.inputs().record.iter().filter(|(_, entry)| entry.placement.is_move);
        moved.map(|(index, _)| &self.inputs().ids[index])
    }

    /// How many items a list has.
    pub fn len(&self, list: impl Into<ListId>) -> usize {
        self.view().sequence_of(&list.into()).map_or(0, |sequence| sequence.present_len())
    }

    /// The item's key. An absent item keeps its own. In a list that still follows the app, keys change with the items.
    pub fn key(&self, id: &(impl Identify + ?Sized)) -> Option<&Key> {
        self.view().row(self.inputs().ids.find(&id.item_id())?).key.as_ref()
    }

    /// The list that the item is in.
    pub fn list_of(&self, id: &(impl Identify + ?Sized)) -> Option<&ListId> {
        Some(self.view().list_of(self.inputs().find_present(&id.item_id())?))
    }

    /// The item's index in its list.
    pub fn rank(&self, id: &(impl Identify + ?Sized)) -> Option<usize> {
        Some(self.view().rank(&self.inputs().ids, self.inputs().find_present(&id.item_id())?))
    }

    /// The item at an index.
    pub fn at(&self, list: impl Into<ListId>, rank: usize) -> Option<&ItemId> {
        let sequence = self.view().sequence_of(&list.into())?;
        Some(&self.inputs().ids[sequence.get(sequence.position_of_rank(rank))?])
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
    pub(crate) fn arrangement(&self) -> Vec<(ListId, Vec<ItemId>)> {
        let id = |index| self.inputs().ids[index].clone();
        let lists = self.view().lists().iter();
        lists
            .map(|(list, sequence)| {
                (list.clone(), sequence.present_entries().map(id).collect_vec())
            })
            .collect_vec()
    }
}
