//! An event, with its targets as they were during dispatch.

use wasm_bindgen::JsCast;
use web_sys::{Event, EventTarget, HtmlElement, KeyboardEvent, Node, PointerEvent, WheelEvent};

use crate::{
    dom::{bindings, element, rows::markers::INTERACTIVE},
    drag::Point,
};

/// Some wheels report their movement in lines.
const PIXELS_PER_LINE: f64 = 32.0;

/// An event may wait in the queue, and the browser clears its path after dispatch, so the targets
/// are read at once.
pub(crate) struct CapturedEvent {
    pub(crate) name: &'static str,
    pub(crate) raw: Event,
    /// `event.target`, if that is an element. For an event from inside a shadow root, it is the
    /// host.
    pub(crate) target: Option<HtmlElement>,
    /// The innermost element that the event came from, even inside an open shadow root.
    pub(crate) origin: Option<HtmlElement>,
}

fn as_element(target: Option<EventTarget>) -> Option<HtmlElement> {
    let node = target?.unchecked_into::<bindings::MaybeNode>();
    (node.node_type() == Some(Node::ELEMENT_NODE)).then(|| node.unchecked_into())
}

impl CapturedEvent {
    pub(crate) fn new(name: &'static str, event: &Event) -> Self {
        let origin = event.composed_path().iter().next().map(JsCast::unchecked_into);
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

    /// The key's name, or an empty string while an input method is composing.
    pub(crate) fn key(&self) -> String {
        match self.raw.unchecked_ref::<bindings::KeyboardEvent>().key() {
            Some(key) if !self.keyboard().is_composing() => key,
            _ => String::new(),
        }
    }

    /// Whether Ctrl, Cmd or Alt is down, which leaves the key to the browser or the app.
    pub(crate) fn has_modifier(&self) -> bool {
        let keys = self.keyboard();
        keys.ctrl_key() || keys.meta_key() || keys.alt_key()
    }

    /// Whether the key types a character other than a space. Windows reports AltGr as Ctrl with Alt.
    pub(crate) fn is_letter(&self) -> bool {
        let key = self.key();
        (key.chars().count() == 1 && key != " ")
            && (!self.has_modifier() || self.keyboard().get_modifier_state("AltGraph"))
    }

    /// Whether it is the menu key or Shift+F10.
    pub(crate) fn is_menu_key(&self) -> bool {
        let key = self.key();
        key == "ContextMenu" || (key == "F10" && self.keyboard().shift_key())
    }

    /// Whether it comes from a finger or a pen.
    pub(crate) fn is_touch(&self) -> bool {
        self.pointer().pointer_type() != "mouse"
    }

    /// Whether the main button came up while another is down. Browsers send that as `pointermove`.
    pub(crate) fn is_chorded_release(&self) -> bool {
        let buttons = self.pointer().buttons();
        self.pointer().button() == 0 && buttons != 0 && buttons & 1 == 0
    }

    /// Whether a click was released outside `capture_target`, and reached it only because that had
    /// captured the pointer.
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

    /// Keeps the browser and all later listeners from acting on the event.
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
