//! Small helpers that query and change elements.

use wasm_bindgen::JsCast;
use web_sys::{
    Element, FocusOptions, HtmlElement, Node, ScrollBehavior, ScrollToOptions, ShadowRoot,
};

use super::bindings::{self, literal};
use crate::{
    collections::CollectVec,
    drag::{Point, Rect},
};

pub(super) const FOLDED: &str = "[data-sortable-content][hidden]";

pub(crate) fn document() -> Option<web_sys::Document> {
    web_sys::window()?.document()
}

/// The window that a node is shown in. In an iframe, that is the iframe's.
pub(crate) fn window(near: &Node) -> Option<web_sys::Window> {
    near.owner_document()?.default_view()
}

/// Its bounding box on screen, as `getBoundingClientRect` gives it.
pub(crate) fn rect(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect { origin: Point::new(rect.x(), rect.y()), size: Point::new(rect.width(), rect.height()) }
}

/// In the element's own pixels, rounded.
pub(crate) fn offset_size(element: &HtmlElement) -> Point {
    Point::new(element.offset_width().into(), element.offset_height().into())
}

/// The box inside its borders and scroll bars, in its own pixels.
pub(super) fn client_rect(element: &Element) -> Rect {
    Rect {
        origin: Point::new(element.client_left().into(), element.client_top().into()),
        size: Point::new(element.client_width().into(), element.client_height().into()),
    }
}

pub(super) fn scroll_position(element: &Element) -> Point {
    Point::new(with_bindings(element).scroll_left(), with_bindings(element).scroll_top())
}

/// Scrolls at once, whatever `scroll-behavior` says, and returns how far it went.
pub(crate) fn scroll_by(element: &Element, by: Point) -> Point {
    let before = scroll_position(element);
    let options = ScrollToOptions::new();
    options.set_behavior(ScrollBehavior::Instant);
    options.set_left(by.x);
    options.set_top(by.y);
    element.scroll_by_with_scroll_to_options(&options);
    scroll_position(element) - before
}

/// The element and then its ancestors as rendered, through `<slot>` elements and shadow roots.
pub(crate) fn ancestry(element: &HtmlElement) -> impl Iterator<Item = HtmlElement> + use<> {
    std::iter::successors(Some(element.clone()), |element| {
        let parent =
            element.assigned_slot().map(Element::from).or_else(|| element.parent_element());
        let parent = parent.or_else(|| Some(as_shadow_root(element.parent_node()?)?.host()));
        parent.map(JsCast::unchecked_into)
    })
}

pub(super) fn as_shadow_root(node: Node) -> Option<ShadowRoot> {
    let is_fragment = node.node_type() == Node::DOCUMENT_FRAGMENT_NODE;
    let root: ShadowRoot = node.unchecked_into();
    (is_fragment && !root.host().is_undefined()).then_some(root)
}

fn with_bindings(element: &Element) -> &bindings::Element {
    element.unchecked_ref()
}

pub(crate) fn closest(element: &Element, selector: &'static str) -> Option<HtmlElement> {
    with_bindings(element).closest(literal(selector)).ok()?
}

pub(crate) fn matches(element: &Element, selector: &'static str) -> bool {
    with_bindings(element).matches(literal(selector)).unwrap_or(false)
}

/// Folded content that a search can find keeps a layout, so its size does not tell this.
pub(crate) fn is_folded_away(element: &Element) -> bool {
    closest(element, FOLDED).is_some()
}

pub(super) fn query(root: &Element, selector: &'static str) -> Option<HtmlElement> {
    with_bindings(root).query_selector(literal(selector)).ok()?
}

pub(crate) fn query_all(root: &Element, selector: &'static str) -> Vec<HtmlElement> {
    let Ok(found) = with_bindings(root).query_selector_all(literal(selector)) else {
        return Vec::new();
    };
    (0..found.length()).filter_map(|index| Some(found.get(index)?.unchecked_into())).collect_vec()
}

/// The topmost element at a point on screen, apart from what is being dragged.
pub(crate) fn top_at(near: &Node, at: Point) -> Option<HtmlElement> {
    let all =
        near.get_root_node().unchecked_ref::<bindings::Root>().elements_from_point(at.x, at.y);
    let is_dragged =
        |it: &HtmlElement| closest(it, "[data-dragging],[data-sortable-preview]").is_some();
    all.ok()?.iter().map(JsCast::unchecked_into).find(|it| !is_dragged(it))
}

/// Goes on from [`top_at`] into open shadow roots.
pub(crate) fn innermost_at(top: &HtmlElement, at: Point) -> HtmlElement {
    let inner =
        top.shadow_root().and_then(|root| top_at(&root, at).filter(|it| root.contains(Some(it))));
    inner.map_or_else(|| top.clone(), |inner| innermost_at(&inner, at))
}

/// The focused element of the document or shadow root that `near` is in.
pub(crate) fn focused(near: &Node) -> Option<HtmlElement> {
    near.get_root_node().unchecked_ref::<bindings::Root>().active_element()
}

/// The focused element, if it is this one or inside it.
pub(crate) fn focus_within(element: &Element) -> Option<HtmlElement> {
    focused(element).filter(|focus| element.contains(Some(focus)))
}

/// Focuses without scrolling.
pub(crate) fn focus(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.focus_with_options(&options);
}

/// Sends the pointer's events to this element. It fails only if the pointer is no longer down.
pub(crate) fn capture_pointer(element: &Element, pointer: i32) {
    _ = element.set_pointer_capture(pointer);
}

pub(crate) fn get(element: &Element, name: &'static str) -> Option<String> {
    with_bindings(element).get_attribute(literal(name))
}

pub(crate) fn has(element: &Element, name: &'static str) -> bool {
    with_bindings(element).has_attribute(literal(name))
}

pub(crate) fn set(element: &Element, name: &'static str, value: &str) {
    with_bindings(element).set_attribute(literal(name), value);
}

/// [`set`] for a value that is the same in every row.
pub(crate) fn set_fixed(element: &Element, name: &'static str, value: &'static str) {
    with_bindings(element).set_fixed_attribute(literal(name), literal(value));
}

/// Sets the attribute, or with `None` removes it.
pub(crate) fn put(element: &Element, name: &'static str, value: Option<&str>) {
    match value {
        Some(value) => set(element, name, value),
        None => _ = element.remove_attribute(name),
    }
}

pub(crate) fn create(tag: &str, attributes: &[(&'static str, &str)]) -> Option<HtmlElement> {
    let element = document()?.create_element(tag).ok()?;
    for (name, value) in attributes {
        set(&element, name, value);
    }
    Some(element.unchecked_into())
}

/// The nearest dialog or fullscreen element around `near`, or else the body. A modal dialog hides
/// all that is outside it from assistive technology, so what a list adds to the page goes in here.
pub(super) fn dialog_or_body(near: &HtmlElement) -> Option<HtmlElement> {
    ancestry(near)
        .find(|outer| matches(outer, "dialog,[role=dialog],[aria-modal=true],:fullscreen,body"))
}
