//! Brings the rows in the page into line with the items.

use std::{
    cell::{Cell, RefCell},
    ops::Range,
    rc::Rc,
};

use web_sys::HtmlElement;

use super::{
    Rendered, element,
    flip::Flip,
    focus::control_in,
    place,
    stage::{ListNode, RowNode, Stage},
};
use crate::{ItemId, gather::Gather, order::Order};

#[derive(Default)]
pub(super) struct Upkeep {
    busy: Cell<bool>,
    /// Set while something unmounts, when the app's labels may be disposed already.
    pub(super) is_quiet: Cell<bool>,
    label_version: Cell<usize>,
    /// A row to focus as soon as it is rendered, and which of its controls.
    pub(super) wants_focus: Cell<Option<(ItemId, &'static str)>>,
}

impl Upkeep {
    /// Runs `act` with refreshes and announcements turned off.
    pub(super) fn quietly(&self, act: &mut dyn FnMut()) {
        let was = (self.busy.replace(true), self.is_quiet.replace(true));
        act();
        self.busy.set(was.0);
        self.is_quiet.set(was.1);
    }
}

/// What a list should render.
#[derive(Default)]
struct Contents {
    /// Each row's index and item. A held row is among them even outside a virtual list's window.
    rows: Vec<(usize, ItemId)>,
    window: Range<usize>,
    total: usize,
}

impl Stage {
    /// Adds, removes and places rows. With `animate`, they slide to their new places.
    pub(crate) fn refresh(self: &Rc<Self>, animate: bool) {
        if self.upkeep.busy.replace(true) {
            return;
        }
        let lists = self.lists();
        let stale = lists.iter().filter(|list| self.is_stale(list)).gather();
        let rearranged = !stale.is_empty();
        let flip = (rearranged && animate).then(|| Flip::capture(self, None));
        if rearranged {
            self.with_session(&mut |session| session.suspend());
            self.rearrange(stale);
        }
        let version = self.host.label_version();
        let (relabel, mut rewindow) =
            (self.upkeep.label_version.replace(version) != version, false);
        for list in lists.iter() {
            for row in list.rows().iter() {
                self.mark(row, relabel);
            }
            rewindow |= list.window.as_ref().is_some_and(|window| window.rendered(list));
        }
        self.upkeep.busy.set(false);
        self.resume_drag(rearranged);
        if let Some(flip) = flip {
            flip.play(self);
        }
        if rewindow {
            self.refresh(false);
        }
        self.try_focus();
    }

    fn rearrange(self: &Rc<Self>, mut stale: Vec<&Rc<ListNode>>) {
        let focus = stale.first().and_then(|list| element::focused(&list.element));
        let mut old = Vec::new();
        for list in &stale {
            for row in list.all_rows().iter().filter(|row| list.holds(row)) {
                row.is_wanted.set(false);
                old.push(row.clone());
            }
        }
        // A row cannot enter a list that is still inside it; that list's turn comes again.
        for turn in 0..stale.len() * (Order::MAX_DEPTH + 1) {
            let Some(&list) = stale.get(turn) else { break };
            if !self.fill(list) {
                stale.push(list);
            }
        }
        for row in old.iter().filter(|row| !row.is_wanted.get()) {
            self.sweep(row, focus.as_ref());
        }
    }

    fn is_stale(&self, list: &ListNode) -> bool {
        let (Contents { rows, window, total }, now) = (self.contents(list), list.all_rows());
        let is_same = |(row, (index, id)): (&Rc<RowNode>, &(usize, ItemId))| {
            row.id == *id && row.index.get() == *index
        };
        (list.first.get(), list.rows().len(), list.total.get(), now.len())
            != (window.start, window.len(), total, rows.len())
            || !now.iter().zip(&rows).all(is_same)
    }

    fn contents(&self, list: &ListNode) -> Contents {
        let mut contents = Contents::default();
        self.host.read_list(&list.spec, &mut |ids| {
            let Contents { rows, window, total } = &mut contents;
            (*window, *total) = match &list.window {
                Some(window) => (window.bounded_range(ids), ids.len()),
                None => (0..ids.len(), ids.len()),
            };
            for (id, index) in ids.get(window.clone()).unwrap_or(&[]).iter().zip(window.start..) {
                rows.push((index, id.clone()));
            }
            list.window.as_ref().inspect(|window| window.pin(self, ids, rows));
        });
        contents
    }

