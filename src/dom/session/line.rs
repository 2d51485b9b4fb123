//! The drop line: nothing slides, and a mark on a row shows where the drop would go.

use super::Session;
use crate::{
    dom::element::Mark,
    drag::{Axis, Point},
};

pub(crate) trait DropLine: Sync {
    /// The slot for a point in the target list's content.
    fn slot_at(&self, session: &Session, point: Point) -> usize;
    fn mark(&self, session: &Session) -> Option<Mark>;
}

pub(crate) fn drop_line() -> &'static dyn DropLine {
    &Line
}

struct Line;

impl DropLine for Line {
    fn slot_at(&self, session: &Session, point: Point) -> usize {
        let Some((index, along)) = session.view.layout.row_at(point) else { return 0 };
        let gap = index + usize::from(along > 0.5);
        gap - usize::from(session.at_home() && gap > session.from)
    }

    fn mark(&self, session: &Session) -> Option<Mark> {
        let view = &session.view;
        if session.at_home() && session.slot == session.from {
            return None;
        }
        let (row, before) = match session.other_row(session.slot) {
            Some(row) => (row, true),
            None => match session.slot.checked_sub(1).and_then(|slot| session.other_row(slot)) {
                Some(row) => (row, false),
                None => {
                    let parent =
                        view.list.spec.id.parent().and_then(|parent| session.stage.row(parent));
                    let around = parent.as_ref().map_or(&view.list.element, |row| &row.element);
                    return view
                        .list
                        .spec
                        .sorts()
                        .then(|| Mark::new(around, "data-drop", "inside"));
                }
            },
        };
        let side = match (view.layout.flow.axis, before == (view.layout.flow.sign > 0.0)) {
            (Axis::Y, true) => "top",
            (Axis::Y, false) => "bottom",
            (Axis::X, true) => "left",
            (Axis::X, false) => "right",
        };
        Some(Mark::new(&row.element, "data-drop", side))
    }
}
