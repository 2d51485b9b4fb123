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
    /// Any other fault.
    #[error("the store failed: {0}")]
    Other(String),
}

impl StoreError {
    /// [`Other`](Self::Other) with the cause's message.
    pub fn other(cause: impl std::fmt::Display) -> Self {
        Self::Other(cause.to_string())
    }
}
