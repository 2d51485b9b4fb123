//! Collision detection for one list, which the held row cannot leave.

use super::detection::{Collision, CollisionContext};
use crate::{
    ListId,
    drag::{geometry::Point, kind::KindInDrag, machine::Question},
    list::FlatKind,
};

impl KindInDrag for FlatKind {
    fn at_pointer(&self, _: &CollisionContext<'_>, _: Point) -> Result<Collision, Box<Question>> {
        Ok(Collision::List(ListId::MAIN))
    }

    fn distance_to_lists(
        &self,
        collision_cx: &CollisionContext<'_>,
        at: Point,
    ) -> Result<f64, Box<Question>> {
        Ok(collision_cx.geometry.visible_on_screen().distance_to(at))
    }

    fn has_several_lists(&self) -> bool {
        false
    }
}
