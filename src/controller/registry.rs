//! The lists and rows that one component has in the page.
//!
//! Lists mount and unmount from inside the app's views, so no `RefCell` here stays borrowed while
//! the app's code runs.

use std::{cell::RefCell, collections::VecDeque, rc::Rc, sync::Arc};

use web_sys::{Element, HtmlElement, Node};

use super::{
    host::Host,
    input::{Input, Sender},
    kind::KindInPage,
    mounted_list::MountedList,
    options::Options,
    spec::ListSpec,
};
use crate::{
    ItemId, ListId, Orientation, Text,
    collections::{CollectVec, HashMap},
    dom::{
        a11y::label,
        element,
        rows::{
            List, Rendered, Row,
            markers::{self, ROW, RowFlags},
        },
    },
    drag::{self, Direction, Point},
    list::{ListPosition, Lists, Selection, Shown},
};

pub(crate) struct Registry {
    pub(super) host: Arc<dyn Host>,
    pub(super) kind: &'static dyn KindInPage,
    pub(super) options: Options,
    pub(super) sender: Sender,
    pub(super) queue: RefCell<VecDeque<Input>>,
    lists: RefCell<HashMap<ListId, Rc<MountedList>>>,
    rows: RefCell<HashMap<ItemId, Rc<Row>>>,
}

/// What the server rendered for a list, hydrated.
#[derive(Default)]
pub(crate) struct HydratedRows {
    pub(crate) rows: Vec<(ItemId, Rendered)>,
    pub(crate) empty: Option<Rendered>,
}

impl Registry {
    pub(super) fn new(
        host: Arc<dyn Host>,
        kind: &'static dyn KindInPage,
        options: Options,
        sender: Sender,
    ) -> Self {
        Self {
            host,
            kind,
            options,
            sender,
            queue: RefCell::default(),
            lists: RefCell::default(),
            rows: RefCell::default(),
        }
    }

    pub(super) fn send(&self, input: Input) {
        (self.sender)(input);
    }

    pub(super) fn is_cancel_waiting(&self) -> bool {
        self.queue.borrow().iter().any(|input| matches!(input, Input::Drag(drag::Input::Cancel)))
    }

    /// Makes `element` a list, in place of any other with its id. A refresh renders its rows.
    pub(super) fn attach(
        &self,
        spec: Arc<ListSpec>,
        element: HtmlElement,
        end: Node,
    ) -> Rc<MountedList> {
        if let Some(old) = self.list(&spec.id) {
            self.detach(&old);
        }
        let list = Rc::new(MountedList::new(spec, element, end, &self.sender));
        self.lists.borrow_mut().insert(list.spec.id.clone(), list.clone());
        list
    }

    /// The list's end marker must be in `element` already.
    pub(super) fn move_list(&self, old: &MountedList, element: HtmlElement) -> Rc<MountedList> {
        let (rows, empty, end) = (old.dom.rows.take(), old.empty_view.take(), &old.dom.end);
        for child in rows.iter().map(|row| &row.element).chain(empty.iter().map(|it| &it.element)) {
            _ = element.insert_before(child, Some(end));
        }
        let list = self.attach(old.spec.clone(), element, end.clone());
        if let Some(total) = old.total() {
            list.note_rendered(total, &self.sender);
        }
        list.dom.window.swap(&old.dom.window);
        list.dom.rows.replace(rows);
        list.empty_view.set(empty);
        list
    }

    /// Takes over the rows that the server rendered, in their order there.
    pub(crate) fn hydrate(&self, list: &MountedList, hydrated: HydratedRows) {
        let (shown, selection) = (self.host.last_shown(), self.host.selection());
        let hydrate = |(index, (item, rendered))| {
            let row = Row::new(item, rendered);
            label::claim_server_names(&row);
            self.add_row(&row, &shown, &*selection);
            row.position.replace(Some(ListPosition { list: list.spec.id.clone(), index }));
            row
        };
        let rows: Vec<_> = hydrated.rows.into_iter().enumerate().map(hydrate).collect();
        list.note_rendered(rows.len(), &self.sender);
        list.dom.window.replace(0..rows.len());
        list.dom.rows.replace(Rc::new(rows));
        list.empty_view.set(hydrated.empty);
    }

    /// Safe to call twice.
    pub(super) fn detach(&self, list: &Rc<MountedList>) {
        if self.list(&list.spec.id).is_none_or(|mounted| !Rc::ptr_eq(&mounted, list)) {
            return;
        }
        self.lists.borrow_mut().remove(&list.spec.id);
        list.dom.attributes.remove_all();
        for row in list.dom.rows.take().iter().filter(|row| row.index_in(&list.spec.id).is_some()) {
            self.remove_row(row);
        }
        if let Some(parked) = list.parked.take() {
            self.remove_row(&parked.row);
        }
        if let Some(empty) = list.empty_view.take() {
            empty.element.remove();
        }
    }

    pub(super) fn add_row(&self, row: &Rc<Row>, shown: &Shown, selection: &dyn Selection) {
        self.rows.borrow_mut().insert(row.item.clone(), row.clone());
        self.update_flags(row, shown, selection);
        self.name_controls(row);
    }

    pub(super) fn remove_row(&self, row: &Rc<Row>) {
        self.forget_row(row);
        row.remove();
    }

    pub(super) fn forget_row(&self, row: &Rc<Row>) {
        if self.row(&row.item).is_some_and(|known| Rc::ptr_eq(&known, row)) {
            self.rows.borrow_mut().remove(&row.item);
        }
    }

