//! Small questions about elements, and the names of the DOM contract.

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::{
    Element, Event, EventTarget, FocusOptions, HtmlElement, ScrollBehavior, ScrollToOptions,
    ShadowRoot,
};

use super::js::modern;
use crate::drag::{Point, Rect};

pub(super) const ROW: &str = "[data-sortable-item]";
pub(crate) const HANDLE: &str = "[data-sortable-handle]";
pub(super) const MENU: &str = "[data-sortable-menu]";

/// Listens in the capture phase, so that neither Leptos's event delegation nor an app's
/// `stop_propagation` changes what the library hears.
pub(super) fn listen(
    target: &EventTarget,
    name: &'static str,
    handler: Box<dyn Fn(&Event)>,
) -> EventListener {
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    EventListener::new_with_options(target, name, options, handler)
}

pub(super) fn rect(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect { origin: Point::new(rect.x(), rect.y()), size: Point::new(rect.width(), rect.height()) }
}

/// The box within its offset parent, which no slide in progress changes.
pub(super) fn laid_out(element: &HtmlElement) -> Rect {
    let origin = Point::new(element.offset_left().into(), element.offset_top().into());
    Rect { origin, size: Point::new(element.offset_width().into(), element.offset_height().into()) }
}

/// Screen pixels for each of the element's own, after every ancestor's transform and zoom.
pub(super) fn scale(element: &HtmlElement, seen: Point) -> Point {
    let own = laid_out(element).size;
    // The element's own size is rounded, so a small difference is no scale, and the longer side
    // gives the better figure.
    let ratio = |seen: f64, own: f64| {
        if (seen - own).abs() < 1.0 || seen * own == 0.0 { 1.0 } else { seen / own }
    };
    let longer = if own.x > own.y { ratio(seen.x, own.x) } else { ratio(seen.y, own.y) };
    let side = |seen: f64, own: f64| {
        if (seen / longer - own).abs() < 1.0 { longer } else { ratio(seen, own) }
    };
    Point::new(side(seen.x, own.x), side(seen.y, own.y))
}

pub(super) fn scroll_position(element: &Element) -> Point {
    Point::new(modern(element).scroll_left(), modern(element).scroll_top())
}

/// Scrolls at once, whatever `scroll-behavior` says, and returns how far it went.
pub(super) fn scroll_by(element: &Element, by: Point) -> Point {
    let (before, options) = (scroll_position(element), ScrollToOptions::new());
    options.set_left(by.x);
    options.set_top(by.y);
    options.set_behavior(ScrollBehavior::Instant);
    element.scroll_by_with_scroll_to_options(&options);
    scroll_position(element) - before
}

/// The parent as rendered, through slots and shadow roots.
pub(super) fn parent(element: &Element) -> Option<Element> {
    let host = || Some(element.parent_node()?.dyn_into::<ShadowRoot>().ok()?.host());
    modern(element).assigned_slot().or_else(|| element.parent_element()).or_else(host)
}

pub(super) fn closest(element: &Element, selector: &str) -> Option<HtmlElement> {
    Some(element.closest(selector).ok()??.unchecked_into())
}

pub(super) fn is(element: &Element, selector: &str) -> bool {
    element.matches(selector).unwrap_or(false)
}

pub(super) fn all(root: &Element, selector: &str) -> Vec<HtmlElement> {
    let Ok(found) = root.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|at| Some(found.get(at)?.unchecked_into())).collect()
}

/// The first match that belongs to this row and not to a row nested in it.
pub(super) fn own(row: &HtmlElement, selector: &str) -> Option<HtmlElement> {
    let is_own = |found: &HtmlElement| closest(found, ROW).as_ref() == Some(row);
    let first = row.query_selector(selector).ok()??.unchecked_into();
    if is_own(&first) { Some(first) } else { all(row, selector).into_iter().find(is_own) }
}

/// The identity that a row's attributes give.
pub(crate) fn item_id(row: &Element) -> Option<crate::ItemId> {
    let id = row.get_attribute("data-id")?;
    Some(crate::ItemId::from_parts(&row.get_attribute("data-group").unwrap_or_default(), &id))
}

pub(super) fn target(event: &Event) -> Option<HtmlElement> {
    Some(event.target()?.dyn_into::<Element>().ok()?.unchecked_into())
}

/// The element that was really hit, inside any open shadow root.
pub(super) fn deep_target(event: &Event) -> Option<HtmlElement> {
    Some(event.composed_path().get(0).dyn_into::<Element>().ok()?.unchecked_into())
}

/// The focused element of the document or shadow root that `near` is in.
pub(super) fn focused(near: &Element) -> Option<HtmlElement> {
    Some(modern(&near.get_root_node()).active_element()?.unchecked_into())
}

pub(super) fn focus(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    element.focus_with_options(&options).ok();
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

pub(super) fn create(near: &Element, tag: &str) -> Option<HtmlElement> {
    Some(near.owner_document()?.create_element(tag).ok()?.unchecked_into())
}

/// An attribute that is removed when this is dropped.
pub(crate) struct Mark(Element, &'static str);

impl Mark {
    pub(super) fn new(element: &Element, name: &'static str, value: &str) -> Self {
        set(element, name, value);
        Self(element.clone(), name)
    }
}

impl Drop for Mark {
    fn drop(&mut self) {
        put(&self.0, self.1, None);
    }
}
