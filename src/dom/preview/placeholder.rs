//! Elements that keep a row's room while it is out of the flow.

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

/// What decides the room that a row takes, beside its size.
const ROOM: &[&str] = &[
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

pub(crate) trait StandIn: Sync {
    /// An element to take the row's room, not yet in the page. `to_screen` is its list's.
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Substitute>;
}

/// A stand-in, which leaves the page when this is dropped.
pub(crate) struct Substitute {
    pub(super) element: HtmlElement,
    /// An undisplayed sibling, so that the rows after the two stay odd or even for `:nth-child`.
    filler: HtmlElement,
}

impl Substitute {
    fn new(element: HtmlElement) -> Option<Self> {
        // A template is valid in a list, and is not one of its items.
        let tag = if element::is(&element, "tr,div") { &element.local_name() } else { "template" };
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

impl Drop for Substitute {
    fn drop(&mut self) {
        self.remove();
    }
}

/// An empty box.
pub(crate) struct Placeholder;

impl StandIn for Placeholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Substitute> {
        let placeholder = placeholder(if element::is(row, "li") { "li" } else { "div" })?;
        // Gives an inline row's stand-in the same baseline.
        placeholder.set_text_content(Some("\u{200b}"));
        in_room_of(row, placeholder, to_screen)
    }
}

/// For an app that chooses its rows' tags: a table row's placeholder needs cells.
pub(crate) struct TablePlaceholder;

impl StandIn for TablePlaceholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Substitute> {
        if !element::is(row, "tr") {
            return Placeholder.make(row, to_screen);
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
        in_room_of(row, placeholder, to_screen)
    }
}

/// A copy that stands in a palette while its row is away.
pub(crate) struct Twin;

impl StandIn for Twin {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Substitute> {
        let twin: HtmlElement = row.clone_node_with_deep(true).ok()?.unchecked_into();
        for name in ["data-sortable-item", "data-id", "data-dragging"] {
            element::put(&twin, name, None);
        }
        for part in element::all(&twin, "*").iter().chain([&twin]) {
            make_lifeless(part);
        }
        for (name, value) in [("data-sortable-twin", ""), ("inert", ""), ("aria-hidden", "true")] {
            element::set(&twin, name, value);
        }
        in_room_of(row, twin, to_screen)
    }
}

/// A copy must not answer to an id, uncheck a radio of its name, play, or count in a form.
fn make_lifeless(copy: &HtmlElement) {
    for name in ["id", "autofocus", "autoplay"] {
        element::put(copy, name, None);
    }
    if element::is(copy, "input,select,textarea,button,fieldset,output,object,details,[form]") {
        element::put(copy, "name", None);
        // No form has this id, so it belongs to none.
        element::set(copy, "form", "");
    } else if copy.local_name().contains('-') {
        // A custom element may be a control. It keeps its name, which may say what it draws.
        element::set(copy, "form", "");
    }
}

pub(super) fn cells(row: &HtmlElement) -> Vec<HtmlElement> {
    if element::is(row, "tr") { element::all(row, ":scope>*") } else { Vec::new() }
}

fn placeholder(tag: &str) -> Option<HtmlElement> {
    element::create(tag, &[("data-sortable-placeholder", ""), ("aria-hidden", "true")])
}

fn in_room_of(
    row: &HtmlElement,
    stand_in: HtmlElement,
    to_screen: &Transform,
) -> Option<Substitute> {
    let style = Computed::of(row);
    copy_styles(&style, &stand_in, ROOM);
    if style.get("position") == "absolute" {
        copy_styles(&style, &stand_in, &["position", "top", "left", "transform"]);
    }
    let size = coordinates::rect_in(to_screen, row).size;
    css::set(
        &stand_in,
        &[
            ("box-sizing", "border-box"),
            ("flex", "none"),
            ("list-style", "none"),
            ("z-index", "auto"),
            ("width", &px(size.x)),
            ("height", &px(size.y)),
        ],
    );
    Substitute::new(stand_in)
}

fn copy_styles(from: &Computed, to: &HtmlElement, names: &[&'static str]) {
    for (name, value) in from.all(names) {
        css::set(to, &[(name, &value)]);
    }
}
