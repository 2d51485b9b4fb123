//! From the pointer or a key to a slot, and to where the held row is drawn.

use std::rc::Rc;

use super::Session;
use crate::{
    dom::{Notice, SlotQuery, Verdict, element, stage::ListNode},
    drag::{Axis, Direction, Motion, Point, Rect},
};

/// How far the pointer must go after one change of slot before the next, so that a shaking hand at
/// a boundary changes nothing.
const STEADY: f64 = 4.0;

#[derive(Clone, Copy)]
pub(in crate::dom) enum Key {
    Arrow(Direction),
    Home,
    End,
}

impl Session {
    pub(in crate::dom) fn follow(&mut self, at: Point) {
        let Some(pointer) = &mut self.pointer else { return };
        pointer.at = at;
        pointer.heading.follow(at);
        self.draw(None);
        self.aim();
        self.start_scrolling();
    }

    /// The axis that the held row keeps to.
    pub(super) fn locked_axis(&self) -> Option<Axis> {
        let (settings, layout) = (&self.stage.settings, &self.view.layout);
        let is_line = !layout.wraps && self.home.spec.orientation != crate::Orientation::Grid;
        settings
            .constraints
            .lock_axis
            .unwrap_or(is_line && settings.crossing.is_none())
            .then_some(layout.flow.axis)
    }

    pub(super) fn draw(&mut self, transition: Option<&str>) {
        let settings = &self.stage.settings;
        let origin = if let Some(pointer) = &self.pointer {
            let offset = pointer.at - self.held.grab_point() - self.lifted.origin;
            let motion = Motion {
                offset,
                row: Rect { size: self.drawn.size, ..self.lifted },
                list: self.view.around.visible,
            };
            self.lifted.origin + settings.constraints.apply(motion, self.locked_axis())
        } else if settings.drop_line.is_some() {
            let Some(room) = self.held.stand_in() else { return };
            element::rect(room).origin
        } else {
            let landing =
                self.view.layout.landing(self.slot).map(|landing| self.view.on_screen(&landing));
            landing.unwrap_or(self.view.around.visible).origin
        };
        if std::mem::replace(&mut self.drawn.origin, origin) != origin {
            self.outbox.push(Notice::Move);
        }
        // In its list's flow the row would be clipped, covered, or make the list scroll further.
        let room = self.view.around.visible.grown(Point::ONE);
        let escapes =
            settings.drop_line.is_some() || self.drawn.way_into(&room) != Point::default();
        if self.pointer.is_some() && escapes && self.held.leave_flow() {
            return self.remeasure();
        }
        self.held.draw(origin, &self.view, transition.filter(|_| self.pointer.is_none()));
    }

    /// Finds the list and slot for the pointer's position. Reads no layout unless one changes.
    pub(super) fn aim(&mut self) {
        let Some(pointer) = &self.pointer else { return };
        if pointer
            .settled_at
            .is_some_and(|at| !(pointer.at - self.view.around.origin - at).reaches(STEADY))
        {
            return;
        }
        let (false_slot, before) =
            (pointer.false_slot, (Rc::as_ptr(&self.view.list), self.slot, self.refused.is_some()));
        let crossed = self.stage.settings.crossing.is_some_and(|crossing| crossing.aim(self));
        let slot = self.pointed_slot().filter(|_| !crossed);
        if let Some(slot) = slot.filter(|&slot| slot != self.slot && Some(slot) != false_slot) {
            self.move_to(slot);
        }
        let changed = before != (Rc::as_ptr(&self.view.list), self.slot, self.refused.is_some());
        let next = if changed && !crossed {
            self.pointed_slot()
        } else {
            slot.filter(|_| slot == false_slot)
        };
        if let Some(pointer) = &mut self.pointer {
            pointer.false_slot = next.filter(|&next| next != self.slot);
            pointer.settled_at = changed.then(|| pointer.at - self.view.around.origin);
        }
        if changed {
            self.report();
        }
    }