    /// Returns whether every row could be placed.
    pub(crate) fn fill(self: &Rc<Self>, list: &Rc<ListNode>) -> bool {
        let contents = self.contents(list);
        let (mut all, mut rows, mut old_indices) = (Vec::new(), Vec::new(), Vec::new());
        for (index, id) in &contents.rows {
            let Some(row) = self.row(id).or_else(|| Some(self.add(id, self.host.render_row(id)?)))
            else {
                continue;
            };
            let (stays, old_index) =
                (!row.was_moved.take() && list.holds(&row), row.index.replace(*index));
            old_indices.push(stays.then_some(old_index));
            if contents.window.contains(index) {
                rows.push(row.clone());
            }
            all.push(row);
        }
        let is_placed = place::place(list, &all, &old_indices);
        for row in &all {
            row.set_list(Some(list).filter(|_| is_placed));
        }
        if is_placed {
            list.set_rows(all, rows);
            list.first.set(contents.window.start);
            list.total.set(contents.total);
            self.show_if_empty(list);
        }
        is_placed
    }

    fn show_if_empty(&self, list: &ListNode) {
        match list.empty.take() {
            Some((element, _view)) if list.total.get() > 0 => element.remove(),
            None if list.total.get() == 0 => {
                list.empty.set(self.host.render_empty(&list.spec).inspect(|(element, _)| {
                    element::set_all(element, "data-sortable-empty");
                    place::insert_before(&list.element, element, &list.end);
                }));
            }
            shown => list.empty.set(shown),
        }
    }

    /// Takes over the rows that the server rendered, in their order there.
    pub(crate) fn adopt(&self, list: &Rc<ListNode>, served: super::Served) {
        let mut rows = Vec::new();
        for (id, rendered) in served.rows {
            let row = self.add(&id, rendered);
            row.index.set(rows.len());
            row.set_list(Some(list));
            rows.push(row);
        }
        list.total.set(rows.len());
        list.set_rows(rows.clone(), rows);
        list.empty.set(served.empty);
    }

    fn add(&self, id: &ItemId, (element, view): Rendered) -> Rc<RowNode> {
        element::set_all(&element, "data-sortable-item");
        element::set(&element, "data-id", id.id());
        if !id.group().is_empty() {
            element::set(&element, "data-group", id.group());
        }
        let row = Rc::new(RowNode {
            id: id.clone(),
            element,
            list: RefCell::default(),
            index: Cell::new(0),
            facts: Cell::default(),
            was_moved: Cell::new(false),
            is_wanted: Cell::new(false),
            view: Cell::new(Some(view)),
        });
        self.rows.borrow_mut().insert(id.clone(), row.clone());
        self.mark(&row, true);
        row
    }

    fn mark(&self, row: &RowNode, relabel: bool) {
        let facts = self.host.facts(&row.id);
        let changed = row.facts.replace(facts) != facts;
        if changed {
            element::set_if(&row.element, "data-locked", "", facts.locked);
            element::set_if(&row.element, "data-disabled", "", facts.fixed);
            element::set_if(&row.element, "data-selected", "", facts.selected);
            element::set_if(&row.element, "aria-current", "true", facts.selected);
        }
        if changed || relabel {
            self.name_controls(row);
        }
    }

    /// Drops a row that no list has taken, handing the focus to a neighbour if it had it.
    fn sweep(&self, row: &Rc<RowNode>, focus: Option<&HtmlElement>) {
        let (list, control) = (row.list(), focus.and_then(|focus| control_in(row, focus)));
        self.discard(row);
        if let (Some(list), Some(control)) = (list, control) {
            self.focus_neighbour(&list, row.index.get(), control);
        }
    }

    pub(super) fn discard(&self, row: &Rc<RowNode>) {
        row.set_list(None);
        if self.row(&row.id).is_some_and(|known| Rc::ptr_eq(&known, row)) {
            self.rows.borrow_mut().remove(&row.id);
        }
        row.element.remove();
        drop(row.view.take());
    }

    /// Notes the items that the user moved. They, not their neighbours, are the ones re-inserted.
    pub(super) fn note_moved(&self, items: &[ItemId]) {
        for item in items {
            self.row(item).inspect(|row| row.was_moved.set(true));
        }
    }

    /// Runs a change that the user made without dragging, and shows its result at once.
    pub(crate) fn perform(self: &Rc<Self>, moved: &[ItemId], change: &mut dyn FnMut()) {
        self.cancel();
        self.note_moved(moved);
        change();
        self.refresh(true);
    }
}
