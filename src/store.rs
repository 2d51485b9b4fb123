//! Where an order is kept: one text behind `get` and `set`.

mod closures;
mod error;
mod memory;
mod traits;
#[cfg(feature = "components")]
mod web;

pub use closures::ClosureStore;
pub use error::StoreError;
pub use memory::MemoryStore;
pub use traits::{AsyncStore, Store, Versioned};
#[cfg(feature = "components")]
pub use web::{LocalStore, SessionStore};
