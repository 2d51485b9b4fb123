//! What a drag asks of its drop indicator.

use crate::{
    drag::{
        collision::DragImpact,
        geometry::{Point, Rect},
        layout::ListGeometry,
        machine::{ListPreview, Question},
    },
    list::Lists,
};

pub(crate) trait DropIndicator: Sync {
    /// Whether the other rows make way for the held one. If they do not, its space stays at home,
    /// and only a pointer moves it from there.
    fn makes_way(&self) -> bool;

    /// The slot of the target list for this `pointer`, with the held row drawn at `row`. Both are
    /// on screen. `None` leaves the slot as it is.
    fn slot_for_pointer(
        &self,
        pointer: Point,
        row: &Rect,
        impact: &mut DragImpact,
        lists: Lists<'_>,
    ) -> Result<Option<usize>, Box<Question>>;

    /// The box to scroll into view for the target slot, in the list's own pixels.
    fn slot_rect(&self, impact: &DragImpact, geometry: &ListGeometry) -> Option<Rect>;

    /// Where on screen to draw the corner of a row that is held by keyboard.
    fn keyboard_position(&self, impact: &DragImpact, geometry: &ListGeometry) -> Point;

    /// Adds the indicator to the preview of a list that the user can sort.
    fn draw(
        &self,
        preview: &mut ListPreview,
        impact: &DragImpact,
        geometry: &ListGeometry,
        lists: Lists<'_>,
    );
}
