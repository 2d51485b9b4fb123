//! The lists and rows of one component, as they are in the page.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    collections::HashMap,
    rc::{Rc, Weak},
    sync::Arc,
};

use gloo_events::EventListener;
use web_sys::{HtmlElement, Node};

use super::{
    Facts, Host, ListSpec, Rendered, announcer::Announcer, element, input::Gesture, session::Drag,
    styles, windowing::Window,
};
use crate::{ItemId, ListId, Position, Text};

pub(crate) struct Stage {
    pub(super) host: Arc<dyn Host>,
    lists: RefCell<Vec<Rc<ListNode>>>,
    pub(super) rows: RefCell<HashMap<ItemId, Rc<RowNode>>>,
    pub(super) gesture: Gesture,
    pub(super) drag: Drag,
    pub(super) announcer: Announcer,
    pub(super) animations: RefCell<Vec<web_sys::Animation>>,
    pub(super) upkeep: super::rows::Upkeep,
}

pub(crate) struct ListNode {
    pub(crate) spec: ListSpec,
    pub(super) element: HtmlElement,
    /// The node that follows the last row.
    pub(super) end: Node,
    /// The rendered rows, from the index `first` of `total`.
    pub(super) rows: RefCell<Vec<Rc<RowNode>>>,
    /// The held row, while it is outside a virtual list's window.
    pub(super) pinned: RefCell<Option<Rc<RowNode>>>,
    pub(super) first: Cell<usize>,
    pub(super) total: Cell<usize>,
    pub(super) empty: RefCell<Option<Rendered>>,
    pub(super) window: Option<Box<dyn Window>>,
    _listeners: Vec<EventListener>,
    _labels: Option<super::label::Watcher>,
}

pub(crate) struct RowNode {
    pub(super) id: ItemId,
    pub(super) element: HtmlElement,
    pub(super) list: RefCell<Weak<ListNode>>,
    pub(super) index: Cell<usize>,
    pub(super) facts: Cell<Facts>,
    /// Taken when the row goes, which frees its view even while a drag still refers to the row.
    pub(super) view: Cell<Option<Box<dyn Any>>>,
}

impl RowNode {
    pub(super) fn list(&self) -> Option<Rc<ListNode>> {
        self.list.borrow().upgrade()
    }

    /// What takes the focus for this row: its handle, or else the row itself.
    pub(super) fn grip(&self) -> HtmlElement {
        element::own(&self.element, element::HANDLE).unwrap_or_else(|| self.element.clone())
    }
}

impl ListNode {
    pub(super) fn rows(&self) -> Vec<Rc<RowNode>> {
        self.rows.borrow().clone()
    }

    pub(super) fn all_rows(&self) -> Vec<Rc<RowNode>> {
        self.rows.borrow().iter().chain(&*self.pinned.borrow()).cloned().collect()
    }

    pub(super) fn row(&self, index: usize) -> Option<Rc<RowNode>> {
        self.rows.borrow().get(index.checked_sub(self.first.get())?).cloned()
    }

    pub(super) fn holds(self: &Rc<Self>, row: &RowNode) -> bool {
        row.list.borrow().as_ptr() == Rc::as_ptr(self)
    }
}

impl Stage {
    pub(crate) fn new(host: Arc<dyn Host>) -> Rc<Self> {
        Rc::new(Self {
            host,
            lists: RefCell::default(),
            rows: RefCell::default(),
            gesture: Gesture::default(),
            drag: Drag::default(),
            announcer: Announcer::default(),
            animations: RefCell::default(),
            upkeep: Default::default(),
        })
    }

