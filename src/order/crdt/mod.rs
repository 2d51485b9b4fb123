//! What is stored of each item, and how two copies merge.

mod entry;
mod item_state;
mod merge;
mod rebase;
mod respacing;
mod unknown;

pub(crate) use self::{
    entry::{Cause, Entry, IMPORTED, Location, Record},
    item_state::{ItemState, StateField},
    unknown::UnknownFields,
};
