//! Questions about the order. They see present items only.

use super::parts::Order;
use crate::{Identify, ItemId, ListId, key::Key, order::index::OrderView};

impl Order {
    /// The items of a list, in order.
    pub fn items<L: Into<ListId>>(&self, list: L) -> impl Iterator<Item = &ItemId> + use<'_, L> {
        let view = self.view();
        let entries = view.sequence(&list.into()).into_iter().flat_map(|it| it.present_entries());
        entries.map(move |entry| &view.entries[entry].id)
    }

    /// The items that the app does not have now but whose places are kept, list by list.
    pub fn absent(&self) -> impl Iterator<Item = &ItemId> {
        let OrderView { entries, index, .. } = self.view();
        let placed = index.lists().iter().flat_map(|(_, sequence)| sequence.entries());
        placed.map(|entry| &entries[entry]).filter(|it| !it.is_present).map(|entry| &entry.id)
    }

    /// The items, present or absent, that the user has given a place of their own. A tree that loads its branches on
    /// demand can load these first.
    pub fn moved(&self) -> impl Iterator<Item = &ItemId> {
        let entries = self.view().entries;
        entries.indices().filter(|&entry| entries.is_moved(entry)).map(|entry| &entries[entry].id)
    }

    /// How many items a list has.
    pub fn len(&self, list: impl Into<ListId>) -> usize {
        self.view().sequence(&list.into()).map_or(0, |sequence| sequence.present_len())
    }

    /// The item's key. An absent item has one too.
    pub fn key(&self, id: &(impl Identify + ?Sized)) -> Option<&Key> {
        let entries = self.view().entries;
        entries.location(entries.find(&id.item_id())?)?.key.as_ref()
    }

    /// The list that the item is in.
    pub fn list_of(&self, id: &(impl Identify + ?Sized)) -> Option<&ListId> {
        let view = self.view();
        Some(view.list_of(view.entries.find_present(&id.item_id())?))
    }

    /// The item's index in its list.
    pub fn rank(&self, id: &(impl Identify + ?Sized)) -> Option<usize> {
        let view = self.view();
        Some(view.rank(view.entries.find_present(&id.item_id())?))
    }

    /// The item at an index.
    pub fn at(&self, list: impl Into<ListId>, rank: usize) -> Option<&ItemId> {
        let view = self.view();
        let sequence = view.sequence(&list.into())?;
        Some(&view.entries[sequence.get(sequence.position_of_rank(rank))?].id)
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
        let OrderView { entries, index, .. } = self.view();
        let id = |entry| entries[entry].id.clone();
        let lists = index.lists().iter();
        lists
            .map(|(list, sequence)| (list.clone(), sequence.present_entries().map(id).collect()))
            .collect()
    }
}
