//! Small questions about elements, and the names of the DOM contract.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, HtmlElement};

use crate::{
    ItemId,
    drag::{Point, Rect},
    js::{self, Object},
};

pub(super) const ROW: &str = "[data-sortable-item]";
pub(crate) const HANDLE: &str = "[data-sortable-handle]";
pub(super) const MENU: &str = "[data-sortable-menu]";

/// Two fields of an object, such as `clientX` and `clientY`. web-sys rounds those to whole pixels.
pub(super) fn point(object: &JsValue, x: &str, y: &str) -> Point {
    Point::new(object.number(x), object.number(y))
}

pub(super) fn rect(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect { origin: Point::new(rect.x(), rect.y()), size: Point::new(rect.width(), rect.height()) }
}

/// In the element's own pixels, rounded. An SVG element has none.
pub(super) fn offset_size(element: &Element) -> Point {
    let size = point(element, "offsetWidth", "offsetHeight");
    if size.x.is_nan() { Point::default() } else { size }
}

pub(super) fn client_size(element: &Element) -> Point {
    point(element, "clientWidth", "clientHeight")
}

/// The box within its offset parent, which no slide in progress changes.
pub(super) fn laid_out(element: &Element) -> Rect {
    Rect { origin: point(element, "offsetLeft", "offsetTop"), size: offset_size(element) }
}

/// The box on screen, and the screen pixels for each of the element's own, after every ancestor's
/// transform and zoom.
pub(super) fn scaled_rect(element: &Element) -> (Rect, Point) {
    let (rect, own) = (rect(element), offset_size(element));
    let seen = rect.size;
    // The element's own size is rounded, so a small difference is no scale, and the longer side
    // gives the better figure.
    let ratio = |seen: f64, own: f64| {
        if (seen - own).abs() < 1.0 || seen * own == 0.0 { 1.0 } else { seen / own }
    };
    let ratios = Point::new(ratio(seen.x, own.x), ratio(seen.y, own.y));
    let longer = if own.x > own.y { ratios.x } else { ratios.y };
    let side =
        |seen: f64, own: f64, ratio| if (seen / longer - own).abs() < 1.0 { longer } else { ratio };
    (rect, Point::new(side(seen.x, own.x, ratios.x), side(seen.y, own.y, ratios.y)))
}

pub(super) fn scroll_position(element: &Element) -> Point {
    point(element, "scrollLeft", "scrollTop")
}

