//! The operations on an order. Each changes the record or the items, and leaves the view in step.
//!
//! A move or a single added item updates the view as it goes. Any wider change builds it anew.

mod applying;
mod declaring;
mod drops;
mod eviction;
mod merging;
mod moving;
mod notes;
mod parts;
mod pinning;
mod renames;
mod resetting;
mod trees;
mod undoing;

pub(crate) use self::parts::{Nesting, OwnedLists};
pub(super) use self::{
    declaring::Outcome,
    parts::{Engine, Mode},
    renames::RenamedItems,
    resetting::ResetTo,
};
