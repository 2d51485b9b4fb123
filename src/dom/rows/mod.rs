//! The elements of lists and rows.

mod elements;
pub(crate) mod markers;
pub(crate) mod reorder;
pub(crate) mod spacers;

pub(crate) use self::elements::{List, Rendered, Row};
