//! Elements that keep a row's space in its list while the row is out of the flow.

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};

use crate::{
    dom::{
        element,
        measure::coordinates,
        style::css::{self, Computed, px},
    },
    drag::Transform,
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
];

pub(crate) trait PlaceholderFactory: Sync {
    /// Makes an element to take the row's space, without adding it to the page. `to_screen` maps
    /// the list's own pixels to the screen.
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<RowPlaceholder>;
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

/// For an app that chooses its rows' tags: a table row's placeholder needs cells.
pub(crate) struct TablePlaceholder;

impl PlaceholderFactory for TablePlaceholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<RowPlaceholder> {
        if !element::matches(row, "tr") {
            return BoxPlaceholder.make(row, to_screen);
        }
        let placeholder = placeholder("tr")?;
        // The row's cells may be what holds the columns at their widths.
        for cell in cells(row) {
            let copy = element::create("td", &[])?;
            element::put(&copy, "colspan", cell.get_attribute("colspan").as_deref());
            copy_styles(&Computed::of(&cell), &copy, &["display", "border-top", "border-bottom"]);
            let width = &px(coordinates::rect_in(to_screen, &cell).size.x);
            let size = [
                ("padding", "0"),
                ("box-sizing", "border-box"),
                ("width", width),
                ("min-width", width),
            ];
            css::set(&copy, &size);
            placeholder.append_child(&copy).ok()?;
        }
        sized_like(row, placeholder, to_screen)
    }
}

/// A copy of the row, which stays in a palette while the row itself is dragged.
pub(crate) struct TwinPlaceholder;

impl PlaceholderFactory for TwinPlaceholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<RowPlaceholder> {
        let twin: HtmlElement = row.clone_node_with_deep(true).ok()?.unchecked_into();
        for name in ["data-sortable-item", "data-id", "data-dragging"] {
            element::put(&twin, name, None);
        }
        for part in element::query_all(&twin, "*").iter().chain([&twin]) {
            make_inert(part);
        }
        for (name, value) in [("data-sortable-twin", ""), ("inert", ""), ("aria-hidden", "true")] {
            element::set(&twin, name, value);
        }
        sized_like(row, twin, to_screen)
    }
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

pub(super) fn cells(row: &HtmlElement) -> Vec<HtmlElement> {
    if element::matches(row, "tr") { element::query_all(row, ":scope>*") } else { Vec::new() }
}

fn placeholder(tag: &str) -> Option<HtmlElement> {
    element::create(tag, &[("data-sortable-placeholder", ""), ("aria-hidden", "true")])
}

fn sized_like(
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

fn copy_styles(from: &Computed, to: &HtmlElement, names: &[&'static str]) {
    for (name, value) in from.all(names) {
        css::set(to, &[(name, &value)]);
    }
}
