//! The boxes that the page has measured, and where rows would be after a drop.

mod boxes;
mod list;
mod measurements;
mod rows;

pub(crate) use self::boxes::{
    HeldBox, HeldSpace, ListBox, ListFrame, Measurement, RowBox, Scroller, TreeRowBox,
};
#[cfg(test)]
pub(super) use self::rows::Layout;
pub(super) use self::{list::ListGeometry, measurements::Measurements, rows::min_by_cost};
