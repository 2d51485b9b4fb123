//! Reading where lists and rows are.

mod clipping;
pub(crate) mod column;
pub(crate) mod coordinates;
pub(crate) mod list_boxes;
pub(crate) mod pane;
pub(crate) mod row_boxes;
pub(crate) mod visible_rows;

pub(crate) use self::clipping::{ClippingAncestors, ScrollPositions};
