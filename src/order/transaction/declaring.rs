//! One item coming or going, without rebuilding the lists.

use crate::order::{
    api::{Nesting, Order},
    types::{Item, OrderError},
};

impl Order {
    /// The caller ends the operation.
    pub(in crate::order) fn add_item(&mut self, item: &Item) -> Result<(), OrderError> {
        if self.present_slot(&item.id).is_some() {
            return Err(OrderError::DuplicateItem(item.id.clone()));
        } else if self.declared.len() >= Self::MAX_ENTRIES {
            return Err(OrderError::TooManyItems);
        }
        let slot = self.slot_for(&item.id);
        if self.is_placed(self.entry(slot)) {
            self.unlink(slot);
            self.guides.remove(&self.entries[slot].shown);
            if let Some(absentees) = &mut self.absentees {
                absentees.places -= 1;
            }
        }
        self.declare(slot, item);
        self.entry_mut(slot).spared = false;
        self.declared.push(slot);

        let list = if self.is_parent(slot) { None } else { self.list_for_leaf(slot) };
        let Some(list) = list else {
            self.settle();
            return Ok(());
        };
        self.show_in(slot, &list);
        if self.is_placed(self.entry(slot)) {
            let list = self.entry(slot).shown;
            self.guides.remove(&list);
            self.link(slot, list, self.position(slot));
        } else {
            self.place_newcomer(slot);
        }
        Ok(())
    }

    /// The caller ends the operation.
    pub(in crate::order) fn remove_slot(&mut self, slot: usize) {
        let position = self.unlink(slot);
        self.declared.remove(slot);
        let entry = &mut self.entries[slot];
        entry.present = false;
        entry.seen = self.clock;
        self.clock += 1;
        self.link(slot, self.entry(slot).shown, position);

        let mut must_settle = self.is_parent(slot);
        if !self.forgets_on_save {
            for forgotten in self.forget_after_leaving(slot) {
                if self.entry(forgotten).record.location.key.is_some() {
                    self.unlink(forgotten);
                }
                must_settle |= self.is_parent(forgotten);
            }
        }
        if must_settle {
            self.settle();
        }
    }

    /// Whether the item's coming or going may change which list shows another.
    fn is_parent(&self, slot: usize) -> bool {
        self.nesting == Nesting::Nested && self.parents.contains(&self.entry(slot).id)
    }
}
