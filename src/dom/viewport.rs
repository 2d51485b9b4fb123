//! The window that an element is shown in. For a list in an iframe, that is the iframe's.

use wasm_bindgen::JsCast;
use web_sys::{EventTarget, HtmlElement, Node, ScrollBehavior, ScrollIntoViewOptions};

use super::{
    bindings::{self, VisualViewport},
    element,
    style::css::{self, px},
};
use crate::drag::{Point, Rect};

/// The element whose scroll position is the window's.
pub(super) fn scroller(near: &Node) -> Option<HtmlElement> {
    near.owner_document()?.scrolling_element().map(JsCast::unchecked_into)
}

/// The layout viewport: the window, less its scroll bars.
pub(crate) fn layout(near: &Node) -> Rect {
    let size = scroller(near).map_or(Point::ZERO, |root| element::client_rect(&root).size);
    Rect { origin: Point::ZERO, size }
}

/// The part of the layout viewport that a pinch zoom or an on-screen keyboard leaves in sight.
pub(crate) fn visual(near: &Node) -> Rect {
    let rect = |view: VisualViewport| Rect {
        origin: Point::new(view.offset_left(), view.offset_top()),
        size: Point::new(view.width(), view.height()),
    };
    visual_viewport(near).map_or_else(|| layout(near), rect)
}

/// Where the `scroll` events of the visual viewport arrive.
pub(crate) fn visual_events(near: &Node) -> Option<EventTarget> {
    visual_viewport(near).map(Into::into)
}

fn visual_viewport(near: &Node) -> Option<VisualViewport> {
    element::window(near)?.unchecked_ref::<bindings::Window>().visual_viewport()
}

/// Moves the visual viewport within the layout viewport. Returns whether it moved.
pub(super) fn pan(root: &HtmlElement, by: Point) -> bool {
    let before = visual(root);
    let wanted = before.moved(by);
    let Rect { origin, size } = wanted.moved(wanted.offset_into(&layout(root)));
    // No call pans it directly, but it follows an element that is scrolled into view.
    if (origin - before.origin).length() >= 1.0
        && let Some(target) = element::create("div", &[])
    {
        let inset = format!("{} auto auto {}", px(origin.y), px(origin.x));
        let (width, height) = (px(size.x), px(size.y));
        css::set(
            &target,
            &[("position", "fixed"), ("inset", &inset), ("width", &width), ("height", &height)],
        );
        _ = root.append_child(&target);
        let options = ScrollIntoViewOptions::new();
        options.set_behavior(ScrollBehavior::Instant);
        target.scroll_into_view_with_scroll_into_view_options(&options);
        target.remove();
    }
    visual(root) != before
}
