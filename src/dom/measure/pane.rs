//! What a splitter reads of its pane and of the user's input.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement};

use super::coordinates;
use crate::{
    dom::{element, events::CapturedEvent, style::css},
    drag::{Axis, Point},
};

/// The pane that a splitter sizes. Lengths are in the pane's own pixels.
pub(crate) struct Pane {
    pub(crate) element: HtmlElement,
    pub(crate) axis: Axis,
}

impl Pane {
    /// The size is 0 while the pane is collapsed.
    pub(crate) fn size(&self) -> f64 {
        element::offset_size(&self.element)[self.axis]
    }

    /// The element to watch beside the pane: it can grow and overflow without resizing the pane.
    pub(crate) fn content(&self) -> Option<HtmlElement> {
        self.element.first_element_child().map(JsCast::unchecked_into)
    }

    pub(crate) fn window_size(&self) -> f64 {
        element::viewport().size[self.axis]
    }

    pub(crate) fn overflows(&self) -> bool {
        let pane = &self.element;
        pane.scroll_height() > pane.client_height() || pane.scroll_width() > pane.client_width()
    }

    /// How much the pane grows when its splitter moves this far on screen.
    pub(crate) fn growth(&self, on_screen: Point) -> f64 {
        let distance =
            coordinates::total_transform(&self.element).inverse().vector(on_screen)[self.axis];
        if self.axis == Axis::X && css::is_right_to_left(&self.element) {
            -distance
        } else {
            distance
        }
    }
}

/// If this press starts a resize, captures the pointer, focuses the splitter, and returns the
/// pointer's position.
pub(crate) fn press(event: &Event) -> Option<Point> {
    let captured = CapturedEvent::new("pointerdown", event);
    let splitter = event.current_target()?.unchecked_into::<HtmlElement>();
    (captured.pointer().button() == 0 && captured.pointer().is_primary()).then(|| {
        element::capture_pointer(&splitter, captured.pointer().pointer_id());
        element::focus(&splitter);
        captured.position()
    })
}

pub(crate) fn position(event: &Event) -> Point {
    CapturedEvent::new("pointermove", event).position()
}
