//! The boxes that the page has measured, and where rows would be after a drop.

mod boxes;
mod lines;
mod list;
mod measurements;
mod rows;
mod wrapping;

pub(crate) use self::boxes::{
    HeldBox, HeldSpace, Lane, ListBox, ListFrame, Measurement, RowBox, Scroller, TreeRowBox,
};
#[cfg(test)]
pub(super) use self::rows::Layout;
pub(crate) use self::{lines::Wrapping, wrapping::MeasuredWrapping};
pub(super) use self::{list::ListGeometry, measurements::Measurements};
