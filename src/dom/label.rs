//! What a row is called, and the names of its controls.

use web_sys::{HtmlElement, Node};

use super::{
    element,
    stage::{RowNode, Stage},
};
use crate::{ItemId, Text};
use wasm_bindgen::JsCast;

const TITLE: &str = "[data-sortable-title],h1,h2,h3,h4,h5,h6";
const NOT_LABEL: &str = "[data-sortable-handle],[data-sortable-menu],[data-sortable-popup],[data-sortable],[aria-hidden=true],select,textarea,style,script";
const LONGEST: usize = 80;

impl Stage {
    /// The app's label, else the row's heading, else its first text. Never the id.
    pub(crate) fn label(&self, id: &ItemId) -> String {
        let label = self.host.label(id).or_else(|| read_label(&self.row(id)?.element));
        label.unwrap_or_else(|| self.host.text(Text::Unnamed))
    }

    pub(super) fn name_controls(&self, row: &RowNode) {
        let label = self.label(&row.id);
        for control in element::all(&row.element, "[data-sortable-named]") {
            let name = match control.get_attribute("data-sortable-named").as_deref() {
                _ if element::closest(&control, element::ROW).as_ref() != Some(&row.element) => {
                    continue;
                }
                Some("menu") => self.host.text(Text::Menu(&label)),
                Some("collapse") => self.host.text(Text::Collapse(&label)),
                _ => self.host.text(Text::Handle(&label)),
            };
            element::set(&control, "aria-label", &name);
        }
    }
}

fn read_label(row: &HtmlElement) -> Option<String> {
    let title = element::own(row, TITLE);
    let text = title.and_then(|title| first_text(&title)).or_else(|| first_text(row))?;
    Some(text.chars().take(LONGEST).collect())
}

/// The text of the first element that has any of its own, or failing that an image's or field's.
fn first_text(parent: &HtmlElement) -> Option<String> {
    let (mut text, mut is_own) = (String::new(), false);
    for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
        let piece = match node.node_type() {
            Node::TEXT_NODE => {
                node.text_content().inspect(|text| is_own |= !text.trim_ascii().is_empty())
            }
            Node::ELEMENT_NODE if !element::is(node.unchecked_ref(), NOT_LABEL) => {
                first_text(node.unchecked_ref())
            }
            _ => None,
        };
        text += &piece.unwrap_or_default();
        if !is_own && !text.trim_ascii().is_empty() {
            break;
        }
    }
    Some(text.trim_ascii().to_owned())
        .filter(|text| !text.is_empty())
        .or_else(|| parent.get_attribute("alt").filter(|alt| !alt.is_empty()))
}
