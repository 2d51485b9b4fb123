use std::fmt;

use super::{error::StoreError, traits::Store};

/// A store made of a `get` and a `set` closure.
///
/// ```
/// use leptos_sortable::store::{ClosureStore, Store};
/// # fn read_setting(_: &str) -> Option<String> { None }
/// # fn write_setting(_: &str, _: &str) {}
///
/// let store = ClosureStore::new(
///     || Ok(read_setting("sidebar")),
///     |text| Ok(write_setting("sidebar", text)),
/// );
/// assert_eq!(store.get(), Ok(None));
/// ```
pub struct ClosureStore {
    get: Box<Get>,
    set: Box<Set>,
}

type Get = dyn Fn() -> Result<Option<String>, StoreError> + Send + Sync;
type Set = dyn Fn(&str) -> Result<(), StoreError> + Send + Sync;

impl ClosureStore {
    /// `get` must return what `set` was last given, or the write counts as dropped.
    pub fn new(
        get: impl Fn() -> Result<Option<String>, StoreError> + Send + Sync + 'static,
        set: impl Fn(&str) -> Result<(), StoreError> + Send + Sync + 'static,
    ) -> Self {
        Self { get: Box::new(get), set: Box::new(set) }
    }
}

impl Store for ClosureStore {
    fn get(&self) -> Result<Option<String>, StoreError> {
        (self.get)()
    }

    fn set(&self, text: &str) -> Result<(), StoreError> {
        (self.set)(text)
    }
}

impl fmt::Debug for ClosureStore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClosureStore").finish_non_exhaustive()
    }
}
