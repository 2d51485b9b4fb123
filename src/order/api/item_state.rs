//! Whether an item is open or hidden, and its size. None of these is a move or a step to undo.

use super::state::Order;
use crate::{
    Identify, ItemId,
    order::{crdt::StateField, types::OrderError},
};

impl Order {
    /// Whether the item was left open or folded; `None` if nobody has said.
    pub fn is_open(&self, id: &(impl Identify + ?Sized)) -> Option<bool> {
        self.aspect(&id.item_id(), StateField::Open).first().map(|&open| open != 0)
    }

    /// Opens or folds an item, which may be absent.
    pub fn set_open(
        &mut self,
        id: &(impl Identify + ?Sized),
        open: bool,
    ) -> Result<(), OrderError> {
        self.set_aspect(id.item_id(), StateField::Open, &[open.into()])
    }

    /// Whether lists leave the item out. It is still present, and keeps its place and rank.
    pub fn is_hidden(&self, id: &(impl Identify + ?Sized)) -> bool {
        self.aspect(&id.item_id(), StateField::Hidden) == [1]
    }

    /// Hides an item, which may be absent, or shows it again.
    pub fn set_hidden(
        &mut self,
        id: &(impl Identify + ?Sized),
        hidden: bool,
    ) -> Result<(), OrderError> {
        self.set_aspect(id.item_id(), StateField::Hidden, &[hidden.into()])
    }

    /// The item's size in pixels; `None` if it has its natural size.
    pub fn size(&self, id: &(impl Identify + ?Sized)) -> Option<u32> {
        self.size_in_window(&id.item_id()).map(|(size, _)| size)
    }

    /// Sizes an item, which may be absent. Unlike a size that the user sets, it is the same in a
    /// smaller window.
    pub fn set_size(
        &mut self,
        id: &(impl Identify + ?Sized),
        pixels: Option<u32>,
    ) -> Result<(), OrderError> {
        self.set_aspect(id.item_id(), StateField::Size, pixels.map(u64::from).as_slice())
    }

    /// With the window's size when it was set, if the user set it.
    pub(crate) fn size_in_window(&self, id: &ItemId) -> Option<(u32, Option<u32>)> {
        let numbers = self.aspect(id, StateField::Size);
        let number = |at: usize| u32::try_from(*numbers.get(at)?).ok();
        Some((number(0)?, number(1).filter(|&window| window > 0)))
    }

    #[cfg(feature = "components")]
    pub(crate) fn set_size_in_window(&mut self, id: &ItemId, size: u32, window: u32) {
        self.set_aspect(id.clone(), StateField::Size, &[size.into(), window.into()]).ok();
    }

    #[cfg(feature = "components")]
    pub(crate) fn hidden_items(&self) -> std::collections::HashSet<ItemId> {
        let hidden =
            self.entries.iter().filter(|entry| entry.remembered.get(StateField::Hidden) == [1]);
        hidden.map(|entry| entry.id.clone()).collect()
    }

    pub(in crate::order) fn reset_aspects(&mut self, slot: usize) {
        for aspect in [StateField::Open, StateField::Hidden, StateField::Size] {
            self.write_aspect(slot, aspect, &[]);
        }
    }

    fn placed_slot(&self, id: &ItemId) -> Option<usize> {
        self.slot(id).filter(|&slot| self.is_placed(self.entry(slot)))
    }

    fn aspect(&self, id: &ItemId, aspect: StateField) -> &[u64] {
        self.placed_slot(id).map_or(&[], |slot| self.entry(slot).remembered.get(aspect))
    }

    fn set_aspect(
        &mut self,
        id: ItemId,
        aspect: StateField,
        values: &[u64],
    ) -> Result<(), OrderError> {
        let slot = self.placed_slot(&id).ok_or(OrderError::UnknownItem(id))?;
        self.write_aspect(slot, aspect, values);
        Ok(())
    }

    /// A no-op leaves no trace, unless the stored order is yet to come.
    fn write_aspect(&mut self, slot: usize, aspect: StateField, values: &[u64]) {
        if self.entry(slot).remembered.get(aspect) != values
            || (self.forgets_on_save && !self.link.has_read)
        {
            let clock = self.tick();
            self.entry_mut(slot).remembered.set(aspect, clock, values);
            self.link.count_own_edit(slot);
        }
    }
}
