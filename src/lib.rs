#![warn(missing_docs)]
//! Sortable lists.

mod id;
pub mod key;
pub mod order;
mod sorting;
pub mod store;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use id::{Identify, ItemId, ListId};

/// Every value behind a lock here stays valid if a holder panics, so poisoning is ignored.
fn lock<T: ?Sized>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
