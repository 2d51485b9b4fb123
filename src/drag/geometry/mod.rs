//! Points, rectangles and transforms.

mod shapes;
mod transform;

pub use self::shapes::{Orientation, Point, Rect};
pub(crate) use self::{
    shapes::{Axis, Direction, min_by_cost},
    transform::Transform,
};
