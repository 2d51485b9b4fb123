//! The list that a drop would go to, as last measured.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use web_sys::HtmlElement;

use super::Session;
use crate::{
    dom::{
        element::{self, Mark},
        flip::Flip,
        stage::{ListNode, RowNode},
        surroundings::Surroundings,
    },
    drag::{Layout, Orientation, Point, Rect},
    gather::Gather,
};

pub(crate) struct View {
    pub(in crate::dom) list: Rc<ListNode>,
    pub(in crate::dom) around: Surroundings,
    /// Measured from `around.origin`, so scrolling does not change it.
    pub(in crate::dom) layout: Layout,
    /// The row for each of the layout's rectangles.
    rows: Vec<Rc<RowNode>>,
    /// Whether there are rows above and below those measured.
    unmeasured: [bool; 2],
    /// How many rows to measure beyond those near the view. It doubles whenever a scroll passes them.
    reach: usize,
    /// The elements whose resizing would change the layout, and their sizes as one number.
    watched: (Vec<HtmlElement>, i32),
    _over: Mark,
}

impl View {
    pub(super) fn new(list: &Rc<ListNode>) -> Box<Self> {
        Box::new(Self {
            unmeasured: [false; 2],
            reach: 8,
            list: list.clone(),
            around: Surroundings::of(&list.element),
            layout: list.spec.layout(Vec::new(), 0, None, Point::default()),
            rows: Vec::new(),
            watched: Default::default(),
            _over: Mark::new(&list.element, "data-over", ""),
        })
    }

    pub(in crate::dom) fn row(&self, index: usize) -> Option<&Rc<RowNode>> {
        self.rows.get(index.checked_sub(self.layout.first)?)
    }

    pub(in crate::dom) fn on_screen(&self, rect: &Rect) -> Rect {
        rect.moved(self.around.origin)
    }

    /// What is in view on screen, and a quarter as much again on each side.
    fn nearby(&self) -> Rect {
        self.around.clip.grown(self.around.clip.size * Point::new(0.25, 0.25))
    }

    /// Whether a rectangle of the layout is in view, or nearly.
    pub(super) fn is_near(&self, rect: &Rect) -> bool {
        let nearby = self.nearby();
        nearby.contains(self.on_screen(rect).nearest(nearby.center()))
    }

    pub(super) fn is_partial(&self) -> bool {
        self.unmeasured != [false; 2]
    }

    /// Whether a scroll has brought rows near that were not measured.
    fn lacks_rows(&self) -> bool {
        let Some(rows) = self.around.rows.map(|rows| self.on_screen(&rows)) else { return false };
        let ([above, below], nearby) = (self.unmeasured, self.nearby());
        (above && nearby.origin.y < rows.origin.y) || (below && nearby.end().y > rows.end().y)
    }
}

fn sizes(elements: &[HtmlElement]) -> i32 {
    let mix = |sum: i32, size: f64| sum.wrapping_mul(31).wrapping_add(size as i32);
    elements
        .iter()
        .map(|element| element::offset_size(element))
        .fold(0, |sum, size| mix(mix(sum, size.x), size.y))
}

impl Session {
    /// Measures the target list, with the held row's room at the index `base` if it slides there.
    pub(super) fn measure(&mut self, base: usize) {
        self.stage.stop_animations();
        let list = self.view.list.clone();
        let slides = self.stage.settings.drop_line.is_none() && list.spec.sorts();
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

        let room = self.held.measure(&self.row.grip());
        self.drawn.size = self.held.size();
        self.view.around.update();
        self.measure_rows(base, room);
        self.watch_sizes();
        self.nearby.forget();
        self.pass_wheel_on();
        if self.pointer.is_some() {
            self.view.around.suspend_snapping(&mut self.snapping);
        }
    }

    /// Of a long vertical list, it measures from the view to the held row's room and slot.
    fn measure_rows(&mut self, base: Option<usize>, room: Rect) {
        let list = &self.view.list;
        let (all, first) = (list.rows(), list.first.get());
        let mut rows = all.iter().filter(|row| !Rc::ptr_eq(row, &self.row)).gather();
        if let Some(base) = base.filter(|_| !self.at_home() || rows.len() < all.len()) {
            rows.insert(base.saturating_sub(first).min(rows.len()), &self.row);
        }
        let (mut start, mut end) = (0, rows.len());
        if list.window.is_none() && list.spec.orientation == Orientation::Vertical {
            let (near, base) =
                (self.stage.rows_near(list, &|| self.view.nearby()), base.unwrap_or(self.slot));
            start = near.start.min(base).min(self.slot).saturating_sub(self.view.reach);
            end = near.end.max(base).max(self.slot).saturating_add(self.view.reach).min(end);
        }

        let view = &mut *self.view;
        let (mut rects, mut around) = (Vec::new(), None::<Rect>);
        view.rows.clear();
        for &row in rows.get(start..end).unwrap_or(&[]) {
            let rect = if Rc::ptr_eq(row, &self.row) { room } else { element::rect(&row.element) };
            let rect = rect.moved(Point::default() - view.around.origin);
            around = Some(around.unwrap_or(rect).around(&rect));
            rects.push(rect);
            view.rows.push(row.clone());
        }
        view.layout = view.list.spec.layout(rects, first + start, base, room.size);
        view.around.set_rows(around);
        let (before, after) = (start > 0, end < rows.len());
        view.unmeasured =
            if view.layout.flow.sign > 0.0 { [before, after] } else { [after, before] };
    }

    fn watch_sizes(&mut self) {
        let (view, mut watched) = (&self.view, Vec::new());
        watched.push(view.list.element.clone());
        watched.push(self.row.element.clone());
        for (row, rect) in view.rows.iter().zip(&view.layout.rects) {
            if view.is_near(rect) {
                watched.push(row.element.clone());
            }
        }
        if let Some(resizes) = &self.resizes {
            resizes.observe_only(&watched);
            // An ancestor that grows may move the list without resizing it.
            let mut inner = view.list.element.clone();
            while let Some(outer) = element::parent(&inner) {
                resizes.observe(&outer, &JsValue::UNDEFINED);
                inner = outer;
            }
        }
        let sizes = sizes(&watched);
        self.view.watched = (watched, sizes);
    }

    /// Makes `list` the target and lays the rows out afresh, sliding them to their new places.
    pub(in crate::dom) fn go_to(&mut self, list: &Rc<ListNode>, slot: usize) {
        let flip = Flip::capture(&self.stage, None);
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
        if self.view.lacks_rows() {
            self.view.reach = self.view.reach.saturating_mul(2);
            return self.remeasure();
        } else if before != (self.view.around.origin, self.view.around.clip) {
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
