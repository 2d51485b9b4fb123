//! Keeps one store in step with the order.
//!
//! A *round* reads the store, merges its text, and writes if the store lacks something. A write
//! without a version is read back, and that read may start another write.
//!
//! `triggers` says when a round starts, `round` takes its answers, and `state` ends it.

mod round;
mod state;
mod triggers;

pub(super) use self::state::{Context, StoreSync};
