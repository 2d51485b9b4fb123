//! An order that is reactive and saves itself.

mod delayed;
mod following;
mod hook;
mod live;
mod local_copy;
mod saver;
mod source;
mod status;
mod stores;

pub use following::use_order_for;
pub use hook::{UseOrder, use_async_order, use_order};
pub use status::Status;
