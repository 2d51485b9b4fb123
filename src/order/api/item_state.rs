//! Whether an item is open or hidden, and its size. Only hiding and showing are steps to undo.

use super::parts::Order;
use crate::{
    Identify, ItemId,
    collections::HashSet,
    order::{
        engine::Mode,
        journal::{Step, StepKind},
        record::{FirstRead, StateField},
        types::{Item, OrderError},
    },
};

/// An item's stored size.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Size {
    pub(crate) pixels: u32,
    /// The window's size at the time, if the user set it.
    pub(crate) window: Option<u32>,
}

impl Order {
    /// Whether the item was left open or folded; `None` if nobody has said.
    pub fn is_open(&self, id: &(impl Identify + ?Sized)) -> Option<bool> {
        self.state(&id.item_id(), StateField::Open).first().map(|&open| open != 0)
    }

    /// Opens or folds an item, which may be absent.
    pub fn set_open(
        &mut self,
        id: &(impl Identify + ?Sized),
        open: bool,
    ) -> Result<(), OrderError> {
        self.set_state(id.item_id(), StateField::Open, &[open.into()])
    }

    /// Whether lists leave the item out. It is still present, and keeps its place and rank.
    pub fn is_hidden(&self, id: &(impl Identify + ?Sized)) -> bool {
        self.state(&id.item_id(), StateField::Hidden) == [1]
    }

    /// Hides an item, which may be absent, or shows it again. That is a step to undo.
    pub fn set_hidden(
        &mut self,
        id: &(impl Identify + ?Sized),
        hidden: bool,
    ) -> Result<(), OrderError> {
        self.set_state(id.item_id(), StateField::Hidden, &[hidden.into()])
    }

    /// The item's size in pixels; `None` if it has its natural size. In a list with `fill`, only its
    /// proportion to the other items' sizes counts.
    pub fn size(&self, id: &(impl Identify + ?Sized)) -> Option<u32> {
        self.size_in_window(&id.item_id()).map(|size| size.pixels)
    }

    /// Sizes an item, which may be absent. Unlike a size that the user sets, it is the same in a
    /// smaller window.
    pub fn set_size(
        &mut self,
        id: &(impl Identify + ?Sized),
        pixels: Option<u32>,
    ) -> Result<(), OrderError> {
        self.set_state(id.item_id(), StateField::Size, pixels.map(u64::from).as_slice())
    }

    /// The size of a pane in a list without `fill`, where a share means nothing.
    pub(crate) fn own_size(&self, id: &ItemId) -> Option<Size> {
        self.size_in_window(id).filter(|_| self.state(id, StateField::Size).len() < 4)
    }

    fn size_in_window(&self, id: &ItemId) -> Option<Size> {
        let numbers = self.state(id, StateField::Size);
        let number = |at: usize| u32::try_from(*numbers.get(at)?).ok();
        Some(Size { pixels: number(0)?, window: number(1).filter(|&window| window > 0) })
    }

    pub(crate) fn set_size_in_window(&mut self, id: &ItemId, size: u32, window: u32) {
        _ = self.set_state(id.clone(), StateField::Size, &[size.into(), window.into()]);
    }

    /// Among these items, or else among all that are present.
    pub(crate) fn hidden_items(&self, among: Option<&[Item]>) -> HashSet<ItemId> {
        let inputs = self.inputs();
        let indices: &mut dyn Iterator<Item = usize> = match among {
            Some(items) => &mut items.iter().filter_map(|it| inputs.find_present(&it.id)),
            None => &mut inputs.items.present(),
        };
        let hidden = indices.filter(|&index| inputs.state(index, StateField::Hidden) == [1]);
        hidden.map(|index| inputs.ids[index].clone()).collect()
    }

    /// The user's values, or else the default's.
    pub(super) fn state(&self, id: &ItemId, field: StateField) -> &[u64] {
        let inputs = self.inputs();
        inputs
            .ids
            .find(id)
            .map_or_else(|| inputs.default_state(id, field), |index| inputs.state(index, field))
    }

    pub(super) fn set_state(
        &mut self,
        id: ItemId,
        field: StateField,
        values: &[u64],
    ) -> Result<(), OrderError> {
        // An order that saves itself has no trace of an absent item that was only viewed, so it takes any id.
        if self.engine.mode == Mode::Standalone && self.key(&id).is_none() {
            return Err(OrderError::UnknownItem(id));
        }
        let (count, was_hidden) = (self.inputs().ids.count(), self.is_hidden(&id));
        // Store nothing if the item is already hidden or shown as asked. That write would look like a later change, and
        // undo would then pass over the step that hid or showed the item.
        let is_known = self.inputs().record.first_read == FirstRead::Done;
        if field == StateField::Hidden && is_known && values == [u64::from(was_hidden)] {
            return Ok(());
        }
        self.engine.begin(false);
        self.engine.set_state(&id, field, values);
        self.engine.refresh_if(self.inputs().ids.count() != count);
        if self.is_hidden(&id) != was_hidden {
            let kind = if was_hidden { StepKind::Showed } else { StepKind::Hid };
            self.record(Step::named(kind, vec![id]));
        } else if let Some(resize) =
            self.engine.finish().states.pop().filter(|_| field == StateField::Size)
        {
            self.journal.note_resize(resize);
        }
        Ok(())
    }
}
