//! The boxes that the page has measured, and where rows would be after a drop.

mod boxes;
mod list;
mod measurements;
mod rows;

pub(crate) use self::boxes::{
    Frame, HeldBox, Measurement, OutlineRow, Region, Room, RowBox, Scroller,
};
#[cfg(test)]
pub(super) use self::rows::Layout;
pub(super) use self::{list::Scene, measurements::Measurements, rows::cheapest};
