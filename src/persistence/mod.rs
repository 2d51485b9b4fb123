//! When to read, merge, write, wait and try again. [`Persistence::step`] takes an [`Event`] and
//! returns [`Effect`]s.
//!
//! Nothing here calls a store or reads a clock. A call is an effect, and its answer is a later event.
//!
//! There is a `StoreSync` for the store, and another for a
//! local copy. Each goes through *rounds*:
//!
//! ```text
//! Idle -> Due -> Reading -> Writing -> ReadingBack -> AwaitingRaces -> Reading -> Idle
//!                   ^          |
//!                   BackingOff <- any failure
//! ```
//!
//! A versioned write skips `ReadingBack` and `AwaitingRaces`. Each call or wait has a new `Ticket`, so an answer that
//! comes after its timeout is known to be late. A store that answers at once takes the same steps, but has no
//! `Timing`, so its app links no timeouts and no backoff.
//!
//! While the page is being hydrated, `live_order/autosave.rs` holds the events back. `hydration.rs` beside it says when that ends.
//!
//! `persistence/tests` simulates three tabs on two devices in virtual time, on each kind of store. Calls are delayed,
//! lost, garbled or answered late, and tabs close at any step. It checks
//! what `Saved` guarantees, that an unsent change brings a warning, that all is saved within 125 s of the last
//! fault, and that an idle page makes no calls.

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
