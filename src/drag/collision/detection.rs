//! How the held row gets into another list.

use crate::{
    ItemId, ListId,
    drag::{
        geometry::{Direction, Point},
        layout::{ListBox, ListFrame},
        machine::Question,
    },
    list::{ListPosition, Lists, MovingItems},
};

/// What differs between a board and a tree.
pub(crate) trait CollisionDetection: Sync {
    /// What lies under a pointer at this place on screen.
    fn at_pointer(
        &self,
        collision_cx: &CollisionContext<'_>,
        at: Point,
    ) -> Result<Collision, Question>;
    /// Where an arrow key leads once the target list has no slot left in its direction.
    fn for_arrow_key(
        &self,
        collision_cx: &CollisionContext<'_>,
        key: Direction,
    ) -> Result<Option<ListPosition>, Question>;
    /// For a key that leads nowhere, the list in its direction that refuses the row.
    fn refusing_list(
        &self,
        _: &CollisionContext<'_>,
        _: Direction,
    ) -> Result<Option<ListId>, Question> {
        Ok(None)
    }
}

/// What the pointer is over.
pub(crate) enum Collision {
    /// This list. The slot is still to be chosen, as it is in a single list.
    List(ListId),
    Slot(ListPosition),
    /// Into this row, whose children are not shown.
    Into(ItemId),
    Refusing(ListId),
    /// Far from every list.
    Outside,
}

pub(crate) struct CollisionContext<'a> {
    pub(super) lists: Lists<'a>,
    pub(super) moving: &'a MovingItems,
    /// Where a drop would go now.
    pub(super) target: &'a ListPosition,
    /// Where the target list is.
    pub(super) frame: &'a ListFrame,
    /// The direction in which its indices rise.
    pub(super) flow: Direction,
    /// The answers to [`Question::MeasureLists`] that are still valid.
    pub(super) list_boxes: &'a [(ListId, Vec<ListBox>)],
}

impl CollisionContext<'_> {
    pub(super) fn measured_lists(&self, list: &ListId) -> Result<&[ListBox], Question> {
        let known = self.list_boxes.iter().find(|(asked, _)| asked == list);
        known
            .map(|(_, list_boxes)| list_boxes.as_slice())
            .ok_or_else(|| Question::MeasureLists(list.clone()))
    }
}
