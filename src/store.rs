//! Where an order is kept: one text behind `get` and `set`.

mod closures;
mod memory;
#[cfg(feature = "components")]
mod web;

use std::any::Any;

pub use closures::ClosureStore;
pub use memory::MemoryStore;
#[cfg(feature = "components")]
pub use web::{LocalStore, SessionStore};

/// A place for one text.
///
/// ```
/// use leptos_sortable::store::{Store, StoreError};
///
/// struct File(std::path::PathBuf);
///
/// impl Store for File {
///     fn get(&self) -> Result<Option<String>, StoreError> {
///         match std::fs::read_to_string(&self.0) {
///             Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(None),
///             read => read.map(Some).map_err(StoreError::other),
///         }
///     }
///
///     fn set(&self, text: &str) -> Result<(), StoreError> {
///         std::fs::write(&self.0, text).map_err(StoreError::other)
///     }
/// }
/// ```
pub trait Store {
    /// The stored text, or `None` if there is none yet.
    fn get(&self) -> Result<Option<String>, StoreError>;

    /// Replaces the stored text.
    fn set(&self, text: &str) -> Result<(), StoreError>;

    /// Keeps a copy of a damaged text that is about to be replaced. If this fails, it is not
    /// replaced. By default no copy is made; the text reaches the app in the error either way.
    fn set_aside(&self, _damaged: &str) -> Result<(), StoreError> {
        Ok(())
    }

    /// Calls `changed` whenever someone else may have written, until the returned guard is dropped.
    /// By default the store cannot tell.
    fn watch(&self, _changed: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        None
    }
}

/// A [`Store`] that answers later, such as a server or IndexedDB. Its futures need not be `Send`.
pub trait AsyncStore {
    /// The stored text, or `None` if there is none yet.
    fn get(&self) -> impl Future<Output = Result<Option<String>, StoreError>>;

    /// Replaces the stored text.
    fn set(&self, text: String) -> impl Future<Output = Result<(), StoreError>>;
}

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
