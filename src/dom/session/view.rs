//! The list that a drop would go to, as last measured.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::Session;
use crate::{
    dom::{
        element::{self, Mark},
        flip::Flip,
        stage::{ListNode, RowNode},
        surroundings::Surroundings,
    },
    drag::{Layout, Point, Rect},
};

pub(crate) struct View {
    pub(in crate::dom) list: Rc<ListNode>,
    pub(in crate::dom) around: Surroundings,
    /// Measured from `around.origin`, so scrolling does not change it.
    pub(in crate::dom) layout: Layout,
    /// The row for each of the layout's rectangles.
    rows: Vec<Rc<RowNode>>,
    /// The elements whose resizing would change the layout, and their sizes as one number.
    watched: (Vec<HtmlElement>, i32),
    _over: Mark,
}

impl View {
    pub(super) fn new(list: &Rc<ListNode>) -> Self {
        Self {
            list: list.clone(),
            around: Surroundings::of(&list.element),
            layout: Layout::new(list.spec.orientation, Vec::new(), 0, None, Point::default()),
            rows: Vec::new(),
            watched: Default::default(),
            _over: Mark::new(&list.element, "data-over", ""),
        }
    }

    pub(in crate::dom) fn row(&self, index: usize) -> Option<&Rc<RowNode>> {
        self.rows.get(index.checked_sub(self.layout.first)?)
    }

    pub(in crate::dom) fn on_screen(&self, rect: &Rect) -> Rect {
        rect.moved(self.around.origin)
    }

    /// Whether a rectangle of the layout is in view, or within one view's size of it.
    pub(super) fn is_near(&self, rect: &Rect) -> bool {
        let (clip, rect) = (self.around.clip, self.on_screen(rect));
        clip.grown(clip.size * Point::new(0.25, 0.25)).contains(rect.nearest(clip.center()))
    }
}

fn sizes(elements: &[HtmlElement]) -> i32 {
    let mix = |sum: i32, size: i32| sum.wrapping_mul(31).wrapping_add(size);
    elements
        .iter()
        .fold(0, |sum, element| mix(mix(sum, element.offset_width()), element.offset_height()))
}

impl Session {
    /// Measures the target list, with the held row's room at the index `base` if it slides there.
    pub(super) fn measure(&mut self, base: usize) {
        self.stage.stop_animations();
        let list = self.view.list.clone();
        let slides = self.stage.host.settings().drop_line.is_none() && list.spec.sorts();
        // In a virtual list the room stays where the row is stored, even outside the window.
        let base =
            if self.at_home() && (!slides || list.window.is_some()) { self.from } else { base };
        let base = (slides || self.at_home()).then_some(base);

        if self.home.spec.is_palette() || (slides && (!self.at_home() || base != Some(self.from))) {
            self.held.leave_flow();
        }
        match base.filter(|&base| slides && !(self.at_home() && base == self.from)) {
            Some(base) => {
                self.held.make_room(&list, self.other_row(base).as_deref(), self.at_home())
            }
            None if self.home.spec.is_palette() || self.home.row(self.from).is_none() => {
                self.held.take_no_room()
            }
            None => self.held.make_room(&self.home, Some(&self.row), true),
        }

        let first = list.first.get();
        let mut rows = list.rows();
        let count = rows.len();
        rows.retain(|row| !Rc::ptr_eq(row, &self.row));
        if let Some(base) = base.filter(|_| !self.at_home() || rows.len() < count) {
            rows.insert(base.saturating_sub(first).min(rows.len()), self.row.clone());
        }
        let room = self.held.measure(&self.row.grip());
        self.view.around.update();
        let rect = |row: &Rc<RowNode>| {
            if Rc::ptr_eq(row, &self.row) { room } else { element::rect(&row.element) }
        };
        let rects = rows
            .iter()
            .map(|row| rect(row).moved(Point::default() - self.view.around.origin))
            .collect();
        self.view.layout = Layout::new(list.spec.orientation, rects, first, base, room.size);
        self.view.around.rows =
            self.view.layout.rects.iter().copied().reduce(|all, rect| all.around(&rect));
        self.view.around.update();
        self.drawn.size = self.held.size();

        let near =
            rows.iter().zip(&self.view.layout.rects).filter(|(_, rect)| self.view.is_near(rect));
        let watched: Vec<_> = near
            .map(|(row, _)| &row.element)
            .chain([&list.element, &self.row.element])
            .cloned()
            .collect();
        // An ancestor that grows may move the list without resizing it.
        let ancestors = std::iter::successors(element::parent(&list.element), element::parent);
        let all: Vec<_> =
            watched.iter().cloned().chain(ancestors.map(JsCast::unchecked_into)).collect();
        self.resizes.iter().for_each(|resizes| resizes.watch_only(&all));
        let sizes = sizes(&watched);
        (self.view.rows, self.view.watched) = (rows, (watched, sizes));
        self.nearby.forget();
        self.pass_wheel_on();
        if self.pointer.is_some() {
            self.view.around.suspend_snapping(&mut self.snapping);
        }
    }

