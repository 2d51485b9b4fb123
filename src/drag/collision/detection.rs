//! What a pointer can be over, and what that is found from.

use crate::{
    ItemId, ListId,
    drag::{
        geometry::Point,
        layout::{ListBox, ListGeometry},
        machine::Question,
    },
    list::{ListPosition, Lists, MovingItems},
};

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
    /// The target list, as measured.
    pub(super) geometry: &'a ListGeometry,
    /// The answers to [`Question::MeasureLists`] that are still valid.
    pub(super) list_boxes: &'a [(ListId, Vec<ListBox>)],
}

impl CollisionContext<'_> {
    pub(super) fn measured_lists(&self, list: &ListId) -> Result<&[ListBox], Box<Question>> {
        let known = self.list_boxes.iter().find(|(asked, _)| asked == list);
        known
            .map(|(_, list_boxes)| list_boxes.as_slice())
            .ok_or_else(|| Question::MeasureLists(list.clone()).into())
    }

    /// From a point on screen to the visible part of the nearest top-level list.
    pub(super) fn distance_to_nearest_list(&self, at: Point) -> Result<f64, Box<Question>> {
        let frames = self.measured_lists(&ListId::MAIN)?.iter().map(|list_box| &list_box.frame);
        let seen =
            frames.map(|frame| frame.to_screen.bounds(&frame.bounds).intersection(&frame.clip));
        Ok(seen.map(|rect| rect.distance_to(at)).fold(f64::INFINITY, f64::min))
    }
}