/// Scrolls at once, whatever `scroll-behavior` says, and returns how far it went.
pub(super) fn scroll_by(element: &Element, by: Point) -> Point {
    let (before, options) = (scroll_position(element), js::json(r#"{"behavior":"instant"}"#));
    options.assign("left", &by.x.into());
    options.assign("top", &by.y.into());
    element.run_with("scrollBy", &options);
    scroll_position(element) - before
}

/// The document or shadow root that a node is in.
pub(super) fn root(node: &JsValue) -> JsValue {
    node.invoke("getRootNode", &[]).unwrap_or_else(js::window)
}

/// The host, if this is a shadow root.
pub(super) fn host(root: &JsValue) -> Option<HtmlElement> {
    root.element("host").filter(|_| root.number("nodeType") == 11.0)
}

/// The parent as rendered, through slots and shadow roots.
pub(super) fn parent(element: &HtmlElement) -> Option<HtmlElement> {
    let parent = element.element("assignedSlot").or_else(|| element.element("parentElement"));
    parent.or_else(|| host(element.element("parentNode")?.as_ref()))
}

pub(super) fn closest(element: &Element, selector: &str) -> Option<HtmlElement> {
    Some(element.closest(selector).ok()??.unchecked_into())
}

pub(super) fn is(element: &Element, selector: &str) -> bool {
    element.matches(selector).unwrap_or(false)
}

pub(super) fn all(root: &Element, selector: &str) -> Vec<HtmlElement> {
    let mut all = Vec::new();
    if let Ok(found) = root.query_selector_all(selector) {
        while let Some(node) = found.get(all.len() as u32) {
            all.push(node.unchecked_into());
        }
    }
    all
}

/// Whether an element belongs to this row and not to a row nested in it.
pub(super) fn is_own(row: &HtmlElement, element: &Element) -> bool {
    closest(element, ROW).as_ref() == Some(row)
}

/// The first match that is the row's own.
pub(super) fn own(row: &HtmlElement, selector: &str) -> Option<HtmlElement> {
    all(row, selector).iter().find(|found| is_own(row, found)).cloned()
}

/// The identity that a row's attributes give.
pub(crate) fn item_id(row: &Element) -> Option<ItemId> {
    let id = row.get_attribute("data-id")?;
    Some(ItemId::from_parts(&row.get_attribute("data-group").unwrap_or_default(), &id))
}

fn if_element(node: Option<HtmlElement>) -> Option<HtmlElement> {
    node.filter(|node| node.number("nodeType") == 1.0)
}

pub(super) fn target(event: &JsValue) -> Option<HtmlElement> {
    if_element(event.element("target"))
}

/// The element that was really hit, inside any open shadow root.
pub(super) fn deep_target(event: &Event) -> Option<HtmlElement> {
    if_element(event.invoke("composedPath", &[])?.element("0"))
}

/// Whether an event is the window's own, and not one of an element in it.
pub(super) fn is_for_window(event: &Event) -> bool {
    event.field("target") == js::window()
}

/// Empty while an input method is composing, and for the keyless events that autofill sends.
pub(super) fn key_of(event: &Event) -> String {
    if event.flag("isComposing") { String::new() } else { event.string("key") }
}

pub(super) fn prevent_default(event: &Event) {
    event.run("preventDefault");
}

pub(super) fn consume(event: &Event) {
    prevent_default(event);
    event.run("stopImmediatePropagation");
}

/// The focused element of the document or shadow root that `near` is in.
pub(super) fn focused(near: &Element) -> Option<HtmlElement> {
    root(near).element("activeElement")
}

/// The focused element, if it is this one or inside it.
pub(super) fn focus_within(element: &Element) -> Option<HtmlElement> {
    focused(element).filter(|focus| element.contains(Some(focus)))
}

pub(super) fn focus(element: &HtmlElement) {
    element.run_with("focus", &js::json(r#"{"preventScroll":true}"#));
}

/// Sends the pointer's events to this element, if the pointer is still down.
pub(super) fn capture(element: &Element, pointer: i32) {
    element.run_with("setPointerCapture", &f64::from(pointer).into());
}

pub(super) fn set(element: &Element, name: &str, value: &str) {
    element.set_attribute(name, value).ok();
}

/// Sets the attribute, or with `None` removes it.
pub(super) fn put(element: &Element, name: &str, value: Option<&str>) {
    match value {
        Some(value) => set(element, name, value),
        None => element.remove_attribute(name).unwrap_or(()),
    }
}

/// Sets each attribute of `name=value;name`.
pub(crate) fn set_all(element: &Element, attributes: &'static str) {
    js::each_name(attributes, &mut |attribute| {
        let (name, value) = js::cut(attribute, b'=');
        set(element, name, value);
    });
}

/// Sets the attribute to `value`, or removes it.
pub(super) fn set_if(element: &Element, name: &str, value: &str, wanted: bool) {
    put(element, name, wanted.then_some(value));
}

/// An element with the attributes that [`set_all`] takes.
pub(super) fn create(tag: &str, attributes: &'static str) -> Option<HtmlElement> {
    let element: HtmlElement =
        document().invoke("createElement", &[&JsValue::from_str(tag)])?.unchecked_into();
    set_all(&element, attributes);
    Some(element)
}

pub(super) fn document() -> JsValue {
    js::window().field("document")
}

pub(super) fn set_text(element: &Element, text: &str) {
    element.assign("textContent", &JsValue::from_str(text));
}

/// An attribute that is removed when this is dropped.
pub(crate) struct Mark(Element, &'static str);

impl Mark {
    pub(super) fn element(&self) -> &Element {
        &self.0
    }

    pub(crate) fn new(element: &Element, name: &'static str, value: &str) -> Self {
        set(element, name, value);
        Self(element.clone(), name)
    }
}

impl Drop for Mark {
    fn drop(&mut self) {
        put(&self.0, self.1, None);
    }
}
