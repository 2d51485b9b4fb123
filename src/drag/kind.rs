//! What differs between a flat list, a board and a tree during a drag.

use super::{
    collision::{Collision, CollisionContext},
    geometry::{Direction, Point},
    indicator::DropIndicator,
    machine::Question,
};
use crate::{ListId, list::ListPosition};

/// It is implemented in `collision`, since it is mostly about getting into another list.
pub(crate) trait KindInDrag: Sync {
    /// What lies under a pointer at this place on screen.
    fn at_pointer(
        &self,
        collision_cx: &CollisionContext<'_>,
        at: Point,
    ) -> Result<Collision, Box<Question>>;

    /// From a point on screen to the visible part of the nearest list.
    fn distance_to_lists(
        &self,
        collision_cx: &CollisionContext<'_>,
        at: Point,
    ) -> Result<f64, Box<Question>>;

    /// Where an arrow key leads once the target list has no slot left in its direction.
    fn for_arrow_key(
        &self,
        _: &CollisionContext<'_>,
        _: Direction,
    ) -> Result<Option<ListPosition>, Box<Question>> {
        Ok(None)
    }

    /// For a key that leads nowhere, the list in its direction that refuses the row.
    fn refusing_list(
        &self,
        _: &CollisionContext<'_>,
        _: Direction,
    ) -> Result<Option<ListId>, Box<Question>> {
        Ok(None)
    }

    /// Whether a row can leave its list.
    fn has_several_lists(&self) -> bool {
        true
    }

    /// The indicator to use whatever the app has chosen.
    fn fixed_indicator(&self) -> Option<&'static dyn DropIndicator> {
        None
    }
}
