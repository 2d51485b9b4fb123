//! What a row is called, and the names of its controls.

use std::rc::Rc;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{HtmlElement, Node};

use super::{
    element,
    stage::{RowNode, Stage},
};
use crate::{
    ItemId, Text,
    js::{self, Hook, Object},
};

const TITLE: &str = "[data-sortable-title],h1,h2,h3,h4,h5,h6";
const NOT_LABEL: &str = "[data-sortable-handle],[data-sortable-menu],[data-sortable-popup],\
    [data-sortable],[aria-hidden=true],select,textarea,style,script";
const LONGEST: usize = 80;

impl Stage {
    /// The app's label, else the row's heading, else its first text. Never the id.
    pub(crate) fn label(&self, id: &ItemId) -> String {
        let label = self.host.label(id).or_else(|| read_label(&self.row(id)?.element));
        label.unwrap_or_else(|| self.host.text(Text::Unnamed))
    }

    /// Names the row's controls, and makes the row itself the grip if it has no handle.
    pub(super) fn name_controls(&self, row: &RowNode) {
        let (element, grip) = (&row.element, row.grip());
        let is_whole = grip == *element;
        if is_whole != element::is(element, "[data-sortable-whole]") {
            element::set_if(element, "data-sortable-whole", "", is_whole);
            element::set_if(element, "tabindex", "0", is_whole);
        }
        if !is_whole {
            element::set_if(&grip, "aria-disabled", "true", row.facts.get().fixed);
        }
        let label = self.label(&row.id);
        for control in &element::all(element, "[data-sortable-named]") {
            let name = match control.get_attribute("data-sortable-named").as_deref() {
                _ if !element::is_own(element, control) => continue,
                Some("menu") => Text::Menu(&label),
                Some("collapse") => Text::Collapse(&label),
                _ => Text::Handle(&label),
            };
            element::set(control, "aria-label", &self.host.text(name));
        }
    }

    /// Names a row's controls again when its content changes: a title is edited or loads, or a
    /// handle comes or goes.
    pub(super) fn watch_labels(self: &Rc<Self>, list: &HtmlElement) -> Option<Box<Hook>> {
        let hook = Hook::observer("MutationObserver", Box::new(self.callback(Self::rename)))?;
        hook.observe(list, &js::json(r#"{"subtree":true,"childList":true,"characterData":true}"#));
        Some(hook)
    }

    fn rename(self: &Rc<Self>, records: &JsValue) {
        let mut last = std::ptr::null();
        for record in records.unchecked_ref::<js_sys::Array>().iter() {
            let changed = element::target(&record)
                .or_else(|| record.field("target").element("parentElement"));
            // Rows that come and go in a list are no change to the row around it.
            if let Some(changed) =
                changed.filter(|changed| !element::is(changed, "[data-sortable]"))
                && let Some(row) = self.row_around(&changed)
                && std::mem::replace(&mut last, Rc::as_ptr(&row)) != last
            {
                self.name_controls(&row);
            }
        }
    }
}

fn read_label(row: &HtmlElement) -> Option<String> {
    let mut text = element::own(row, TITLE).map(|title| first_text(&title)).unwrap_or_default();
    if text.is_empty() {
        text = first_text(row);
    }
    let end = (0..text.len()).filter(|&at| text.is_char_boundary(at)).nth(LONGEST);
    text.get(..end.unwrap_or(text.len())).filter(|text| !text.is_empty()).map(String::from)
}

/// The text of the first element that has any of its own, or failing that an image's or field's.
fn first_text(parent: &HtmlElement) -> String {
    let (mut text, mut is_own, mut next) = (String::new(), false, parent.first_child());
    while let Some(node) = next.filter(|_| is_own || text.trim_ascii().is_empty()) {
        text += &match node.node_type() {
            Node::TEXT_NODE => {
                let piece = node.string("data");
                is_own |= !piece.trim_ascii().is_empty();
                piece
            }
            Node::ELEMENT_NODE if !element::is(node.unchecked_ref(), NOT_LABEL) => {
                first_text(node.unchecked_ref())
            }
            _ => String::new(),
        };
        next = node.next_sibling();
    }
    match text.trim_ascii() {
        "" => parent.get_attribute("alt").unwrap_or_default(),
        text => text.into(),
    }
}