    pub(in crate::dom) fn pointed_slot(&self) -> Option<usize> {
        let (settings, view) = (&self.stage.settings, &self.view);
        let pointer =
            self.pointer.as_ref().filter(|_| view.list.spec.sorts() && self.refused.is_none())?;
        // Only the visible part takes drops, unless the row is too large to be centred in it.
        let excess = (self.drawn.size - view.around.visible.size) * Point::new(0.5, 0.5);
        let reach = view.around.visible.grown(Point::new(excess.x.max(-1.0), excess.y.max(-1.0)));
        let proposed = match settings.drop_line {
            Some(line) => {
                line.slot_at(self, view.around.visible.nearest(pointer.at) - view.around.origin)
            }
            None => view
                .layout
                .slot_at(reach.nearest(self.drawn.center()) - view.around.origin, &|slot| {
                    !self.is_locked(slot)
                })?,
        };
        let slot = settings.slot_rule.as_ref().map_or(proposed, |rule| {
            let (pointer, held) = (
                pointer.at - view.around.origin,
                self.drawn.moved(Point::default() - view.around.origin),
            );
            rule(SlotQuery {
                pointer,
                held,
                rows: &view.layout.rects,
                first: view.layout.first,
                current: self.slot,
                proposed,
            })
        });
        Some(slot.min(self.slots_in(&view.list).saturating_sub(1)))
            .filter(|&slot| !self.is_locked(slot))
    }

    pub(in crate::dom) fn step(&mut self, key: Key) {
        let slots = if self.view.list.spec.sorts() { self.slots_in(&self.view.list) } else { 0 };
        let allowed = |slot: usize| !self.is_locked(slot);
        let slot = match key {
            Key::Home => (0..slots).find(|&slot| allowed(slot)),
            Key::End => (0..slots).rfind(|&slot| allowed(slot)),
            Key::Arrow(direction) => {
                self.view.layout.step(self.slot, slots, direction, &allowed).filter(|_| slots > 0)
            }
        };
        let crossed = match (slot, key, self.stage.settings.crossing) {
            (None, Key::Arrow(direction), Some(crossing)) => crossing.step(self, direction),
            _ => false,
        };
        match slot.filter(|&slot| slot != self.slot) {
            Some(slot) => self.move_to(slot),
            None if crossed => {}
            None => return,
        }
        self.reveal();
        self.report();
    }

    /// A click on another row's handle, or on a list. Returns whether the row may go there.
    pub(in crate::dom) fn aim_at(&mut self, list: &Rc<ListNode>, slot: usize) -> bool {
        let locked = Rc::ptr_eq(list, &self.home)
            && list
                .row(slot.min(list.total.get().saturating_sub(1)))
                .is_some_and(|row| row.facts.get().locked);
        if locked || self.stage.host.verdict(&self.carried, &list.spec) != Verdict::Accepts {
            self.say(list, 0, |at| crate::Text::Refused(at));
            return false;
        }
        if !Rc::ptr_eq(list, &self.view.list) {
            self.view = super::View::new(list);
        }
        self.slot = slot.min(self.slots_in(list).saturating_sub(1));
        self.outbox.push(Notice::Over);
        true
    }

    /// An empty branch has no box, so its parent's row stands for it.
    fn list_rect_or_parents(&self) -> Rect {
        let parent = self.view.list.spec.id.parent().and_then(|parent| self.stage.row(parent));
        element::rect(parent.as_ref().map_or(&self.view.list.element, |row| &row.element))
    }

    fn reveal(&mut self) {
        let (view, last) = (&self.view, self.view.layout.rendered().next_back());
        let rect = match self.stage.settings.drop_line {
            Some(_) => last.and_then(|last| view.layout.rect(self.slot.min(last)).copied()),
            None => view.layout.landing(self.slot),
        };
        if view.list.window.is_some() {
            self.to_reveal = Some(self.slot);
        }
        if rect.is_some() || view.list.window.is_none() {
            let rect =
                rect.map_or_else(|| self.list_rect_or_parents(), |rect| view.on_screen(&rect));
            self.view.around.reveal(rect);
            self.view.around.update();
            self.show(true);
        }
    }
}
