use crate::{ItemId, store::StoreError};

/// Why an operation on an [`Order`](crate::order::Order) did nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OrderError {
    /// The app does not have this item.
    #[error("there is no item {0:?}")]
    UnknownItem(ItemId),
    /// The list has no item at this index.
    #[error("there is no item at index {0}")]
    UnknownIndex(usize),
    /// Two items have one identity, or would have after a rename.
    #[error("two items have the id {0:?}")]
    DuplicateItem(ItemId),
    /// The item would end up inside its own subtree.
    #[error("{0:?} cannot move inside itself")]
    Cycle(ItemId),
    /// The tree would pass [`Order::MAX_DEPTH`](crate::order::Order::MAX_DEPTH).
    #[error("moving {0:?} there would make the tree more than 32 levels deep")]
    TooDeep(ItemId),
    /// There would be more than [`Order::MAX_ENTRIES`](crate::order::Order::MAX_ENTRIES) items.
    #[error("an order holds at most 200,000 items")]
    TooManyItems,
}

/// Why a text could not be read, in whole or in part.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DocumentError {
    /// Some or all of the text is not what it should be.
    #[error("the text is damaged: {0}")]
    Damaged(String),
    /// A later release wrote the text, in this format version.
    #[error("the order has format version {0}, and this release reads only version 1")]
    NewerVersion(u64),
    /// The text has more than [`Order::MAX_BYTES`](crate::order::Order::MAX_BYTES).
    #[error("the order is larger than the limit of 16 MiB")]
    TooLarge,
    /// The text has more than [`Order::MAX_ENTRIES`](crate::order::Order::MAX_ENTRIES) entries.
    #[error("the order has more than the limit of 200,000 entries")]
    TooManyEntries,
}

/// What went wrong in saving or loading. The order in memory is whole and can still be changed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SaveError {
    /// The store failed. The next good write saves everything.
    #[error("{0}")]
    Store(StoreError),
    /// The document is too large or too new. The stored text was left as it is.
    #[error("{0}")]
    Refused(DocumentError),
    /// The stored text was damaged. Its good entries are used, and a save replaces it once the store has kept a copy.
    #[error("the stored order is damaged ({reason}); its good entries were kept")]
    #[non_exhaustive]
    Damaged {
        /// The first fault found.
        reason: String,
        /// The text as it was stored.
        original: String,
    },
    /// The store gave a text that is not an order, and keeps no copy of it, so nothing is written. It may be another
    /// library's order, or a sign-in page. A reset lets the next save replace it, and so does importing it.
    #[error(
        "the store's text is not an order ({reason}); it stays until `Order::import` reads it, or a reset"
    )]
    #[non_exhaustive]
    Unreadable {
        /// The first fault found.
        reason: String,
        /// The text.
        original: String,
    },
}
