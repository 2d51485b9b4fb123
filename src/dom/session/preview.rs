//! Shows what a drop would do.

use std::rc::Rc;

use super::Session;
use crate::{
    dom::{
        stage::RowNode,
        styles::{self, Styles},
    },
    drag::Point,
};

pub(super) struct Shifted {
    pub(super) row: Rc<RowNode>,
    pub(super) by: Point,
    styles: Styles,
}

impl Session {
    /// Moves the preview to another slot of the same list.
    pub(in crate::dom) fn move_to(&mut self, slot: usize) {
        let (list, layout) = (self.view.list.clone(), &self.view.layout);
        let has_locks = || layout.rendered().any(|index| self.is_locked(index));
        // Rows that wrap unevenly, or have uneven margins, are left to the browser to lay out.
        if layout.predictable
            || list.window.is_some()
            || self.stage.host.settings().drop_line.is_some()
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
        if let Some(line) = self.stage.host.settings().drop_line {
            self.drop_mark = None;
            self.drop_mark = line.mark(self);
        } else {
            self.shift_rows(transition.as_deref());
            let (layout, scale) = (&self.view.layout, self.view.around.scale);
            if let Some((base, landing)) =
                layout.base.and_then(|base| layout.rect(base)).zip(layout.landing(self.slot))
            {
                self.held.shift_room((landing.origin - base.origin) / scale, transition.as_deref());
            }
        }
        self.draw(transition.as_deref());
    }

    fn shift_rows(&mut self, transition: Option<&str>) {
        let view = &self.view;
        let mut old = std::mem::take(&mut self.shifted);
        let mut wanted = Vec::new();
        for (index, by) in view.layout.shifts(self.slot, &|index| self.is_locked(index)) {
            let near = |rect: &crate::Rect| view.is_near(rect) || view.is_near(&rect.moved(by));
            wanted.extend(
                view.row(index)
                    .filter(|_| view.layout.rect(index).is_some_and(near))
                    .map(|row| (row, by / view.around.scale)),
            );
        }
        for (row, by) in wanted {
            let known = old
                .iter()
                .position(|shifted| Rc::ptr_eq(&shifted.row, row))
                .map(|at| old.swap_remove(at));
            let mut shifted = known.unwrap_or_else(|| Shifted {
                row: row.clone(),
                by: Point::default(),
                styles: Styles::of_app(&row.element),
            });
            shifted.shift(by, transition);
            self.shifted.push(shifted);
        }
        // The rest slide back, and are let go once a scroll finds them at rest.
        for mut shifted in old {
            if transition.is_some() || (shifted.by == Point::default() && self.shifted.len() < 64) {
                shifted.shift(Point::default(), transition);
                self.shifted.push(shifted);
            }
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

impl Shifted {
    fn shift(&mut self, by: Point, transition: Option<&str>) {
        if std::mem::replace(&mut self.by, by) != by {
            self.styles.set("transition", transition.unwrap_or("none"));
            self.styles.set("translate", &styles::translation(by));
        }
    }
}
