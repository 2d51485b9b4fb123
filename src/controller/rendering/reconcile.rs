//! Brings the rows in the page into line with what is to be shown.

use std::{ops::Range, rc::Rc};

use super::{
    anchoring::Anchoring,
    focus::{self, FocusTarget},
    hidden::HiddenRows,
    parked::ParkedRow,
};
use crate::{
    ItemId, ListId,
    collections::HashSet,
    collections::PushAll,
    controller::{mounted_list::MountedList, registry::Registry},
    dom::{
        element,
        measure::ScrollPositions,
        rows::{Row, reorder},
    },
    list::{ListPosition, Shown},
};

pub(super) struct Reconciler<'a> {
    pub(super) registry: &'a Registry,
    pub(super) shown: &'a Shown,
    /// The held row stays in the page even outside a virtual list's window.
    pub(super) held: Option<&'a Rc<Row>>,
    /// The user moved these, so they and not their neighbours are the ones to re-insert.
    pub(super) moved: &'a HashSet<ItemId>,
    pub(super) hidden: &'a HiddenRows,
    pub(super) anchoring: &'a Anchoring,
    /// The top-level list, if its virtualizer decides the rows of its branches too.
    pub(super) virtual_tree: Option<Rc<MountedList>>,
    /// The scroll positions of the list that the moved rows were dropped in.
    pub(super) scroll_positions: Option<ScrollPositions>,
}

/// What a list should render.
struct Contents<'a> {
    items: &'a [ItemId],
    window: Range<usize>,
    /// The index of a row outside the window, such as the held one.
    pinned: Option<usize>,
}

impl Contents<'_> {
    fn indices(&self) -> impl Iterator<Item = usize> {
        let before = self.pinned.filter(|&index| index < self.window.start);
        let after = self.pinned.filter(|&index| index >= self.window.end);
        before.into_iter().chain(self.window.clone()).chain(after)
    }

    fn are_rendered_in(&self, list: &MountedList) -> bool {
        let rows = list.dom.rows();
        let is_same = |(row, index): (&Rc<Row>, usize)| {
            row.item == self.items[index] && row.index_in(&list.spec.id) == Some(index)
        };
        list.total() == Some(self.items.len())
            && *list.dom.window.borrow() == self.window
            && rows.len() == self.window.len() + usize::from(self.pinned.is_some())
            && rows.iter().zip(self.indices()).all(is_same)
    }
}

