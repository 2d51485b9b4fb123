//! Shows what a drop would do.

use std::rc::Rc;

use super::Session;
use crate::{
    dom::{stage::RowNode, styles::Styles},
    drag::Point,
};

pub(super) struct Shifted {
    pub(super) row: Rc<RowNode>,
    pub(super) by: Point,
    wanted: Point,
    styles: Box<Styles>,
}

impl Session {
    /// Moves the preview to another slot of the same list.
    pub(in crate::dom) fn move_to(&mut self, slot: usize) {
        if self.view.is_partial() && self.view.layout.rect(slot).is_none() {
            self.slot = slot;
            self.unshift();
            self.measure(self.view.layout.base.unwrap_or(slot));
        }
        let (list, layout) = (self.view.list.clone(), &self.view.layout);
        let has_locks = || layout.rendered().any(|index| self.is_locked(index));
        // Rows that wrap unevenly, or have uneven margins, are left to the browser to lay out.
        if layout.predictable
            || list.window.is_some()
            || self.stage.settings.drop_line.is_some()
            || has_locks()
        {
            self.slot = slot;
            self.show(true);
        } else {
            self.go_to(&list, slot);
        }
    }

    /// Shifts the rows that change and can be seen, and draws the held row.
    pub(super) fn show(&mut self, animate: bool) {
        self.anchor = self.other_row(self.slot).map(|row| row.id.clone());
        let transition = self.animation.filter(|_| animate).map(|animation| {
            format!("translate {}ms {}", animation.milliseconds, animation.easing)
        });
        if let Some(line) = self.stage.settings.drop_line {
            self.drop_mark = None;
            self.drop_mark = line.mark(self);
        } else {
            self.shift_rows(transition.as_deref());
            let (layout, scale) = (&self.view.layout, self.view.around.scale);
            if let Some((base, landing)) = layout.base_rect().zip(layout.landing(self.slot)) {
                self.held.shift_room((landing.origin - base.origin) / scale, transition.as_deref());
            }
        }
        self.draw(transition.as_deref());
    }

    fn shift_rows(&mut self, transition: Option<&str>) {
        // Those that are not wanted again slide back, and are let go once a scroll finds them at rest.
        for shifted in &mut self.shifted {
            shifted.wanted = Point::default();
        }
        let view = &self.view;
        for &(index, by) in &view.layout.shifts(self.slot, &|index| self.is_locked(index)) {
            let near = |rect: &crate::Rect| view.is_near(rect) || view.is_near(&rect.moved(by));
            let Some(row) = view.row(index).filter(|_| view.layout.rect(index).is_some_and(near))
            else {
                continue;
            };
            let wanted = by / view.around.scale;
            match self.shifted.iter_mut().find(|shifted| Rc::ptr_eq(&shifted.row, row)) {
                Some(known) => known.wanted = wanted,
                None => self.shifted.push(Shifted {
                    row: row.clone(),
                    by: Point::default(),
                    wanted,
                    styles: Styles::of_app(&row.element),
                }),
            }
        }
        let mut at = 0;
        loop {
            let is_crowded = self.shifted.len() > 64;
            let Some(Shifted { by, wanted, styles, .. }) = self.shifted.get_mut(at) else { return };
            let is_at_rest = *by == Point::default();
            if transition.is_none() && *wanted == Point::default() && (is_crowded || !is_at_rest) {
                self.shifted.swap_remove(at);
                continue;
            } else if std::mem::replace(by, *wanted) != *wanted {
                styles.slide(*wanted, transition);
            }
            at += 1;
        }
    }

    /// Puts every row back at once.
    pub(super) fn unshift(&mut self) {
        self.drop_mark = None;
        self.held.shift_room(Point::default(), None);
        self.shifted.iter_mut().for_each(|shifted| shifted.styles.rewind());
        self.shifted.first().inspect(|shifted| shifted.styles.flush());
        self.shifted.clear();
    }
}
