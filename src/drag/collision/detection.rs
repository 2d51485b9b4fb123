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
    /// What a pointer at this place on screen means.
    fn at_pointer(
        &self,
        collision_cx: &CollisionContext<'_>,
        at: Point,
    ) -> Result<Collision, Question>;
    /// Where an arrow key leads that has no slot left in the list.
    fn for_arrow_key(
        &self,
        collision_cx: &CollisionContext<'_>,
        key: Direction,
    ) -> Result<Option<ListPosition>, Question>;
    /// If it leads nowhere, the list that it would lead to if that took the row.
    fn refusing_list(
        &self,
        _: &CollisionContext<'_>,
        _: Direction,
    ) -> Result<Option<ListId>, Question> {
        Ok(None)
    }
}

pub(crate) enum Collision {
    /// This list, at the slot that the usual rule chooses.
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
    /// Where a drop would go now, that list's place, and the way in which its indices rise.
    pub(super) target: &'a ListPosition,
    pub(super) frame: &'a ListFrame,
    pub(super) flow: Direction,
    /// The answers to [`Question::MeasureLists`] that still hold.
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
