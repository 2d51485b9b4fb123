use std::any::Any;

use super::error::StoreError;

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
