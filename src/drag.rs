//! The arithmetic of a drag. Rectangles and input come in as values; nothing here knows the browser.

mod constraint;
mod edge;
mod geometry;
mod heights;
mod layout;
mod phase;
mod plan;
#[cfg(test)]
mod tests;
mod wrapping;

pub(crate) use constraint::Constraints;
pub use constraint::Motion;
pub use edge::AutoScroll;
pub(crate) use edge::Heading;
pub(crate) use geometry::{Axis, Direction};
pub use geometry::{Orientation, Point, Rect};
pub(crate) use heights::Heights;
pub(crate) use layout::Layout;
pub use phase::Activation;
pub(crate) use phase::{Effect, Input, Phase};
pub(crate) use plan::{Step, plan};