    /// Makes `element` a list. `served` are rows that the server rendered, in their order there;
    /// with `None` the rows are built now.
    pub(crate) fn attach(
        self: &Rc<Self>,
        spec: ListSpec,
        element: HtmlElement,
        end: Node,
        served: Option<super::Served>,
    ) -> Rc<ListNode> {
        if !matches!(spec.role, super::ListRole::Zone(_)) {
            element::set(&element, "data-sortable", "");
        }
        if spec.id.parent().is_none() {
            // The list may not be in the page yet, and is most likely bound for the document.
            element
                .owner_document()
                .and_then(|document| document.document_element())
                .inspect(styles::adopt_base_sheet);
        }
        let list = Rc::new_cyclic(|list| ListNode {
            window: spec.window.as_ref().map(|make| make(self, &element)),
            _listeners: self.listen_to_list(list, &element),
            _labels: spec
                .id
                .parent()
                .is_none()
                .then(|| super::label::Watcher::new(self, &element))
                .flatten(),
            spec,
            element,
            end,
            rows: RefCell::default(),
            pinned: RefCell::default(),
            first: Cell::new(0),
            total: Cell::new(0),
            empty: RefCell::default(),
        });
        self.lists.borrow_mut().push(list.clone());
        match served {
            Some(served) => self.adopt(&list, served),
            None => self.fill_new(&list),
        }
        list
    }

    /// Finishes what needs a list to be in the page.
    pub(crate) fn connected(self: &Rc<Self>, list: &ListNode) {
        styles::adopt_base_sheet(&list.element);
        self.refresh(false);
    }

    pub(crate) fn detach(self: &Rc<Self>, list: &Rc<ListNode>) {
        self.leave_list(list);
        self.lists.borrow_mut().retain(|other| !Rc::ptr_eq(other, list));
        for row in list.all_rows().iter().filter(|row| list.holds(row)) {
            self.discard(row);
        }
        list.rows.take();
        list.pinned.take();
        if let Some((empty, _view)) = list.empty.take() {
            empty.remove();
        }
        if self.lists.borrow().is_empty() {
            self.shut_down();
        }
    }

    /// Ends whatever is going on, and leaves nothing behind. Safe to call twice.
    pub(crate) fn shut_down(self: &Rc<Self>) {
        self.upkeep.quietly(&mut || self.abandon_gesture());
        self.stop_animations();
        self.announcer.remove();
    }

    /// A callback that does not keep the stage alive.
    pub(super) fn callback(self: &Rc<Self>, act: fn(&Rc<Self>)) -> Box<dyn Fn()> {
        let stage = Rc::downgrade(self);
        Box::new(move || stage.upgrade().iter().for_each(act))
    }

    pub(crate) fn lists(&self) -> Vec<Rc<ListNode>> {
        self.lists.borrow().clone()
    }

    pub(crate) fn list(&self, id: &ListId) -> Option<Rc<ListNode>> {
        let is_it = |list: &&Rc<ListNode>| {
            list.spec.id == *id && !matches!(list.spec.role, super::ListRole::Zone(_))
        };
        self.lists.borrow().iter().rfind(is_it).cloned()
    }

    pub(super) fn row(&self, id: &ItemId) -> Option<Rc<RowNode>> {
        self.rows.borrow().get(id).cloned()
    }

    /// The innermost row around an element, if it is one of this stage's.
    pub(super) fn row_around(&self, inner: &web_sys::Element) -> Option<Rc<RowNode>> {
        let element = element::closest(inner, element::ROW)?;
        self.row(&element::item_id(&element)?).filter(|row| row.element == element)
    }

    /// The list's label; for a branch, its parent's.
    pub(crate) fn list_label(&self, list: &ListSpec) -> String {
        list.id
            .parent()
            .map(|parent| self.label(parent))
            .or_else(|| self.host.list_label(list))
            .unwrap_or_default()
    }

    /// Announces where a row is, or would be.
    pub(crate) fn say_position(
        &self,
        item: &str,
        others: usize,
        list: &ListSpec,
        slot: usize,
        total: usize,
        text: for<'a> fn(Position<'a>) -> Text<'a>,
    ) {
        if self.upkeep.is_quiet.get() {
            return;
        }
        let list = &self.list_label(list);
        self.say(text(Position { item, others, position: slot + 1, total, list }));
    }

    pub(crate) fn say(&self, text: Text<'_>) {
        if let Some(list) = self.lists().first() {
            self.announcer.say(&list.element, &self.host.text(text));
        }
    }

    /// Whether a list runs against its axis on screen, as a right-to-left one does.
    pub(crate) fn is_reversed(&self, list: &ListNode) -> bool {
        let rects =
            list.rows.borrow().iter().take(2).map(|row| element::laid_out(&row.element)).collect();
        crate::drag::Layout::new(list.spec.orientation, rects, 0, None, Default::default())
            .flow
            .sign
            < 0.0
    }
}
