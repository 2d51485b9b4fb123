//! What is shown: each list's rows in order. It is a function of the [`Inputs`](super::inputs::Inputs), and never stored.
//!
//! Every present row has a key here. Where the record has none, the view makes one, so a pin only has to copy it.

mod anchors;
mod build;
mod groups;
mod keyless;
mod keys;
mod lists;
mod locate;
mod nesting;
mod row;
mod sequence;
mod tree;

pub(crate) use self::groups::Grouping;
#[cfg(test)]
pub(super) use self::keys::InsertionPoint;
pub(super) use self::{
    keys::{KeyAllocator, Purpose},
    lists::View,
    nesting::MAX_DEPTH,
    row::{ListNumber, Row},
};
