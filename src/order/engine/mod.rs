//! The operations on an order. Each changes the record or the items, and leaves the view in step.
//!
//! A move or a single added item updates the view as it goes. Any wider change builds it anew.

mod applying;
mod declaring;
mod drops;
mod eviction;
mod journal;
mod merging;
mod moving;
mod parts;
mod pinning;
mod renames;
mod resetting;
mod trees;
mod undoing;

pub(super) use self::{
    declaring::Outcome,
    drops::MoveLog,
    parts::{Engine, Mode},
    renames::RenamedItems,
    resetting::ResetTo,
};
pub(crate) use self::{
    drops::{MOVES_PER_ITEM, UserMove},
    parts::Nesting,
};
