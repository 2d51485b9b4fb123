use std::any::Any;

use super::error::StoreError;
#[cfg(feature = "components")]
use super::incremental::IncrementalSave;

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

    /// Keeps a copy of a damaged text, so that it may be replaced.
    ///
    /// By default no copy is made. The text then stays until the user resets the order, or the app
    /// [imports](crate::order::Order::import) it.
    fn set_aside(&self, _damaged: &str) -> Result<(), StoreError> {
        Err(StoreError::KeepsNoCopy)
    }

    /// Calls `changed` whenever someone else may have written, until the returned guard is dropped.
    /// By default the store cannot tell.
    fn watch(&self, _changed: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        None
    }

    /// Whether `get` gives the same text on the server as in the browser, as a cookie does. The
    /// server then reads it, so that its HTML has the user's order. It never writes.
    fn is_readable_on_server(&self) -> bool {
        false
    }

    /// Appends a few entries to the stored text, and returns whether it could. If not, the whole
    /// text is written with `set`.
    #[cfg(feature = "components")]
    #[doc(hidden)]
    fn save_incremental(&self, _: &IncrementalSave<'_>) -> bool {
        false
    }

    /// Itself, if it is a cookie.
    #[cfg(feature = "cookie")]
    #[doc(hidden)]
    fn as_cookie(&self) -> Option<&dyn Cookie> {
        None
    }
}

/// What an order does with a cookie besides reading and writing it. Only the crate can name this trait.
#[cfg(feature = "cookie")]
pub trait Cookie {
    fn name(&self) -> &str;
    /// Makes it last for its full time from now on.
    fn renew(&self);
}

/// A [`Store`] that answers later, such as a server or IndexedDB. Its futures need not be `Send`.
///
/// With `get` and `set` alone, each write is read back, and made again if another writer's has
/// replaced it. A store that also has [`get_versioned`](Self::get_versioned) and
/// [`set_if_version`](Self::set_if_version) needs no such read, and no race can lose a move.
///
/// A save goes on after its component has gone, so the store must own all that it uses. A signal or
/// `StoredValue` would have been disposed of by then; an `ArcRwSignal` lives on.
pub trait AsyncStore {
    /// The stored text, or `None` if there is none yet. An empty text counts as a failed read.
    fn get(&self) -> impl Future<Output = Result<Option<String>, StoreError>>;

    /// Replaces the stored text.
    fn set(&self, text: String) -> impl Future<Output = Result<(), StoreError>>;

    /// The stored text with its version, as with an ETag. By default there is no version.
    fn get_versioned(&self) -> impl Future<Output = Result<Versioned, StoreError>> {
        async { Ok(Versioned { text: self.get().await?, version: None }) }
    }

    /// Replaces the stored text if it still has this version, in one indivisible step, and returns
    /// whether it did. It is used in place of `set` whenever a read has given a version.
    fn set_if_version(
        &self,
        _text: String,
        _version: String,
    ) -> impl Future<Output = Result<bool, StoreError>> {
        async { Err(StoreError::other("it gives versions, but has no `set_if_version`")) }
    }

    /// A read has given `damaged`, which is not an order. If that really is the stored text, keep a
    /// copy of it and return `true`: its readable entries are then used, and the text is replaced.
    ///
    /// By default it returns `false`, since a sign-in page may have answered in place of a good order. The text then
    /// stays until the user resets the order, or the app [imports](crate::order::Order::import) it.
    fn keep_damaged(&self, _damaged: String) -> impl Future<Output = Result<bool, StoreError>> {
        async { Ok(false) }
    }

    /// Calls `changed` whenever someone else may have written, until the returned guard is dropped.
    /// By default the store cannot tell.
    fn subscribe(&self, _changed: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        None
    }
}

/// What [`AsyncStore::get_versioned`] has read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Versioned {
    pub(crate) text: Option<String>,
    pub(crate) version: Option<String>,
}

impl Versioned {
    /// `version` must change with every write. A store that has no text yet has a version too.
    pub fn new(text: Option<String>, version: impl ToString) -> Self {
        Self { text, version: Some(version.to_string()) }
    }
}
