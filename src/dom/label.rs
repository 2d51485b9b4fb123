//! What a row is called, and the names of its controls.

use std::rc::Rc;

use js_sys::Array;
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Element, HtmlElement, MutationObserver, MutationRecord, Node};

use super::{
    element, js,
    stage::{RowNode, Stage},
};
use crate::{ItemId, Text};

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
        let handle = element::own(&row.element, element::HANDLE);
        if handle.is_none() != row.element.has_attribute("data-sortable-whole") {
            element::put(&row.element, "data-sortable-whole", handle.is_none().then_some(""));
            element::put(&row.element, "tabindex", handle.is_none().then_some("0"));
        }
        handle.inspect(|handle| {
            element::put(handle, "aria-disabled", row.facts.get().fixed.then_some("true"))
        });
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

/// Names a row's controls again when its content changes: a title is edited or loads, or a handle
/// comes or goes.
pub(super) struct Watcher {
    observer: MutationObserver,
    _callback: Closure<dyn Fn(Array)>,
}

impl Watcher {
    pub(super) fn new(stage: &Rc<Stage>, list: &HtmlElement) -> Option<Self> {
        let stage = Rc::downgrade(stage);
        let callback = Closure::<dyn Fn(Array)>::new(move |records: Array| {
            let Some(stage) = stage.upgrade() else { return };
            let mut last = None;
            for record in records.iter() {
                let row = changed_element(record.unchecked_ref())
                    .and_then(|changed| stage.row_around(&changed));
                if let Some(row) =
                    row.filter(|row| last.replace(Rc::as_ptr(row)) != Some(Rc::as_ptr(row)))
                {
                    stage.name_controls(&row);
                }
            }
        });
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        let options =
            js::object(&["subtree", "childList", "characterData"].map(|name| (name, true.into())));
        observer.observe_with_options(list, options.unchecked_ref()).ok()?;
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

fn changed_element(record: &MutationRecord) -> Option<Element> {
    let node = record.target()?;
    let changed = node.dyn_ref().cloned().or_else(|| node.parent_element())?;
    // Rows that come and go in a list are no change to the row around it.
    Some(changed).filter(|changed| !element::is(changed, "[data-sortable]"))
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
