//! What the user did: the part of an order that is stored and merged.
//!
//! An item has an [`Entry`] once an action has concerned it. Its [`Placement`] is a last-writer-wins
//! register, and so is each field of its [`ItemState`].

mod clock;
mod edit_log;
mod entries;
mod entry;
mod groups;
mod item_state;
mod merge;
mod neighbours;
mod placement;
mod unknown;

pub(crate) use self::merge::Source;
pub(super) use self::{
    clock::{IMPORTED, MAX_PLAUSIBLE, MAX_TIMESTAMP},
    entries::{FirstRead, Record},
    entry::Entry,
    groups::{Groups, SeenGroup},
    item_state::{ItemState, StateField},
    merge::{Merge, Merged},
    placement::{Location, Placement},
    unknown::{UnknownField, UnknownFields},
};
