/// Why a store could not read or write.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StoreError {
    /// The browser or its user does not allow storage here.
    #[error("storage is blocked")]
    Blocked,
    /// There is no room for the text.
    #[error("storage is full")]
    Full,
    /// The store took the text without complaint, but does not have it.
    #[error("the store dropped the write")]
    Dropped,
    /// Someone else removed the stored text.
    #[error("the stored order was cleared")]
    Cleared,
    /// Any other fault. It may pass, so a slow store is tried again.
    #[error("the store failed: {0}")]
    Other(String),
    /// A fault that will not pass by waiting, such as a 403 or a 413. The store is not called again until the order
    /// changes, or the app calls `sync`.
    #[error("the store failed: {0}")]
    Permanent(String),
    /// The store cannot keep a copy of a damaged text: see [`Store::set_aside`](super::Store::set_aside).
    #[error("the store keeps no copy of a damaged text")]
    KeepsNoCopy,
    /// The text does not fit in a cookie. The earlier cookie is as it was.
    #[cfg(feature = "cookie")]
    #[error("the order is too large for a cookie: it takes {size} bytes, and the limit is {limit}")]
    CookieTooLarge {
        /// The bytes that it takes.
        size: usize,
        /// The bytes that there is room for: 4,096 once compressed, and 256 KiB before.
        limit: usize,
    },
    /// The text would take the cookies of all orders together past their budget. Every cookie is as
    /// it was.
    #[cfg(feature = "cookie")]
    #[error(
        "the cookies of all orders would take {size} bytes together, and their budget is {limit}"
    )]
    #[non_exhaustive]
    CookiesOverBudget {
        /// The bytes that they would take in a request's `Cookie` header.
        size: usize,
        /// The budget: 5,000 bytes.
        limit: usize,
    },
    /// An [`AsyncStore`](super::AsyncStore) took too long to answer.
    #[error("the store did not answer in time")]
    TimedOut,
}

impl StoreError {
    /// [`Other`](Self::Other) with the cause's message.
    pub fn other(cause: impl std::fmt::Display) -> Self {
        Self::Other(cause.to_string())
    }

    /// [`Permanent`](Self::Permanent) with the cause's message.
    pub fn permanent(cause: impl std::fmt::Display) -> Self {
        Self::Permanent(cause.to_string())
    }
}
