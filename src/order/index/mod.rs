//! The items of each list, sorted by key. It is derived from the entries, and never stored.

mod lists;
mod nesting;
mod sequence;
mod view;

pub(crate) use self::nesting::Nesting;
pub(super) use self::{
    lists::{ListIndex, ListNumber},
    nesting::MAX_DEPTH,
    sequence::Sequence,
    view::OrderView,
};
