//! Folds that an order keeps.

use super::handle::UseOrder;
use crate::ItemId;

/// It comes with `remember_open` and with a `Collapsible`'s `remember`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SavedFolds {
    /// Reactive.
    pub(crate) get: fn(UseOrder, &ItemId) -> Option<bool>,
    pub(crate) set: fn(UseOrder, &[ItemId], bool),
}

impl SavedFolds {
    pub(crate) const ON: Self = Self {
        get: |order, id| order.peek(|order| order.is_open(id))?,
        // It fails only for an item that has gone.
        set: |order, ids, open| {
            order.edit_shown(|order| ids.iter().for_each(|id| drop(order.set_open(id, open))));
        },
    };
}
