//! Scrolls while the pointer is near an edge.

use wasm_bindgen::JsCast;

use super::Session;
use crate::{
    dom::{element, surroundings::Clipper},
    drag::{Axis, Point},
    js::{Hook, Object},
};

/// A frame that comes later than this, in milliseconds, does not scroll further for it.
const LONGEST_FRAME: f64 = 100.0;

/// Pixels for a wheel that counts in lines.
const LINE: f64 = 32.0;

impl Session {
    /// How fast a scroller wants to move along an axis, if it does.
    fn pull(&self, clipper: &Clipper, axis: Axis) -> Option<f64> {
        let (pointer, only) = (self.pointer.as_ref()?, self.locked_axis());
        let velocity = self.stage.settings.auto_scroll.velocity(&clipper.view, pointer.at, axis);
        let level = clipper.view.nearest(pointer.at)[axis.cross()] == pointer.at[axis.cross()];
        let counts = clipper.scrolls(axis) && only.map_or(level, |only| only == axis);
        (counts && pointer.heading.has_gone(axis, velocity)).then_some(velocity)
    }

    pub(super) fn start_scrolling(&mut self) {
        let pulls = |clipper| self.pull(clipper, Axis::X).or(self.pull(clipper, Axis::Y)).is_some();
        if self.scroll_frame.is_none() && self.view.around.clippers.iter().any(pulls) {
            let scroll = self.stage.callback(|stage, _| stage.with_session(&mut Session::scroll));
            self.scroll_frame = Some(Hook::next_frame(Box::new(scroll)));
        }
    }

    /// A wheel over a row in the top layer would scroll the window, not what lies under the row.
    pub(super) fn pass_wheel_on(&mut self) {
        if self.wheel.is_some() || !self.held.floats() {
            return;
        }
        let turned = self.stage.callback(|stage, wheel| {
            if !wheel.flag("ctrlKey") {
                element::prevent_default(wheel.unchecked_ref());
                let unit = if wheel.flag("deltaMode") { LINE } else { 1.0 };
                let turn = element::point(wheel, "deltaX", "deltaY") * Point::new(unit, unit);
                stage.with_session(&mut |session| session.turn_wheel(turn));
            }
        });
        self.wheel = Some(Hook::add_listeners(&self.row.element, "wheel", Box::new(turned)));
    }

    fn turn_wheel(&mut self, turn: Point) {
        for axis in Axis::BOTH {
            let moves =
                |clipper: &Clipper| clipper.scrolls(axis) && clipper.scroll(axis, turn[axis]);
            _ = turn[axis] != 0.0 && self.view.around.clippers.iter().any(moves);
        }
    }

    fn scroll(&mut self) {
        let now = js_sys::Date::now();
        let seconds =
            self.scrolled_at.take().map_or(16.0, |then| (now - then).max(0.0)).min(LONGEST_FRAME)
                / 1000.0;
        let mut moved = false;
        for axis in Axis::BOTH {
            moved |= self.view.around.clippers.iter().any(|clipper| {
                self.pull(clipper, axis).is_some_and(|velocity| {
                    clipper.scroll(
                        axis,
                        (velocity.abs() * seconds).round_ties_even().max(1.0).copysign(velocity),
                    )
                })
            });
        }
        self.scroll_frame = None;
        if moved {
            self.scrolled_at = Some(now);
            self.scrolled();
            self.start_scrolling();
        }
    }
}
