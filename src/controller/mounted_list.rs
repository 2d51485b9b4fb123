//! A list that is in the page, with its listeners.

use std::{
    cell::{Cell, RefCell},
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
    pub(super) total: Cell<Option<usize>>,
    pub(super) empty_view: Cell<Option<Rendered>>,
    pub(super) virtual_list: Option<Box<dyn VirtualList>>,
    pub(super) parked: RefCell<Option<ParkedRow>>,
    _watchers: Option<Watchers>,
}

struct Watchers {
    _events: Vec<listen::Listener>,
    _content: Option<MutationWatcher>,
}

impl MountedList {
    pub(super) fn new(
        spec: Arc<ListSpec>,
        element: HtmlElement,
        end: Node,
        sender: &Sender,
    ) -> Self {
        let has_listeners = !spec.is_branch && spec.role != ListRole::Zone;
        Self {
            _watchers: has_listeners.then(|| watch(&spec.id, &element, sender)),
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
}

fn watch(list: &ListId, element: &HtmlElement, sender: &Sender) -> Watchers {
    element::set(element, "data-sortable", "");
    // The list may not be in the page yet, so its root is unknown. Most likely it is the document.
    if let Some(body) = element::document().and_then(|document| document.body()) {
        css::adopt_base_sheet(&body);
    }
    let (send, list) = (sender.clone(), list.clone());
    let handler: Handler = Rc::new(move |event| send(Input::InList(list.clone(), event)));
    let send = sender.clone();
    let changed = Box::new(move |nodes| send(Input::ContentChanged(nodes)));
    Watchers {
        _events: listen::on(element, LIST_EVENTS, &handler),
        _content: MutationWatcher::of_content(element, changed),
    }
}
