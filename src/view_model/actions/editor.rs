//! The trait through which row actions add and remove a component's items.

use crate::{Change, ItemId, ListId};

/// Where an item that is to be added comes from.
#[derive(Clone, Copy)]
pub(crate) enum NewItem<'a> {
    New,
    CopyOf(&'a ItemId),
    Clipboard,
}

/// A `UseList`, with its types erased.
pub(crate) trait Editor: Send + Sync {
    /// Reactive.
    fn can_add(&self, from: NewItem<'_>) -> bool;
    /// Adds after an item, or else at the end of `list`. Returns the last that it has added.
    fn add(&self, from: NewItem<'_>, after: Option<&ItemId>, list: &ListId) -> Option<ItemId>;
    fn copy(&self, items: &[ItemId]);
    fn remove(&self, items: &[ItemId]);
    fn apply(&self, changes: &[Change<ItemId>]);
}
