//! An order that is reactive and saves itself.

mod async_store;
mod autosave;
mod error_handler;
mod following;
mod handle;
mod kept_rows;
mod order_lock;
mod page;
mod shared;
mod source;
mod sync_store;

pub(crate) use self::following::order_for;
pub use self::handle::UseOrder;
