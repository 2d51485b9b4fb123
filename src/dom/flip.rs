//! Slides rows from where they were seen to where they now are.

use std::rc::Rc;

use js_sys::Array;
use web_sys::HtmlElement;

use super::{
    element, js,
    stage::{ListNode, RowNode, Stage},
    styles,
};
use crate::drag::{Axis, Point, Rect};

/// In a longer list, only rows near the visible part are looked at.
const SHORT_LIST: usize = 48;
const MARGIN: usize = 4;
const MOST_ROWS: usize = 400;

pub(super) struct Flip {
    seen: Vec<(Rc<RowNode>, Point)>,
}

impl Flip {
    pub(super) fn capture(stage: &Stage) -> Self {
        let mut flip = Self { seen: Vec::new() };
        if stage.host.settings().animation.wanted().is_some() {
            for list in stage.lists().iter().filter(|list| list.element.is_connected()) {
                flip.seen.extend(
                    rows_in_view(list)
                        .into_iter()
                        .map(|row| (row.clone(), element::rect(&row.element).origin)),
                );
            }
        }
        flip
    }

    /// Starts a row's slide at `origin`, or with `None` leaves it out.
    pub(super) fn start_at(&mut self, row: &Rc<RowNode>, origin: Option<Point>) {
        self.seen.retain(|(other, _)| !Rc::ptr_eq(other, row));
        self.seen.extend(origin.map(|origin| (row.clone(), origin)));
    }

    pub(super) fn play(self, stage: &Stage) {
        stage.stop_animations();
        let Some(animation) = stage.host.settings().animation.wanted() else { return };
        let held = stage.held_row();
        let mut slides: Vec<(&RowNode, Point, Point)> = Vec::new();
        for (row, seen) in self.seen.iter().filter(|(row, _)| row.list().is_some()) {
            let now = element::rect(&row.element);
            if !held.as_ref().is_some_and(|held| held.element.contains(Some(&row.element)))
                && now.size != Point::default()
            {
                let distance = *seen - now.origin;
                let scale = if distance.reaches(0.5) {
                    element::scale(&row.element, now.size)
                } else {
                    Point::new(1.0, 1.0)
                };
                slides.push((row, distance, scale));
            }
        }
        for &(row, distance, scale) in &slides {
            // A nested row already travels with its parent.
            let list = row.list();
            let parent = list.as_ref().and_then(|list| list.spec.id.parent());
            let carried =
                parent.and_then(|parent| slides.iter().find(|(other, ..)| other.id == *parent));
            let distance = distance - carried.map_or(Point::default(), |slide| slide.1);
            if distance.reaches(0.5) {
                let frames =
                    Array::of2(&styles::translation(distance / scale).into(), &"0 0".into());
                let options = js::object(&[
                    ("duration", animation.milliseconds.into()),
                    ("easing", animation.easing.into()),
                    // During a drag the row may be shifted as well.
                    ("composite", if held.is_some() { "add" } else { "replace" }.into()),
                ]);
                let started = js::modern(&row.element)
                    .animate(&js::object(&[("translate", frames.into())]), &options);
                stage.animations.borrow_mut().extend(started);
            }
        }
    }
}

impl Stage {
    /// Rows must be at rest to be measured.
    pub(super) fn stop_animations(&self) {
        self.animations.take().iter().for_each(web_sys::Animation::cancel);
    }
}

/// Where a row that may be sliding will come to rest.
pub(super) fn resting_rect(row: &HtmlElement) -> Rect {
    // An important declaration outranks an animation without stopping it.
    let mut styles = styles::Styles::new(row);
    styles.set("translate", "none");
    row.style().set_property_with_priority("translate", "none", "important").ok();
    element::rect(row)
}

fn rows_in_view(list: &ListNode) -> Vec<Rc<RowNode>> {
    let rows = list.rows.borrow();
    if rows.len() <= SHORT_LIST {
        return rows.clone();
    }
    let view = element::rect(&list.element).within(&super::surroundings::viewport());
    let center = |row: &RowNode| element::rect(&row.element).center();
    // The second and the last but one, since a held row at an end may be anywhere.
    let span = center(&rows[rows.len() - 2]) - center(&rows[1]);
    let axis =
        if list.spec.orientation == crate::Orientation::Horizontal && span.x.abs() > span.y.abs() {
            Axis::X
        } else {
            Axis::Y
        };
    let passed =
        |edge: Point| rows.partition_point(|row| (center(row) - edge)[axis] * span[axis] < 0.0);
    let (a, b) = (passed(view.origin), passed(view.end()));
    rows.iter()
        .take(a.max(b) + MARGIN)
        .skip(a.min(b).saturating_sub(MARGIN))
        .take(MOST_ROWS)
        .cloned()
        .collect()
}
