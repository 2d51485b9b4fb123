//! Items and lists coming and going.

use super::parts::Order;
use crate::{
    Identify, ItemId, ListId,
    order::{
        engine::ResetTo,
        journal::Step,
        types::{Changed, Item, OrderError, Place, hint_from},
        view::Grouping,
    },
};

impl Order {
    /// Says which items the app has now, in the app's own order. New items get keys. So do
    /// those in another list than before, and those whose hint has changed from one number to another,
    /// unless the user has moved them. The rest keep theirs.
    ///
    /// A new item goes after the last of its group with a lower or equal hint, else before its
    /// group's first; a new group goes at the end. With neither group nor hint it goes last if it is after all the
    /// others in `items`, first if it is before them all, and else after its neighbour there.
    pub fn set_items<I: Into<Item>>(&mut self, items: impl IntoIterator<Item = I>) -> Changed {
        let items: Vec<Item> = items.into_iter().map(Into::into).collect();
        let mut items = items.iter().map(|item| (&item.id, item.into()));
        self.engine.grouping = Grouping::ON;
        self.change(|engine| engine.declare_all(items.len(), &mut items, false).map(drop))
            .into_changed()
    }

    /// Adds one item at the end of the app's own order. A batch given to
    /// [`set_items`](Self::set_items) gets shorter keys.
    pub fn add(&mut self, item: impl Into<Item>) -> Changed {
        let item = item.into();
        self.change(|engine| engine.add(&item).map(drop)).into_changed()
    }

    /// Adds one item at a place of the caller's choosing, such as an index.
    pub fn add_at(&mut self, item: impl Into<Item>, place: Place) -> Changed {
        let item = item.into();
        self.nest_for(&place);
        let added = self.change(|engine| {
            if let Some(list) = &place.list {
                engine.check_nesting(&item.id, list)?;
            }
            let index = engine.add(&item)?;
            engine.place_new(index, &place);
            Ok(())
        });
        added.into_changed()
    }

    /// Changes an item's hint, which places it anew within its list.
    pub fn update(&mut self, id: &(impl Identify + ?Sized), hint: f64) -> Changed {
        let index = self.inputs().require_present(&id.item_id())?;
        Ok(self.change(|engine| engine.set_hint(index, hint_from(hint))).changes)
    }

    /// [`update`](Self::update) for the item at an index.
    pub fn update_at(&mut self, list: impl Into<ListId>, index: usize, hint: f64) -> Changed {
        self.update(&self.id_at(list.into(), index)?, hint)
    }

    /// Makes an item absent. It keeps its place for when it returns.
    pub fn remove(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        let index = self.inputs().require_present(&id.item_id())?;
        Ok(self.change(|engine| engine.remove(index)).changes)
    }

    /// [`remove`](Self::remove) for the item at an index.
    pub fn remove_at(&mut self, list: impl Into<ListId>, index: usize) -> Changed {
        self.remove(&self.id_at(list.into(), index)?)
    }

    /// Drops all that is known of an item's place. A present item is placed anew at once, an
    /// absent one when it returns.
    pub fn forget(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        let id = id.item_id();
        let index = self.inputs().ids.find(&id).filter(|_| self.key(&id).is_some());
        let index = index.ok_or(OrderError::UnknownItem(id))?;
        Ok(self.act(Step::default(), |engine| engine.reset(&[index], ResetTo::DefaultList)).changes)
    }

    /// Says which top-level lists the app has. An item stored in any other is shown in the list
    /// that it was declared in, or else the first, until its own comes back. No key changes.
    pub fn set_lists<L: Into<ListId>>(&mut self, lists: impl IntoIterator<Item = L>) {
        let lists = lists.into_iter().map(Into::into).filter(|list| list.parent().is_none());
        let is_view_stale = self.engine.set_shape(lists.collect(), self.nesting());
        self.quietly(|engine| engine.refresh_if(is_view_stale));
    }

    fn id_at(&self, list: ListId, index: usize) -> Result<ItemId, OrderError> {
        self.at(list, index).cloned().ok_or(OrderError::UnknownIndex(index))
    }
}
