//! Reads a row's label from its content, and gives its controls their accessible names.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};

use crate::{
    Text,
    dom::{
        element,
        rows::{Row, markers},
    },
};

const TITLE: &str = "[data-sortable-title],h1,h2,h3,h4,h5,h6";
const NOT_LABEL: &str = "[data-sortable],[aria-hidden=true],select,textarea,style,script,\
    [data-sortable-collapse],[data-sortable-content]";
const COLLAPSIBLE: &str = "[data-sortable-collapse],[data-sortable-content]";
const NAMED: &str = "[data-sortable-named]";
/// The roles that may have `aria-selected`. A list item may not, and screen readers ignore it on a
/// plain table's row.
const SELECTABLE: &str = "[role=option],[role=treeitem],[role=tab],[role=gridcell],\
    :is([role=grid],[role=treegrid]) :is(tr,[role=row])";
const MAX_LABEL_CHARS: usize = 80;

/// The row's heading, else its first text. The library's controls are no part of it, except that a
/// collapse trigger may hold the only text above the content.
pub(crate) fn read(row: &HtmlElement) -> Option<String> {
    let text_of = |part| first_text(part, false).or_else(|| first_text(part, true));
    let title = markers::find_own(row, TITLE);
    let label = title.as_deref().and_then(text_of).or_else(|| text_of(row))?;
    Some(label.chars().take(MAX_LABEL_CHARS).collect())
}

fn may_be_label(part: &Element, in_collapsible: bool) -> bool {
    (in_collapsible && element::matches(part, COLLAPSIBLE))
        || !(element::matches(part, markers::CONTROL) || element::matches(part, NOT_LABEL))
}

/// The text of the first element that directly contains any, or failing that an image's `alt`.
fn first_text(parent: &Element, in_collapsible: bool) -> Option<String> {
    let mut text = String::new();
    let mut has_own_text = false;
    for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
        match node.node_type() {
            Node::TEXT_NODE => {
                let piece = node.node_value().unwrap_or_default();
                has_own_text |= !piece.trim_ascii().is_empty();
                text += &piece;
            }
            Node::ELEMENT_NODE if may_be_label(node.unchecked_ref(), in_collapsible) => {
                text += &first_text(node.unchecked_ref(), in_collapsible).unwrap_or_default();
            }
            _ => {}
        }
        if !has_own_text && !text.trim_ascii().is_empty() {
            break;
        }
    }
    match text.trim_ascii() {
        "" => element::get(parent, "alt").filter(|alt| !alt.is_empty()),
        text => Some(text.into()),
    }
}

/// Counts the `aria-label`s that the server rendered as the library's, so that it may replace them.
pub(crate) fn claim_server_names(row: &Row) {
    for control in element::query_all(&row.element, NAMED) {
        row.attributes.claim(&control, "aria-label");
    }
}

/// Names the row's controls, and makes the row itself focusable if it has no handle.
pub(crate) fn name_controls(row: &Row, label: &str, translate: &dyn Fn(Text<'_>) -> String) {
    let (attributes, flags, activator) = (&row.attributes, row.flags.get(), row.activator());
    let has_handle = activator != row.element;
    attributes.forget_outside(&row.element);

    let has_aria_selected =
        (flags.selected || flags.selectable) && element::matches(&row.element, SELECTABLE);
    let aria_selected = if flags.selected { "true" } else { "false" };
    attributes.put(&row.element, "aria-selected", has_aria_selected.then_some(aria_selected));
    // With the focus on a handle, screen readers do not read the row's `aria-selected`. The
    // handle's name then says that the row is selected, or failing that its description does.
    let mut is_selection_unsaid = flags.selected && (has_handle || !has_aria_selected);
    for control in element::query_all(&row.element, NAMED) {
        // Most rows have no other control than the handle, which needs no more questions.
        let is_handle = control == activator;
        if !is_handle && !markers::is_own(&row.element, &control) {
            continue;
        }
        let says_selection = flags.selected && is_handle;
        let kind = if is_handle { None } else { element::get(&control, "data-sortable-named") };
        let name = match kind.as_deref() {
            Some("menu") => translate(Text::Menu(label)),
            Some("splitter") => translate(Text::Resize(label)),
            Some("collapse") => translate(Text::Collapse(label)),
            _ if says_selection => translate(Text::SelectedName(&translate(Text::Handle(label)))),
            _ => translate(Text::Handle(label)),
        };
        if attributes.put(&control, "aria-label", Some(&name)) && says_selection {
            is_selection_unsaid = false;
        }
    }
    describe(row, &activator, is_selection_unsaid, translate);

    if has_handle {
        attributes.put(&activator, "aria-disabled", flags.disabled.then_some("true"));
        attributes.put(&row.element, "aria-description", None);
    }
    if has_handle == element::has(&row.element, "data-sortable-whole") {
        element::put(&row.element, "data-sortable-whole", (!has_handle).then_some(""));
        attributes.put(&row.element, "tabindex", (!has_handle).then_some("0"));
    }
}

fn describe(
    row: &Row,
    activator: &Element,
    says_selection: bool,
    translate: &dyn Fn(Text<'_>) -> String,
) {
    let selection = says_selection.then(|| translate(Text::IsSelected));
    let has_instructions = row.has_instructions.get() && !row.flags.get().disabled;
    let instructions = has_instructions.then(|| translate(Text::Instructions));
    let sentences = [selection, row.place.borrow().clone(), instructions].into_iter().flatten();
    let description = sentences.reduce(|all, next| format!("{all} {next}"));
    let is_wanted = description.is_some() && !element::has(activator, "aria-describedby");
    row.attributes.put(
        activator,
        "aria-description",
        if is_wanted { description.as_deref() } else { None },
    );
}

/// A name as it is compared with typed letters. JavaScript lowercases every script, so the wasm
/// needs no Unicode tables for it.
pub(crate) fn lower_case(text: &str) -> String {
    js_sys::JsString::from(text.trim_ascii()).to_lower_case().into()
}