    /// Makes `list` the target and lays the rows out afresh, sliding them to their new places.
    pub(in crate::dom) fn go_to(&mut self, list: &Rc<ListNode>, slot: usize) {
        let flip = Flip::capture(&self.stage);
        self.unshift();
        if !Rc::ptr_eq(list, &self.view.list) {
            self.view = View::new(list);
        }
        self.slot = slot.min(self.slots_in(list).saturating_sub(1));
        self.measure(self.slot);
        self.show(false);
        flip.play(&self.stage);
    }

    pub(super) fn resized(&mut self) {
        if sizes(&self.view.watched.0) != self.view.watched.1 {
            self.remeasure();
        } else {
            self.scrolled();
        }
    }

    pub(in crate::dom) fn remeasure(&mut self) {
        self.unshift();
        self.measure(self.view.layout.base.unwrap_or(self.slot));
        self.show(false);
        self.aim();
    }

    pub(in crate::dom) fn scrolled(&mut self) {
        let before = (self.view.around.origin, self.view.around.clip);
        self.view.around.update();
        self.nearby.forget();
        // An empty branch has no box by which to tell how far the pointer has come.
        if let Some(pointer) =
            self.pointer.as_mut().filter(|_| self.view.around.visible.size == Point::default())
        {
            pointer.settled_at = None;
        }
        if before != (self.view.around.origin, self.view.around.clip) {
            self.show(false);
        }
        self.aim();
    }

    /// The rows are about to be added, removed or placed.
    pub(in crate::dom) fn suspend(&mut self) {
        self.unshift();
        // A virtual list's window may be about to leave the row behind.
        if self.home.window.is_some() {
            self.held.leave_flow();
        }
        self.held.take_no_room();
    }

    /// Finds the slot again among the new rows, by the row that it was before.
    pub(in crate::dom) fn resume(&mut self, home: &Rc<ListNode>) {
        let (old, unmoved) = ((self.from, self.slot), self.at_home() && self.slot == self.from);
        (self.home, self.from) = (home.clone(), self.row.index.get());
        if unmoved && !self.at_home() {
            self.view = View::new(home);
        }
        let anchor = self
            .anchor
            .as_ref()
            .map(|id| self.stage.row(id).filter(|row| self.view.list.holds(row)));
        self.slot = match anchor {
            _ if unmoved => self.from,
            Some(Some(row)) => {
                row.index.get() - usize::from(self.at_home() && row.index.get() > self.from)
            }
            None if self.view.list.window.is_none() => usize::MAX,
            _ => self.slot,
        };
        self.slot = self.slot.min(self.slots_in(&self.view.list).saturating_sub(1));
        self.held.recover();
        self.pointer.iter_mut().for_each(|pointer| pointer.settled_at = None);
        let was_at_base = self.view.layout.base == Some(old.0) && self.at_home();
        self.measure(if was_at_base && self.view.layout.predictable {
            self.from
        } else {
            self.slot
        });
        self.show(false);
        if old != (self.from, self.slot) {
            self.report();
        }
        self.aim();
    }
}
