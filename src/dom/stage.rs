//! The lists and rows of one component, as they are in the page.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use wasm_bindgen::JsValue;
use web_sys::{HtmlElement, Node};

use super::{
    Facts, Host, ListSpec, Rendered, Settings, announcer::Announcer, element, input::Gesture,
    session::Drag, styles, windowing::Window,
};
use crate::{ItemId, ListId, Position, Text, drag::Point, gather::Gather, js::Hook, map::Map};

/// A list that can be read while the app's code replaces it.
type Shared<T> = RefCell<Rc<Vec<Rc<T>>>>;

pub(crate) struct Stage {
    pub(super) host: Box<dyn Host>,
    pub(super) settings: Settings,
    lists: Shared<ListNode>,
    pub(super) rows: RefCell<Map<ItemId, Rc<RowNode>>>,
    pub(super) gesture: Gesture,
    pub(super) drag: Drag,
    pub(super) announcer: Announcer,
    pub(super) slides: super::flip::Slides,
    pub(super) upkeep: super::rows::Upkeep,
}

pub(crate) struct ListNode {
    pub(crate) spec: Arc<ListSpec>,
    pub(super) element: HtmlElement,
    /// The node that follows the last row.
    pub(super) end: Node,
    /// The rendered rows, from the index `first` of `total`.
    rows: Shared<RowNode>,
    /// The same, with the held row even while it is outside a virtual list's window.
    all_rows: Shared<RowNode>,
    pub(super) first: Cell<usize>,
    pub(super) total: Cell<usize>,
    pub(super) empty: Cell<Option<Rendered>>,
    pub(super) window: Option<Box<dyn Window>>,
    _listener: Box<Hook>,
    _labels: Option<Box<Hook>>,
}

pub(crate) struct RowNode {
    pub(super) id: ItemId,
    pub(super) element: HtmlElement,
    pub(super) list: RefCell<Weak<ListNode>>,
    pub(super) index: Cell<usize>,
    pub(super) facts: Cell<Facts>,
    pub(super) was_moved: Cell<bool>,
    /// Whether a list has taken the row since the rows began to be rearranged.
    pub(super) is_wanted: Cell<bool>,
    /// Taken when the row goes, which frees its view even while a drag still refers to the row.
    pub(super) view: Cell<Option<Box<dyn Any>>>,
}

impl RowNode {
    pub(super) fn list(&self) -> Option<Rc<ListNode>> {
        self.list.borrow().upgrade()
    }

    pub(super) fn set_list(&self, list: Option<&Rc<ListNode>>) {
        self.is_wanted.set(list.is_some());
        self.list.replace(list.map(Rc::downgrade).unwrap_or_default());
    }

    /// What takes the focus for this row: its handle, or else the row itself.
    pub(super) fn grip(&self) -> HtmlElement {
        element::own(&self.element, element::HANDLE).unwrap_or_else(|| self.element.clone())
    }
}

impl ListNode {
    pub(super) fn rows(&self) -> Rc<Vec<Rc<RowNode>>> {
        self.rows.borrow().clone()
    }

    pub(super) fn all_rows(&self) -> Rc<Vec<Rc<RowNode>>> {
        self.all_rows.borrow().clone()
    }

    pub(super) fn set_rows(&self, all: Vec<Rc<RowNode>>, in_window: Vec<Rc<RowNode>>) {
        self.all_rows.replace(Rc::new(all));
        self.rows.replace(Rc::new(in_window));
    }

    pub(super) fn row(&self, index: usize) -> Option<Rc<RowNode>> {
        self.rows().get(index.checked_sub(self.first.get())?).cloned()
    }

    pub(super) fn holds(self: &Rc<Self>, row: &RowNode) -> bool {
        row.list.borrow().as_ptr() == Rc::as_ptr(self)
    }

    /// Whether it runs against its axis on screen, as a right-to-left list does.
    pub(crate) fn is_reversed(&self) -> bool {
        let rects = self.rows().iter().take(2).map(|row| element::laid_out(&row.element)).gather();
        self.spec.layout(rects, 0, None, Point::default()).flow.sign < 0.0
    }
}

impl Stage {
    pub(crate) fn new(host: Box<dyn Host>, settings: Settings) -> Rc<Self> {
        Rc::new(Self {
            host,
            settings,
            lists: RefCell::default(),
            rows: RefCell::default(),
            gesture: Gesture::default(),
            drag: Drag::default(),
            announcer: Announcer::default(),
            slides: Default::default(),
            upkeep: Default::default(),
        })
    }

    /// Makes `element` a list. The caller then fills it, or has it adopt the server's rows.
    pub(crate) fn attach(
        self: &Rc<Self>,
        spec: Arc<ListSpec>,
        element: HtmlElement,
        end: Node,
    ) -> Rc<ListNode> {
        if !spec.is_zone() {
            element::set_all(&element, "data-sortable");
        }
        let is_top = spec.id.parent().is_none();
        if is_top {
            // The list may not be in the page yet, and is most likely bound for the document.
            styles::adopt_base_sheet(&element::document());
        }
        let list = Rc::new_cyclic(|list| ListNode {
            window: spec.window.as_ref().map(|make| make(self, &element)),
            _listener: self.listen_to_list(list, &element),
            _labels: if is_top { self.watch_labels(&element) } else { None },
            spec,
            element,
            end,
            rows: RefCell::default(),
            all_rows: RefCell::default(),
            first: Cell::new(0),
            total: Cell::new(0),
            empty: Cell::default(),
        });
        self.set_attached(&list, true);
        list
    }

    fn set_attached(&self, list: &Rc<ListNode>, is_attached: bool) {
        let mut lists =
            self.lists().iter().filter(|other| !Rc::ptr_eq(other, list)).cloned().gather();
        if is_attached {
            lists.push(list.clone());
        }
        self.lists.replace(Rc::new(lists));
    }

    /// Finishes what needs a list to be in the page.
    pub(crate) fn connected(self: &Rc<Self>, list: &ListNode) {
        styles::adopt_base_sheet(&list.element);
        self.refresh(false);
    }

    pub(crate) fn detach(self: &Rc<Self>, list: &Rc<ListNode>) {
        self.leave_list(list);
        self.set_attached(list, false);
        for row in list.all_rows().iter().filter(|row| list.holds(row)) {
            self.discard(row);
        }
        list.set_rows(Vec::new(), Vec::new());
        if let Some((empty, _view)) = list.empty.take() {
            empty.remove();
        }
        if self.lists().is_empty() {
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
    pub(super) fn callback(
        self: &Rc<Self>,
        act: fn(&Rc<Self>, &JsValue),
    ) -> impl Fn(JsValue) + Clone + use<> {
        let stage = Rc::downgrade(self);
        move |argument| {
            if let Some(stage) = stage.upgrade() {
                act(&stage, &argument);
            }
        }
    }

    pub(crate) fn lists(&self) -> Rc<Vec<Rc<ListNode>>> {
        self.lists.borrow().clone()
    }

    pub(crate) fn list(&self, id: &ListId) -> Option<Rc<ListNode>> {
        self.lists().iter().rfind(|list| list.spec.id == *id && !list.spec.is_zone()).cloned()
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
        match (list.id.parent(), &list.label) {
            (Some(parent), _) => self.label(parent),
            (None, Some(label)) => label.read(),
            (None, None) => String::new(),
        }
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
            self.announcer.say(&list.element, self.host.text(text));
        }
    }
}
