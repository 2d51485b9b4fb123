//! Items and lists coming and going.

use super::parts::Order;
use crate::{
    Identify, ItemId, ListId,
    order::{
        transaction::{ResetTo, Undoable},
        types::{Changed, Item, OrderError, Place, hint_from},
    },
};

impl Order {
    /// Says which items the app has now, in the app's own order. New items get keys, and so do
    /// those whose hint has changed from one number to another. The rest keep theirs.
    ///
    /// A new item goes after the last of its group with a lower or equal hint, else before its
    /// group's first; a new group goes at the end. With neither group nor hint it goes beside its
    /// neighbour in `items`.
    pub fn set_items<I: Into<Item>>(&mut self, items: impl IntoIterator<Item = I>) -> Changed {
        let items: Vec<Item> = items.into_iter().map(Into::into).collect();
        let items: Vec<_> = items.iter().collect();
        self.transact(Undoable::No, |tx| tx.declare_all(&items).map(drop)).into_changed()
    }

    /// Adds one item at the end of the app's own order. A batch given to
    /// [`set_items`](Self::set_items) gets shorter keys.
    pub fn add(&mut self, item: impl Into<Item>) -> Changed {
        let item = item.into();
        self.transact(Undoable::No, |tx| tx.add(&item).map(drop)).into_changed()
    }

    /// Adds one item at a place of the caller's choosing, such as an index.
    pub fn add_at(&mut self, item: impl Into<Item>, place: Place) -> Changed {
        let item = item.into();
        let added = self.transact(Undoable::No, |tx| {
            tx.nest_for(&place);
            if let Some(list) = &place.list {
                tx.view().check_nesting(&item.id, list)?;
            }
            let entry = tx.add(&item)?;
            // If the place is too deep, the item stays where it was first put.
            _ = tx.move_to(&[entry], &place);
            Ok(())
        });
        added.into_changed()
    }

    /// Changes an item's hint, which places it anew within its list.
    pub fn update(&mut self, id: &(impl Identify + ?Sized), hint: f64) -> Changed {
        let entry = self.view().entries.require_present(&id.item_id())?;
        Ok(self.transact(Undoable::No, |tx| tx.set_hint(entry, hint_from(hint))).changes)
    }

    /// [`update`](Self::update) for the item at an index.
    pub fn update_at(&mut self, list: impl Into<ListId>, index: usize, hint: f64) -> Changed {
        self.update(&self.id_at(list.into(), index)?, hint)
    }

    /// Makes an item absent. It keeps its place for when it returns.
    pub fn remove(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        let entry = self.view().entries.require_present(&id.item_id())?;
        Ok(self.transact(Undoable::No, |tx| tx.remove(entry)).changes)
    }

    /// [`remove`](Self::remove) for the item at an index.
    pub fn remove_at(&mut self, list: impl Into<ListId>, index: usize) -> Changed {
        self.remove(&self.id_at(list.into(), index)?)
    }

    /// Drops all that is known of an item's place. A present item is placed anew at once, an
    /// absent one when it returns.
    pub fn forget(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        let id = id.item_id();
        let entry = self.view().entries.find_placed(&id).ok_or(OrderError::UnknownItem(id))?;
        Ok(self.reset_entries(&[entry], ResetTo::DeclaredList))
    }

    /// Says which top-level lists the app has. An item stored in any other is shown in the list
    /// that it was declared in, or else the first, until its own comes back. No key changes.
    pub fn set_lists<L: Into<ListId>>(&mut self, lists: impl IntoIterator<Item = L>) {
        let lists = lists.into_iter().map(Into::into).filter(|list| list.parent().is_none());
        self.transact(Undoable::No, |tx| tx.set_lists(lists.collect()));
    }

    fn id_at(&self, list: ListId, index: usize) -> Result<ItemId, OrderError> {
        self.at(list, index).cloned().ok_or(OrderError::UnknownIndex(index))
    }
}
