//! Items and lists coming and going.

use super::state::Order;
use crate::{
    Identify, ItemId, ListId,
    order::{
        crdt::{Cause, Entry, Location},
        membership::Declared,
        types::{Changed, Hint, Item, OrderError, Place, hint_from},
    },
};

impl Order {
    /// Says which items the app has now, in the app's own order. New items, and those whose hint
    /// has changed, get keys; the rest keep theirs.
    ///
    /// A new item goes after the last of its group with a lower or equal hint, else before its
    /// group's first; a new group goes at the end. With neither group nor hint it goes beside its
    /// neighbour in `items`.
    pub fn set_items<I: Into<Item>>(&mut self, items: impl IntoIterator<Item = I>) -> Changed {
        let items: Vec<Item> = items.into_iter().map(Into::into).collect();
        self.declare_all(&items.iter().collect::<Vec<_>>())?;
        Ok(self.finish(false))
    }

    /// Adds one item at the end of the app's own order. A batch given to
    /// [`set_items`](Self::set_items) gets shorter keys.
    pub fn add(&mut self, item: impl Into<Item>) -> Changed {
        self.add_item(&item.into())?;
        Ok(self.finish(false))
    }

    /// Adds one item at a place of the caller's choosing, such as an index.
    pub fn add_at(&mut self, item: impl Into<Item>, place: Place) -> Changed {
        let item = item.into();
        self.nest_for(&place);
        if let Some(list) = &place.list {
            self.check_nesting(&item.id, list)?;
        }
        self.add_item(&item)?;
        self.place_new(&item.id, &place)
    }

    /// Moves an item that has only just been added, which is no step to undo.
    pub(crate) fn place_new(&mut self, id: &ItemId, place: &Place) -> Changed {
        // If the place is too deep, the item stays where it was first put.
        self.move_slots(&[self.known(id)?], place).ok();
        Ok(self.finish(false))
    }

    /// Changes an item's hint, which places it anew within its list.
    pub fn update(&mut self, id: &(impl Identify + ?Sized), hint: f64) -> Changed {
        let slot = self.known(&id.item_id())?;
        let hint = hint_from(hint);
        self.entry_mut(slot).hint = hint;
        if self.entry(slot).record.hint != hint {
            self.unplace(slot).record.hint = hint;
            self.settle();
        }
        Ok(self.finish(false))
    }

    /// [`update`](Self::update) for the item at an index.
    pub fn update_at(&mut self, list: impl Into<ListId>, index: usize, hint: f64) -> Changed {
        self.update(&self.id_at(list.into(), index)?, hint)
    }

    /// Makes an item absent. It keeps its place for when it returns.
    pub fn remove(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        self.remove_slot(self.known(&id.item_id())?);
        Ok(self.finish(false))
    }

    /// [`remove`](Self::remove) for the item at an index.
    pub fn remove_at(&mut self, list: impl Into<ListId>, index: usize) -> Changed {
        self.remove(&self.id_at(list.into(), index)?)
    }

    /// Says which top-level lists the app has. An item stored in any other is shown in the list
    /// that it was declared in, or else the first, until its own comes back. No key changes.
    pub fn set_lists<L: Into<ListId>>(&mut self, lists: impl IntoIterator<Item = L>) {
        self.set_app_lists(
            lists.into_iter().map(Into::into).filter(|list| list.parent().is_none()).collect(),
        );
    }

    pub(crate) fn set_app_lists(&mut self, lists: Vec<ListId>) {
        if lists != self.app_lists {
            self.app_lists = lists;
            self.settle();
        }
    }

    /// The caller ends the operation.
    pub(crate) fn declare_all(&mut self, items: &[&Item]) -> Result<(), OrderError> {
        if items.len() > Self::MAX_ENTRIES {
            return Err(OrderError::TooManyItems);
        }
        self.expect_entries(items.len());
        let slots: Vec<usize> = items.iter().map(|item| self.slot_for(&item.id)).collect();
        let mut named = vec![false; self.entries.len()];
        if let Some(&twice) = slots.iter().find(|&&slot| std::mem::replace(&mut named[slot], true))
        {
            return Err(OrderError::DuplicateItem(self.entry(twice).id.clone()));
        }

        let mut changed = false;
        for (entry, &named) in self.entries.iter_mut().zip(&named) {
            if entry.present && !named {
                entry.present = false;
                entry.seen = self.clock;
                changed = true;
            }
        }
        for (&slot, item) in slots.iter().zip(items) {
            changed |= self.declare(slot, item);
        }
        self.declared = Declared::new(&slots);
        if changed {
            self.clock += 1;
            // No items at all usually means that the app is still loading them.
            if !items.is_empty() && !self.forgets_on_save {
                self.forget_longest_unseen();
            }
            self.settle();
        }
        Ok(())
    }

    /// For a new order: takes the items exactly in the order given, whatever their groups and hints.
    #[cfg(feature = "components")]
    pub(crate) fn declare_in_order(&mut self, items: &[Item]) -> Result<(), OrderError> {
        for (item, key) in
            items.iter().zip(crate::key::spread(None, None, items.len()).unwrap_or_default())
        {
            let slot = self.slot_for(&item.id);
            self.write(
                slot,
                Location { key: Some(key), list: item.list.clone() },
                Cause::Placement,
            );
        }
        self.declare_all(&items.iter().collect::<Vec<_>>())?;
        self.close(false);
        Ok(())
    }

    /// Returns whether anything changed.
    pub(in crate::order) fn declare(&mut self, slot: usize, item: &Item) -> bool {
        let entry = self.entry(slot);
        // A hint that this tab has declared before stays quiet, whatever another tab has stored.
        let hint_is_news = !entry.met || entry.hint != item.hint;
        if entry.present && !hint_is_news && entry.home == item.list {
            return false;
        }
        if !self.is_placed(entry) {
            if !self.is_kept(entry) {
                let entry = self.entry_mut(slot);
                (entry.remembered, entry.unknown) = Default::default();
            }
            let record = &mut self.touch(slot, Cause::Placement).record;
            record.location = Location { key: None, list: item.list.clone() };
            record.hint = item.hint;
        } else if hint_is_news {
            self.apply_hint(slot, item.hint);
        }
        let entry = self.entry_mut(slot);
        entry.present = true;
        entry.met = true;
        entry.home = item.list.clone();
        entry.hint = item.hint;
        self.note_parents(slot);
        true
    }

    /// Returns whether the hint differs from the stored one.
    fn apply_hint(&mut self, slot: usize, hint: Option<Hint>) -> bool {
        let stored = self.entry(slot).record.hint;
        if hint.is_none() || hint == stored {
            return false;
        }
        // A first hint, say after an import, is no reason to undo the user's order.
        if stored.is_some() {
            self.unplace(slot);
        }
        self.touch(slot, Cause::Placement).record.hint = hint;
        true
    }

    /// Holds hints that were declared before the first read against the stored ones.
    pub(in crate::order) fn apply_hints(&mut self) -> bool {
        let mut changed = false;
        for slot in self.declared.to_vec() {
            changed |= self.apply_hint(slot, self.entry(slot).hint);
        }
        if changed {
            self.settle();
        }
        changed
    }

    /// Takes the key away, so that the next [`settle`](Self::settle) places the item anew.
    pub(in crate::order) fn unplace(&mut self, slot: usize) -> &mut Entry {
        let entry = self.touch(slot, Cause::Placement);
        entry.record.location.key = None;
        entry
    }

    fn id_at(&self, list: ListId, index: usize) -> Result<ItemId, OrderError> {
        self.at(list, index).cloned().ok_or(OrderError::UnknownIndex(index))
    }
}
