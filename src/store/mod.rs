//! Where an order is kept: one text behind `get` and `set`.

#[cfg(any(feature = "cookie", feature = "indexeddb"))]
mod broadcast;
mod closures;
#[cfg(feature = "cookie")]
mod cookie;
#[cfg(feature = "components")]
mod damaged;
mod error;
#[cfg(feature = "components")]
mod incremental;
#[cfg(feature = "indexeddb")]
mod indexed_db;
mod memory;
mod traits;
#[cfg(feature = "components")]
mod web;

pub use closures::ClosureStore;
#[cfg(feature = "cookie")]
pub use cookie::CookieStore;
pub use error::StoreError;
#[cfg(feature = "components")]
pub(crate) use incremental::IncrementalSave;
#[cfg(feature = "indexeddb")]
pub use indexed_db::IndexedDbStore;
pub use memory::MemoryStore;
pub use traits::{AsyncStore, Store, Versioned};
#[cfg(feature = "components")]
pub use web::{LocalStore, SessionStore};
