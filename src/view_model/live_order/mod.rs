//! An order that is reactive and saves itself.

mod async_store;
mod autosave;
mod following;
mod handle;
mod local_copy;
mod shared;
mod source;
mod status;
mod sync_store;

pub(crate) use self::following::order_for;
pub use self::{handle::UseOrder, status::Status};
