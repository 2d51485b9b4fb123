//! Whether an item is open or hidden, and its size. None of these is a move or a step to undo.

use super::parts::Order;
use crate::{
    Identify, ItemId,
    order::{
        crdt::{Entry, StateField},
        transaction::Undoable,
        types::OrderError,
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

    /// Hides an item, which may be absent, or shows it again.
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
    #[cfg(feature = "components")]
    pub(crate) fn own_size(&self, id: &ItemId) -> Option<Size> {
        self.size_in_window(id).filter(|_| self.state(id, StateField::Size).len() < 4)
    }

    fn size_in_window(&self, id: &ItemId) -> Option<Size> {
        let numbers = self.state(id, StateField::Size);
        let number = |at: usize| u32::try_from(*numbers.get(at)?).ok();
        Some(Size { pixels: number(0)?, window: number(1).filter(|&window| window > 0) })
    }

    /// It does nothing for an item that has gone.
    #[cfg(feature = "components")]
    pub(crate) fn set_size_in_window(&mut self, id: &ItemId, size: u32, window: u32) {
        _ = self.set_state(id.clone(), StateField::Size, &[size.into(), window.into()]);
    }

    #[cfg(feature = "components")]
    pub(crate) fn hidden_items(&self) -> crate::collections::HashSet<ItemId> {
        let is_hidden = |entry: &&Entry| self.state_of(entry, StateField::Hidden) == [1];
        self.view().entries.iter().filter(is_hidden).map(|entry| entry.id.clone()).collect()
    }

    /// The user's values, or else the default's.
    pub(super) fn state(&self, id: &ItemId, field: StateField) -> &[u64] {
        let entries = self.view().entries;
        match entries.find(id).filter(|&entry| entries.is_kept(entry)) {
            Some(entry) => self.state_of(&entries[entry], field),
            None => self.default_state(id, field),
        }
    }

    fn state_of<'a>(&'a self, entry: &'a Entry, field: StateField) -> &'a [u64] {
        match entry.state.get(field) {
            [] => self.default_state(&entry.id, field),
            own => own,
        }
    }

    pub(super) fn default_state(&self, id: &ItemId, field: StateField) -> &[u64] {
        self.defaults().map_or(&[], |defaults| defaults.state(id, field))
    }

    pub(super) fn set_state(
        &mut self,
        id: ItemId,
        field: StateField,
        values: &[u64],
    ) -> Result<(), OrderError> {
        // With defaults, an absent item of a list that nobody has arranged has no key.
        let entries = self.view().entries;
        let is_known = |&entry: &usize| {
            entries.is_placed(entry) || (self.defaults().is_some() && entries.is_kept(entry))
        };
        let entry = entries.find(&id).filter(is_known).ok_or(OrderError::UnknownItem(id))?;
        self.transact(Undoable::No, |tx| tx.set_state(entry, field, values));
        Ok(())
    }
}
