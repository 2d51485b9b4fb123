//! An order that is reactive and saves itself.

mod async_store;
mod autosave;
#[cfg(feature = "cookie")]
mod cookie;
mod error_handler;
mod following;
mod handle;
mod hydration;
mod kept_rows;
mod order_lock;
mod page;
mod saved_folds;
mod shared;
mod source;
mod sync_store;

pub(crate) use self::following::order_for;
pub use self::handle::UseOrder;
pub(crate) use self::saved_folds::SavedFolds;
