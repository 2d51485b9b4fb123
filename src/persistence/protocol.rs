//! What can happen to an order's saving, and what that asks to have done.

use std::sync::Arc;

use crate::{
    order::SaveError,
    store::{StoreError, Versioned},
};

/// One of an order's stores.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Target {
    Store,
    LocalCopy,
}

/// Names one call or wait. An answer to any but a store's latest has come too late.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ticket {
    pub(crate) target: Target,
    pub(super) number: u64,
}

#[derive(Debug)]
pub(crate) enum Event {
    /// A store was read while the order was being set up. Nothing is written yet, and no fault is
    /// reported, since the app may be about to set `on_error`.
    Loaded(Target, Result<Option<String>, StoreError>),
    /// This text was loaded only to hydrate the server's HTML, and the store has another.
    #[cfg(feature = "cookie")]
    Outdated(String),
    /// Read every store soon, and write what it lacks.
    Started,
    /// The order may have changed.
    Changed,
    /// The app has called `sync`.
    SyncRequested,
    /// Someone else may have written to this store.
    News(Target),
    /// The page is in view again, or online again.
    Resumed,
    /// The page is hidden or closing.
    Leaving,
    /// The order's owner has gone.
    Unmounted,
    Answered(Ticket, Answer),
}

#[derive(Debug)]
pub(crate) enum Effect {
    Call(Ticket, Call),
    /// Answer with `TimeUp`. Each store has one wait at a time, so this replaces any other.
    Wait(Ticket, Delay),
    StopWaiting(Target),
    /// Tell the app of a fault.
    Report(SaveError),
}

/// Each comment names the answer.
#[derive(Debug)]
pub(crate) enum Call {
    /// `Read`
    Get,
    /// With a version, write only if the store still has that one: `Written`.
    Set { text: Arc<String>, version: Option<String> },
    /// Add entries to the text, if that is still `known`: `Appended`.
    Append { known: Arc<String>, entries: String },
    /// Keep a copy of this damaged text, so that it may be replaced: `Kept`.
    KeepDamaged(String),
}

/// In each, `false` means that the store has declined, which is no fault.
#[derive(Debug)]
pub(crate) enum Answer {
    Read(Result<Versioned, StoreError>),
    Written(Result<bool, StoreError>),
    Appended(bool),
    Kept(Result<bool, StoreError>),
    TimeUp,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Delay {
    /// Until the running event handler has returned.
    Microtask,
    Milliseconds(u32),
    /// That many milliseconds, or until the page is asked to close.
    UnlessClosing(u32),
}
