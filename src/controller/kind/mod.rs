//! What differs between a flat list, a board and a tree in the page.

mod board;
mod traits;
mod tree;
mod type_ahead;

pub(crate) use self::traits::{KeyContext, KindInPage, Navigation};
