//! A list that is in the page, with its listeners.

use std::{
    cell::{Cell, OnceCell, RefCell},
    rc::Rc,
    sync::Arc,
};

use leptos::prelude::untrack;
use web_sys::{HtmlElement, Node};

use super::{
    input::{Input, Sender},
    rendering::{ParkedRow, VirtualList},
    spec::ListSpec,
};
use crate::{
    ListId,
    dom::{
        element,
        events::listen::{self, Handler, MutationWatcher},
        rows::{List, Rendered},
        style::css,
    },
    list::ListRole,
};

const LIST_EVENTS: &[&str] = &["pointerdown", "click", "keydown", "keyup", "focusin", "touchmove"];

pub(crate) struct MountedList {
    pub(crate) spec: Arc<ListSpec>,
    pub(crate) dom: Rc<List>,
    /// How many items it has, rendered or not. `None` until its first render.
    total: Cell<Option<usize>>,
    pub(super) empty_view: Cell<Option<Rendered>>,
    pub(super) virtual_list: Option<Box<dyn VirtualList>>,
    pub(super) parked: RefCell<Option<ParkedRow>>,
    _listeners: Vec<listen::Listener>,
    content_watcher: OnceCell<Option<MutationWatcher>>,
}

impl MountedList {
    pub(super) fn new(
        spec: Arc<ListSpec>,
        element: HtmlElement,
        end: Node,
        sender: &Sender,
    ) -> Self {
        Self {
            _listeners: if listens(&spec) {
                listen_on(&spec.id, &element, sender)
            } else {
                Vec::new()
            },
            content_watcher: OnceCell::new(),
            virtual_list: spec
                .virtualizer
                .as_ref()
                .map(|virtualizer| virtualizer.attach(&element, sender)),
            dom: Rc::new(List::new(spec.id.clone(), untrack(|| spec.orientation()), element, end)),
            total: Cell::new(None),
            empty_view: Cell::new(None),
            parked: RefCell::default(),
            spec,
        }
    }

    pub(super) fn total(&self) -> Option<usize> {
        self.total.get()
    }

    /// Call it once the rows are in place. Their content is watched only from then on, since the browser
    /// would otherwise report each of the first rows.
    pub(super) fn note_rendered(&self, total: usize, sender: &Sender) {
        self.total.set(Some(total));
        if listens(&self.spec) {
            self.content_watcher.get_or_init(|| {
                let send = sender.clone();
                let changed = Box::new(move |nodes| send(Input::ContentChanged(nodes)));
                MutationWatcher::of_content(&self.dom.element, changed)
            });
        }
    }
}

fn listens(spec: &ListSpec) -> bool {
    !spec.is_branch && spec.role != ListRole::Zone
}

fn listen_on(list: &ListId, element: &HtmlElement, sender: &Sender) -> Vec<listen::Listener> {
    element::set(element, "data-sortable", "");
    // The list may not be in the page yet, so its root is unknown. Most likely it is the document.
    if let Some(body) = element::document().and_then(|document| document.body()) {
        css::adopt_base_sheet(&body);
    }
    let (send, list) = (sender.clone(), list.clone());
    let handler: Handler = Rc::new(move |event| send(Input::InList(list.clone(), event)));
    listen::on(element, LIST_EVENTS, &handler)
}
