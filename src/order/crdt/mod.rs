//! What is stored of each item, and how two copies of an order merge.
//!
//! Each item has one [`Entry`]. Its place is a last-writer-wins register, the [`Record`], and so is
//! each field of its [`ItemState`].

mod clock;
mod edit_log;
mod entries;
mod entry;
mod item_state;
pub(super) mod merge;
pub(super) mod rebase;
mod record;
mod respacing;
mod unknown;

pub(super) use self::{
    clock::{Clock, IMPORTED, MAX_PLAUSIBLE, MAX_TIMESTAMP},
    entries::{Cause, Entries, FirstRead, Touched},
    entry::{Entry, EntryIndex, SyncFlags},
    item_state::{ItemState, StateField},
    record::{Location, Record},
    unknown::{UnknownField, UnknownFields},
};
