//! The items of each list, sorted by key.

mod lists;
mod rebuild;
mod sequence;

pub(crate) use self::sequence::Sequence;