    /// Returns whether the row's flags changed.
    pub(super) fn update_flags(&self, row: &Row, shown: &Shown, selection: &dyn Selection) -> bool {
        let flags = RowFlags {
            locked: shown.is_locked(&row.item),
            disabled: !shown.can_move(&row.item),
            selected: selection.contains(&row.item),
            selectable: self.host.is_selectable() && shown.can_select(&row.item),
            matched: shown.is_match(&row.item),
        };
        let has_changed = row.flags.replace(flags) != flags;
        if has_changed {
            flags.show_on(&row.element, &row.attributes);
        }
        has_changed
    }

    pub(super) fn name_controls(&self, row: &Row) {
        let label = self.label(&row.item);
        label::name_controls(row, &label, &|text| self.host.translate(text));
        self.kind.name(&*self.host, row, &label);
        if let Some(tab_order) = self.options.tab_order {
            tab_order.mark(row);
        }
        row.label.replace(label);
    }

    pub(super) fn update_tab_order(&self, focused: Option<&Rc<Row>>) {
        if let Some(tab_order) = self.options.tab_order {
            tab_order.update(&self.lists(), focused);
        }
    }

    pub(crate) fn list(&self, id: &ListId) -> Option<Rc<MountedList>> {
        self.lists.borrow().get(id).cloned()
    }

    /// The list whose virtualizer decides this one's rows, if any does. For a branch that is its tree.
    pub(super) fn virtualized_by(&self, id: &ListId) -> Option<Rc<MountedList>> {
        let own = self.list(id).filter(|list| !list.spec.is_branch);
        own.or_else(|| self.list(&ListId::MAIN)).filter(|list| list.virtual_list.is_some())
    }

    /// Scrolls a virtual list to a position. Returns `false` if the list is not virtual.
    pub(super) fn scroll_virtual_list(&self, to: &ListPosition) -> bool {
        let scroller = self.virtualized_by(&to.list);
        let list = scroller.as_ref().and_then(|list| list.virtual_list.as_ref());
        list.inspect(|list| list.reveal(to))
            .inspect(|_| self.send(Input::Refresh { animate: false }))
            .is_some()
    }

    pub(super) fn is_in_place(&self, at: &ListPosition) -> bool {
        let scroller = self.virtualized_by(&at.list);
        scroller
            .as_ref()
            .and_then(|it| it.virtual_list.as_ref())
            .is_none_or(|it| it.is_in_place(at))
    }

    /// In no particular order.
    pub(crate) fn lists(&self) -> Vec<Rc<MountedList>> {
        self.lists.borrow().values().cloned().collect_vec()
    }

    pub(super) fn list_count(&self) -> usize {
        self.lists.borrow().len()
    }

    /// The lists that are in the page. One inside a hidden row is not, though it is mounted.
    pub(crate) fn dom_lists(&self) -> Vec<Rc<List>> {
        let lists = self.lists.borrow();
        lists
            .values()
            .filter(|list| list.dom.element.is_connected())
            .map(|list| list.dom.clone())
            .collect_vec()
    }

    /// The element of some list that is in the page.
    pub(super) fn any_list(&self) -> Option<HtmlElement> {
        self.lists
            .borrow()
            .values()
            .map(|list| &list.dom.element)
            .find(|it| it.is_connected())
            .cloned()
    }

    pub(crate) fn row(&self, item: &ItemId) -> Option<Rc<Row>> {
        self.rows.borrow().get(item).cloned()
    }

    /// The innermost row around an element, if it is one of this component's.
    pub(crate) fn row_around(&self, inner: &Element) -> Option<Rc<Row>> {
        let element = element::closest(inner, ROW)?;
        self.row(&markers::item_of(&element)?).filter(|row| row.element == element)
    }

    /// The innermost of this component's rows that has the focus in it.
    pub(crate) fn focused_row(&self) -> Option<Rc<Row>> {
        let focus = element::focused(self.any_list()?.as_ref())?;
        element::ancestry(&focus).find_map(|outer| self.row_around(&outer))
    }

    /// A list's element, or if that is folded away, what stands in for it in a drag.
    pub(super) fn seen_as(&self, list: &List) -> HtmlElement {
        self.kind.stand_in(list).unwrap_or_else(|| list.element.clone())
    }

    /// The element to outline or scroll to for a list. For a branch it is the parent's row, since
    /// an empty branch has no box.
    pub(super) fn element_for(&self, list: &ListId) -> Option<HtmlElement> {
        let parent = list.parent().and_then(|parent| self.row(parent));
        parent.map(|row| row.element.clone()).or_else(|| Some(self.list(list)?.dom.element.clone()))
    }

    pub(super) fn with_rules<'a>(&'a self, shown: &'a Shown) -> Lists<'a> {
        Lists { shown, rules: &*self.host, sees_styles: true }
    }

    /// Whether a list runs against its axis, as a right-to-left one does.
    pub(crate) fn is_reversed(&self, list: &ListId) -> bool {
        let Some(list) = self.list(list) else { return false };
        let step = list.dom.step_between_rows();
        let is_reversed = match list.dom.orientation.get() {
            Orientation::Vertical => step.y < 0.0,
            _ => Direction::of(step).sign < 0.0,
        };
        list.dom.is_reversed.set((step != Point::ZERO).then_some(is_reversed));
        is_reversed
    }

    /// The app's label, else the row's heading, else its first text. Never the id.
    pub(crate) fn label(&self, item: &ItemId) -> String {
        let label = self.host.label(item).or_else(|| label::read(&self.row(item)?.element));
        label.unwrap_or_else(|| self.host.translate(Text::Unnamed))
    }

    /// The list's own label, or for a list under an item, that item's label.
    pub(crate) fn list_label(&self, list: &ListId) -> String {
        if let Some(parent) = list.parent() {
            return self.label(parent);
        }
        let label = self.list(list).and_then(|list| list.spec.label.clone());
        label.map_or_else(String::new, |label| label.get().into_owned())
    }
}
