//! What an operation reports.

use super::error::OrderError;
use crate::{ItemId, ListId, key::Key};

/// The outcome of an operation: exactly the keys that it changed, none for a no-op.
/// After an error nothing has changed.
pub type Changed = Result<Vec<KeyChange>, OrderError>;

/// One item's new key or list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyChange {
    /// The item.
    pub item: ItemId,
    /// The list that it is stored in now.
    pub list: ListId,
    /// Its key now; `None` if it was forgotten.
    pub key: Option<Key>,
    /// Whether the item kept its place, and got a new key only to make room.
    pub respaced: bool,
}
