//! When to read, merge, write, wait and try again. [`Persistence::step`] takes an [`Event`] and
//! returns [`Effect`]s.
//!
//! Nothing here calls a store or reads a clock. A call is an effect, and its answer is a later event.

mod contents;
mod machine;
mod protocol;
#[cfg(feature = "cookie")]
mod shedding;
mod status;
mod store_sync;
#[cfg(test)]
mod tests;
mod timing;

pub use self::status::Status;
pub(crate) use self::{
    machine::Persistence,
    protocol::{Answer, Call, Delay, Effect, Event, Target, Ticket},
};
