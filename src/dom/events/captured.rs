//! An event, as it was when it was heard.

use wasm_bindgen::JsCast;
use web_sys::{Event, EventTarget, HtmlElement, KeyboardEvent, Node, PointerEvent, WheelEvent};

use crate::{
    dom::{bindings, element, rows::markers::INTERACTIVE},
    drag::Point,
};

/// Pixels for a wheel that counts in lines.
const PIXELS_PER_LINE: f64 = 32.0;

/// The browser clears an event's path after its dispatch, and this may be handled later.
pub(crate) struct CapturedEvent {
    pub(crate) name: &'static str,
    pub(crate) raw: Event,
    /// As the listener sees it, and inside any open shadow root.
    pub(crate) target: Option<HtmlElement>,
    pub(crate) origin: Option<HtmlElement>,
}

fn as_element(target: Option<EventTarget>) -> Option<HtmlElement> {
    let is_element = |node: &Node| node.node_type() == Node::ELEMENT_NODE;
    target.filter(|target| target.dyn_ref().is_some_and(is_element)).map(JsCast::unchecked_into)
}

impl CapturedEvent {
    pub(crate) fn new(name: &'static str, event: &Event) -> Self {
        let origin = event.composed_path().get(0).dyn_into().ok();
        Self {
            name,
            raw: event.clone(),
            target: as_element(event.target()),
            origin: as_element(origin),
        }
    }

    pub(crate) fn pointer(&self) -> &PointerEvent {
        self.raw.unchecked_ref()
    }

    pub(crate) fn keyboard(&self) -> &KeyboardEvent {
        self.raw.unchecked_ref()
    }

    pub(crate) fn position(&self) -> Point {
        let event: &bindings::MouseEvent = self.raw.unchecked_ref();
        Point::new(event.client_x(), event.client_y())
    }

    /// Empty while an input method is composing.
    pub(crate) fn key(&self) -> String {
        match self.raw.unchecked_ref::<bindings::KeyboardEvent>().key() {
            Some(key) if !self.keyboard().is_composing() => key,
            _ => String::new(),
        }
    }

    /// Whether it is meant as a shortcut of the browser's or the app's.
    pub(crate) fn has_modifier(&self) -> bool {
        let keys = self.keyboard();
        keys.ctrl_key() || keys.meta_key() || keys.alt_key()
    }

    /// The main button coming up while another is down, which browsers report as a move.
    pub(crate) fn is_chorded_release(&self) -> bool {
        let buttons = self.pointer().buttons();
        self.pointer().button() == 0 && buttons != 0 && buttons & 1 == 0
    }

    /// Whether a click has reached `capture_target` only because that had captured the pointer.
    pub(crate) fn is_click_outside(&self, capture_target: &HtmlElement) -> bool {
        let bounds = element::rect(capture_target).grown(Point::ONE);
        let is_by_pointer = self.pointer().detail() > 0;
        is_by_pointer
            && self.origin.as_ref() == Some(capture_target)
            && !bounds.contains(self.position())
    }

    /// In pixels.
    pub(crate) fn wheel_delta(&self) -> Point {
        let wheel: &WheelEvent = self.raw.unchecked_ref();
        let unit =
            if wheel.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { PIXELS_PER_LINE };
        Point::new(wheel.delta_x(), wheel.delta_y()).times(unit)
    }

    /// Nothing else is to act on it.
    pub(crate) fn consume(&self) {
        self.raw.prevent_default();
        self.raw.stop_immediate_propagation();
    }

    /// Whether a press in a row is on something that needs the pointer itself.
    pub(crate) fn is_on_field_or_scroll_bar(&self, row: &HtmlElement) -> bool {
        let Some(origin) = &self.origin else { return true };
        let is_on_field =
            element::closest(origin, INTERACTIVE).is_some_and(|field| !field.contains(Some(row)));
        let event: &bindings::MouseEvent = self.raw.unchecked_ref();
        let size = element::client_rect(origin).size;
        let scrolls =
            f64::from(origin.scroll_width()) > size.x || f64::from(origin.scroll_height()) > size.y;
        let is_past_content = event.offset_x() >= size.x || event.offset_y() >= size.y;
        is_on_field || (size.x > 0.0 && scrolls && is_past_content)
    }
}
