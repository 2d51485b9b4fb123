//! Elements that keep a row's space in its list while the row is out of the flow.

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};

use crate::{
    dom::{
        element,
        measure::coordinates,
        style::css::{self, Computed, px},
    },
    drag::{Point, Transform},
};

/// The properties that decide how much space a row takes, besides its size.
const LAYOUT_PROPERTIES: &[&str] = &[
    "display",
    "margin",
    "padding",
    "border-radius",
    "font-size",
    "line-height",
    "vertical-align",
    "align-self",
    "justify-self",
    "float",
    "clear",
    "grid-column",
    "grid-row",
    "--leptos-sortable-flex",
];

pub(crate) trait PlaceholderFactory: Sync {
    /// Makes an element to take the row's space, without adding it to the page. `to_screen` maps
    /// the list's own pixels to the screen.
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<RowPlaceholder>;

    /// Keeps a table row's columns as wide as they are, before it leaves its table's layout.
    fn pin_cells(
        &self,
        _row: &HtmlElement,
        _to_screen: &Transform,
    ) -> Option<Box<dyn PinnedCells>> {
        None
    }
}

/// The cells of a table row, which keep their widths until this is dropped.
pub(crate) trait PinnedCells {
    /// How far they have moved within the row since they were pinned.
    fn offset(&self) -> Point;
}

/// A placeholder, which leaves the page when this is dropped.
pub(crate) struct RowPlaceholder {
    pub(super) element: HtmlElement,
    /// A hidden sibling. With it two elements are added, so the rows after them stay odd or even
    /// for `:nth-child`.
    filler: HtmlElement,
}

impl RowPlaceholder {
    fn new(element: HtmlElement) -> Option<Self> {
        // A template is valid in a list, and is not one of its items.
        let tag =
            if element::matches(&element, "tr,div") { &element.local_name() } else { "template" };
        let filler = element::create(tag, &[("data-sortable-filler", ""), ("hidden", "")])?;
        _ = filler.style().set_property_with_priority("display", "none", "important");
        Some(Self { element, filler })
    }

    pub(super) fn put_before(&self, next: &Node) {
        if self.filler.next_sibling().as_ref() != Some(next)
            && let Some(parent) = next.parent_node()
        {
            _ = parent.insert_before(&self.element, Some(next));
            _ = parent.insert_before(&self.filler, Some(next));
        }
    }

    pub(super) fn remove(&self) {
        self.element.remove();
        self.filler.remove();
    }
}

impl Drop for RowPlaceholder {
    fn drop(&mut self) {
        self.remove();
    }
}

/// An empty box.
pub(crate) struct BoxPlaceholder;

impl PlaceholderFactory for BoxPlaceholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<RowPlaceholder> {
        let placeholder = placeholder(if element::matches(row, "li") { "li" } else { "div" })?;
        // A zero-width space gives an inline row's placeholder the same baseline as the row.
        placeholder.set_text_content(Some("\u{200b}"));
        sized_like(row, placeholder, to_screen)
    }
}

/// A copy of the row, which stays in a palette while the row itself is dragged.
pub(crate) struct TwinPlaceholder;

impl PlaceholderFactory for TwinPlaceholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<RowPlaceholder> {
        let twin = inert_copy(row)?;
        for name in ["data-sortable-item", "data-id"] {
            element::put(&twin, name, None);
        }
        for (name, value) in [("data-sortable-twin", ""), ("inert", ""), ("aria-hidden", "true")] {
            element::set(&twin, name, value);
        }
        sized_like(row, twin, to_screen)
    }
}

pub(super) fn inert_copy(row: &HtmlElement) -> Option<HtmlElement> {
    let copy: HtmlElement = row.clone_node_with_deep(true).ok()?.unchecked_into();
    element::put(&copy, "data-dragging", None);
    element::query_all(&copy, "*").iter().chain([&copy]).for_each(make_inert);
    Some(copy)
}

/// A copy must not duplicate an id, uncheck a radio button of the same name, take the focus, play
/// media, or be submitted with a form.
fn make_inert(copy: &HtmlElement) {
    for name in ["id", "autofocus", "autoplay"] {
        element::put(copy, name, None);
    }
    if element::matches(copy, "input,select,textarea,button,fieldset,output,object,details,[form]")
    {
        element::put(copy, "name", None);
        // No form has this id, so it belongs to none.
        element::set(copy, "form", "");
    } else if copy.local_name().contains('-') {
        // A custom element may be a control. It keeps its name, which may say what it draws.
        element::set(copy, "form", "");
    }
}

pub(super) fn placeholder(tag: &str) -> Option<HtmlElement> {
    element::create(tag, &[("data-sortable-placeholder", ""), ("aria-hidden", "true")])
}

pub(super) fn sized_like(
    row: &HtmlElement,
    placeholder: HtmlElement,
    to_screen: &Transform,
) -> Option<RowPlaceholder> {
    let style = Computed::of(row);
    copy_styles(&style, &placeholder, LAYOUT_PROPERTIES);
    if style.get("position") == "absolute" {
        copy_styles(&style, &placeholder, &["position", "top", "left", "transform"]);
    }
    let size = coordinates::rect_in(to_screen, row).size;
    css::set(
        &placeholder,
        &[
            ("box-sizing", "border-box"),
            ("flex", "none"),
            ("list-style", "none"),
            ("z-index", "auto"),
            ("width", &px(size.x)),
            ("height", &px(size.y)),
        ],
    );
    RowPlaceholder::new(placeholder)
}

pub(super) fn copy_styles(from: &Computed, to: &HtmlElement, names: &[&'static str]) {
    for (name, value) in from.all(names) {
        css::set(to, &[(name, &value)]);
    }
}