impl Reconciler<'_> {
    pub(super) fn is_needed(&self) -> bool {
        self.registry.lists().iter().any(|list| !self.is_current(list, &self.contents(list)))
    }

    fn is_current(&self, list: &MountedList, contents: &Contents<'_>) -> bool {
        let is_there =
            |parked: &ParkedRow| self.shown.at(&parked.position) == Some(&parked.row.item);
        // Guests have one row between them, which never changes.
        list.spec.id.is_outside()
            || (contents.are_rendered_in(list)
                && list.parked.borrow().as_ref().is_none_or(is_there))
    }

    /// Adds, removes and places rows.
    pub(super) fn run(&self) {
        let lists = self.registry.lists();
        let focus = self.registry.any_list().and_then(|list| element::focused(&list));
        let mut unplaced = Vec::new();
        for list in lists.iter().filter(|list| list.spec.id.parent().is_none()) {
            self.reconcile_downwards(list, &mut unplaced);
        }
        // A row that has gone must not live on inside a hidden one.
        for branch in
            self.shown.hidden.iter().filter_map(|it| self.registry.list(&ListId::under(it)))
        {
            self.reconcile_downwards(&branch, &mut unplaced);
        }
        // A board may show the list under an item that has no row.
        for list in
            lists.iter().filter(|list| list.spec.id.parent().is_some() && !list.spec.is_branch)
        {
            self.reconcile(list, &mut unplaced);
        }
        for (row, old_position) in
            unplaced.into_iter().filter(|(row, _)| row.position.borrow().is_none())
        {
            let focus_target = focus.as_ref().and_then(|focus| FocusTarget::of(&row, focus));
            if focus_target.is_some() && self.park(&row, &old_position) {
                continue;
            }
            if self.shown.hidden.contains(&row.item) {
                self.registry.forget_row(&row);
                self.hidden.keep(&row);
            } else {
                self.registry.remove_row(&row);
            }
            if let Some(focus_target) = focus_target {
                focus::move_to_neighbour(self.registry, &old_position, focus_target);
            }
        }
    }

    /// Keeps a row in the page if it is only outside its virtual list's window. Returns whether it did.
    fn park(&self, row: &Rc<Row>, old_position: &ListPosition) -> bool {
        if let Some(position) = self.shown.find_again(&row.item, old_position)
            && let Some(list) = self.registry.list(&position.list)
            && let Some(virtual_list) = &list.virtual_list
            && !element::is_folded_away(&list.dom.element)
        {
            let guards = virtual_list.park(&list.dom, row, &self.registry.sender);
            list.parked.replace(Some(ParkedRow { row: row.clone(), position, _guards: guards }));
            return true;
        }
        false
    }

    /// Outer lists come first, so that no row has to enter a list that is still inside it, and so
    /// that a new row is rendered before its branch is.
    fn reconcile_downwards(&self, list: &MountedList, unplaced: &mut Vec<(Rc<Row>, ListPosition)>) {
        self.reconcile(list, unplaced);
        if self.registry.list_count() == 1 {
            return;
        }
        for row in list.dom.rows().iter() {
            if let Some(inner) = self.registry.list(&ListId::under(&row.item)) {
                self.reconcile_downwards(&inner, unplaced);
            }
        }
    }

    fn contents(&self, list: &MountedList) -> Contents<'_> {
        let id = &list.spec.id;
        let is_closed =
            || id.parent().is_some_and(|parent| !self.registry.host.branches().is_open(parent));
        let items = self.shown.items_of(id);
        let items = if items.is_empty() || is_closed() { &[] } else { items };
        let scroller = if list.spec.is_branch { self.virtual_tree.as_deref() } else { Some(list) };
        let Some(virtual_list) = scroller.and_then(|list| list.virtual_list.as_ref()) else {
            return Contents { items, window: 0..items.len(), pinned: None };
        };
        let window = virtual_list.window(id, items, self.held.is_none() && self.moved.is_empty());
        let held = self.held.and_then(|held| self.shown.find_again(&held.item, &held.position()?));
        let pinned =
            held.filter(|position| position.list == *id && !window.contains(&position.index));
        let extra = virtual_list.extra_row(id).filter(|&index| index < items.len());
        let pinned = extra.or(pinned.map(|position| position.index));
        Contents { items, window, pinned }
    }

    /// Rows that the list no longer wants go to `unplaced`, from where another list may take them.
    pub(super) fn reconcile(
        &self,
        list: &MountedList,
        unplaced: &mut Vec<(Rc<Row>, ListPosition)>,
    ) {
        let (contents, id) = (self.contents(list), &list.spec.id);
        if self.is_current(list, &contents) {
            return;
        }
        unplaced.push_all(list.parked.take().map(|parked| (parked.row, parked.position)));
        let selection = self.registry.host.selection();
        let render = |item: &ItemId| {
            let row = match self.hidden.take(item) {
                Some(row) => row,
                None => Row::new(item.clone(), self.registry.host.render_row(item, &list.spec)?),
            };
            self.registry.add_row(&row, self.shown, &*selection);
            Some(row)
        };
        let old_rows = list.dom.rows();
        let (mut rows, mut indices, mut old_indices) = (Vec::new(), Vec::new(), Vec::new());
        let mut last_old_index = None;
        for index in contents.indices() {
            let item = &contents.items[index];
            // Most rows keep their index, and need no search.
            let same =
                old_rows.get(index).filter(|row| row.item == *item && row.index_in(id).is_some());
            let known = same.cloned().or_else(|| self.registry.row(item));
            let old_index = known
                .as_ref()
                .filter(|_| !self.moved.contains(item))
                .and_then(|row| row.index_in(id));
            if known.is_some() && std::mem::replace(&mut last_old_index, old_index) >= old_index {
                self.anchoring.suspend(self.registry);
            }
            let Some(row) = known.or_else(|| render(item)) else { continue };
            old_indices.push(old_index);
            row.position.take();
            rows.push(row);
            indices.push(index);
        }
        for row in list.dom.rows().iter().filter(|row| row.index_in(id).is_some()) {
            unplaced.push_all(row.position.take().map(|position| (row.clone(), position)));
        }
        for (row, index) in rows.iter().zip(indices) {
            row.position.replace(Some(ListPosition { list: id.clone(), index }));
        }
        reorder::place(&list.dom, &rows, &old_indices, self.scroll_positions.as_ref());
        rows.iter().filter_map(|row| row.scrolled.take()).for_each(|it| it.restore());
        list.dom.rows.replace(Rc::new(rows));
        list.dom.window.replace(contents.window);
        list.note_rendered(contents.items.len(), &self.registry.sender);
        self.update_empty_view(list, contents.items.is_empty());
    }

    fn update_empty_view(&self, list: &MountedList, is_empty: bool) {
        match list.empty_view.take() {
            Some(empty) if !is_empty => empty.element.remove(),
            None if is_empty => {
                let Some(empty) = self.registry.host.render_empty(&list.spec) else { return };
                element::set(&empty.element, "data-sortable-empty", "");
                _ = list.dom.element.insert_before(&empty.element, Some(&list.dom.end));
                list.empty_view.set(Some(empty));
            }
            unchanged => list.empty_view.set(unchanged),
        }
    }
}
