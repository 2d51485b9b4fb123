//! Brings the rows in the page into line with the items.

use std::{
    cell::{Cell, RefCell},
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
use crate::ItemId;

#[derive(Default)]
pub(super) struct Upkeep {
    busy: Cell<bool>,
    /// Set while something unmounts, when the app's labels may be disposed already.
    pub(super) is_quiet: Cell<bool>,
    label_version: Cell<usize>,
    /// The items that the user moved last. They, not their neighbours, are the ones re-inserted.
    pub(super) moved: RefCell<Vec<ItemId>>,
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
struct Contents {
    ids: Vec<ItemId>,
    first: usize,
    total: usize,
    /// A held row that is outside a virtual list's window, and its index.
    pinned: Option<(ItemId, usize)>,
}

impl Stage {
    /// Adds, removes and places rows. With `animate`, they slide to their new places.
    pub(crate) fn refresh(self: &Rc<Self>, animate: bool) {
        if self.upkeep.busy.replace(true) {
            return;
        }
        let lists = self.lists();
        let mut stale: Vec<_> =
            lists.iter().filter_map(|list| Some((list, self.new_contents(list)?))).collect();
        let rearranged = !stale.is_empty();
        let flip = (rearranged && animate).then(|| Flip::capture(self));
        if rearranged {
            self.with_session(&mut |session| session.suspend());
            let focus = lists.first().and_then(|list| element::focused(&list.element));
            let old: Vec<_> = stale.iter().flat_map(|(list, _)| list.all_rows()).collect();
            // A row cannot enter a list that is still inside it; that list's turn comes again.
            for _ in 0..=crate::order::Order::MAX_DEPTH {
                stale.retain(|(list, contents)| !self.fill(list, contents));
            }
            self.sweep(&old, focus);
            self.upkeep.moved.take();
        }
        let relabel = self.upkeep.label_version.replace(self.host.label_version())
            != self.host.label_version();
        for row in lists.iter().flat_map(|list| list.rows()) {
            self.mark(&row);
            if relabel {
                self.name_controls(&row);
            }
        }
        let rewindow = lists
            .iter()
            .any(|list| list.window.as_ref().is_some_and(|window| window.rendered(list)));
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

    /// `None` if the list shows what it should.
    fn new_contents(&self, list: &Rc<ListNode>) -> Option<Contents> {
        let contents = self.contents(list);
        let same_rows = list.rows.borrow().iter().map(|row| &row.id).eq(&contents.ids);
        let pinned = list.pinned.borrow().as_ref().map(|row| (row.id.clone(), row.index.get()));
        let same_place = (list.first.get(), list.total.get()) == (contents.first, contents.total);
        (!same_rows || !same_place || pinned != contents.pinned).then_some(contents)
    }

    fn contents(&self, list: &ListNode) -> Contents {
        let mut contents = Contents { ids: Vec::new(), first: 0, total: 0, pinned: None };
        if matches!(list.spec.role, super::ListRole::Zone(_)) {
            return contents;
        }
        self.host.read_list(&list.spec.id, &mut |ids| {
            let range = list.window.as_ref().map_or(0..ids.len(), |window| window.range(ids));
            let end = range.end.min(ids.len());
            let first = range.start.min(end);
            let outside = self
                .held_row()
                .filter(|row| list.window.is_some() && !ids[first..end].contains(&row.id));
            let pinned = outside.and_then(|row| {
                let known = Some(row.index.get()).filter(|&index| ids.get(index) == Some(&row.id));
                Some((row.id.clone(), known.or_else(|| ids.iter().position(|id| *id == row.id))?))
            });
            contents = Contents { ids: ids[first..end].to_vec(), first, total: ids.len(), pinned };
        });
        contents
    }

    pub(super) fn fill_new(self: &Rc<Self>, list: &Rc<ListNode>) {
        self.fill(list, &self.contents(list));
    }

    /// Returns whether every row could be placed.
    fn fill(self: &Rc<Self>, list: &Rc<ListNode>, contents: &Contents) -> bool {
        let Contents { ids, first, total, pinned } = contents;
        let pin = |before: bool| {
            pinned
                .iter()
                .filter(move |(_, index)| (index < first) == before)
                .map(|(id, index)| (*index, id))
        };
        let (mut rows, mut old_indices) = (Vec::new(), Vec::new());
        let moved = self.upkeep.moved.borrow().clone();
        for (index, id) in pin(true).chain((*first..).zip(ids)).chain(pin(false)) {
            let Some(row) = self.row(id).or_else(|| Some(self.add(id, self.host.render_row(id)?)))
            else {
                continue;
            };
            let stays = list.holds(&row) && !moved.contains(id);
            let old_index = row.index.replace(index);
            old_indices.push(stays.then_some(old_index));
            rows.push(row);
        }
        if !place::place(list, &rows, &old_indices) {
            rows.iter().for_each(|row| drop(row.list.take()));
            return false;
        }
        for row in &rows {
            row.list.replace(Rc::downgrade(list));
        }
        let pin = rows.iter().position(|row| pinned.as_ref().is_some_and(|(id, _)| row.id == *id));
        list.pinned.replace(pin.map(|at| rows.remove(at)));
        list.rows.replace(rows);
        list.first.set(*first);
        list.total.set(*total);

        let mut empty = list.empty.take();
        if *total > 0 {
            empty.take().inspect(|(element, _)| element.remove());
        } else if empty.is_none() {
            empty = self.host.render_empty(&list.spec).inspect(|(element, _)| {
                element::set(element, "data-sortable-empty", "");
                list.element.insert_before(element, Some(&list.end)).ok();
            });
        }
        list.empty.replace(empty);
        true
    }

    pub(super) fn adopt(&self, list: &Rc<ListNode>, served: super::Served) {
        for (index, (id, rendered)) in served.rows.into_iter().enumerate() {
            let row = self.add(&id, rendered);
            row.index.set(index);
            row.list.replace(Rc::downgrade(list));
            list.rows.borrow_mut().push(row);
            list.total.set(index + 1);
        }
        list.empty.replace(served.empty);
    }

    fn add(&self, id: &ItemId, (element, view): Rendered) -> Rc<RowNode> {
        element::set(&element, "data-sortable-item", "");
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
            view: Cell::new(Some(view)),
        });
        self.rows.borrow_mut().insert(id.clone(), row.clone());
        self.mark(&row);
        self.name_controls(&row);
        row
    }

    fn mark(&self, row: &RowNode) {
        let facts = self.host.facts(&row.id);
        if row.facts.replace(facts) != facts {
            element::put(&row.element, "data-locked", facts.locked.then_some(""));
            element::put(&row.element, "data-disabled", facts.fixed.then_some(""));
            element::put(&row.element, "data-selected", facts.selected.then_some(""));
            element::put(&row.element, "aria-current", facts.selected.then_some("true"));
            self.name_controls(row);
        }
    }

    /// Drops the rows that no list has taken, handing the focus to a neighbour if one had it.
    fn sweep(self: &Rc<Self>, old: &[Rc<RowNode>], focus: Option<HtmlElement>) {
        for row in old {
            let list = row.list();
            let is_row = |other: &Rc<RowNode>| Rc::ptr_eq(other, row);
            let shows = |list: &Rc<ListNode>| {
                list.row(row.index.get()).iter().chain(&*list.pinned.borrow()).any(is_row)
            };
            if list.as_ref().is_some_and(shows) {
                continue;
            }
            let control = focus.as_ref().and_then(|focus| control_in(row, focus));
            self.discard(row);
            if let Some((control, list)) = control.zip(list) {
                self.focus_neighbour(&list, row.index.get(), control);
            }
        }
    }

    pub(super) fn discard(&self, row: &Rc<RowNode>) {
        row.list.take();
        if self.row(&row.id).is_some_and(|known| Rc::ptr_eq(&known, row)) {
            self.rows.borrow_mut().remove(&row.id);
        }
        row.element.remove();
        drop(row.view.take());
    }

    /// Runs a change that the user made without dragging, and shows its result at once.
    pub(crate) fn perform(self: &Rc<Self>, moved: Vec<ItemId>, change: &mut dyn FnMut()) {
        self.cancel();
        self.upkeep.moved.replace(moved);
        change();
        self.refresh(true);
    }
}
