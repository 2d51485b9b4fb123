//! The two ways to show where a drop would go: rows that make way, or a line.

mod line;
mod shifting;
mod traits;

pub(super) use self::shifting::ShiftingRows;
pub(crate) use self::{line::LineIndicator, traits::DropIndicator};
