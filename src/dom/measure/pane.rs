//! What a splitter reads of its pane.

use web_sys::HtmlElement;

use super::coordinates;
use crate::{
    dom::{element, style::css, viewport},
    drag::{Axis, Point},
};

/// The pane that a splitter sizes. Lengths are in the pane's own pixels.
#[derive(Clone)]
pub(crate) struct Pane {
    pub(crate) element: HtmlElement,
    pub(crate) axis: Axis,
}

impl Pane {
    pub(crate) fn is_shown(&self) -> bool {
        !element::is_folded_away(&self.element) && !element::rect(&self.element).has_no_size()
    }

    pub(crate) fn size(&self) -> f64 {
        element::offset_size(&self.element)[self.axis]
    }

    /// The pane, its row, and its content, which can grow and overflow without resizing the pane.
    pub(crate) fn to_watch(&self) -> Vec<HtmlElement> {
        let mut all = element::query_all(&self.element, ":scope > * > *");
        all.push(self.element.clone());
        all.extend(element::closest(&self.element, "[data-sortable-fill] > *"));
        all
    }

    pub(crate) fn window_size(&self) -> u32 {
        viewport::layout(&self.element).size[self.axis] as u32
    }

    pub(crate) fn overflows(&self) -> bool {
        let pane = &self.element;
        pane.scroll_height() > pane.client_height() || pane.scroll_width() > pane.client_width()
    }

    /// How far the splitter moves on screen for each pixel that the pane grows.
    pub(crate) fn way(&self) -> Point {
        coordinates::total_transform(&self.element).vector(Point::along(self.axis, self.sign()))
    }

    /// How much the pane grows when its splitter moves this far on screen.
    pub(crate) fn growth(&self, on_screen: Point) -> f64 {
        let to_own = coordinates::total_transform(&self.element).inverse();
        to_own.vector(on_screen)[self.axis] * self.sign()
    }

    fn sign(&self) -> f64 {
        if self.axis == Axis::X && css::is_right_to_left(&self.element) { -1.0 } else { 1.0 }
    }
}
