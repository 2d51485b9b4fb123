//! Scrolls while the pointer is near an edge.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Event, WheelEvent};

use super::Session;
use crate::{
    dom::{element, surroundings::Clipper, timer::Timer},
    drag::{Axis, Point},
};

/// A frame that comes later than this, in milliseconds, does not scroll further for it.
const LONGEST_FRAME: f64 = 100.0;

/// Pixels for a wheel that counts in lines.
const LINE: f64 = 32.0;

impl Session {
    /// The scrollers that want to move along an axis, innermost first, and how fast.
    fn pulls(&self, axis: Axis) -> Vec<(&Clipper, f64)> {
        let (settings, only) = (self.stage.host.settings(), self.locked_axis());
        let Some(pointer) = self.pointer.as_ref().filter(|_| only != Some(axis.cross())) else {
            return Vec::new();
        };
        let mut pulls = Vec::new();
        for clipper in self.view.around.clippers.iter().filter(|clipper| clipper.scrolls(axis)) {
            let velocity = settings.auto_scroll.velocity(&clipper.view, pointer.at, axis);
            let level = clipper.view.nearest(pointer.at)[axis.cross()] == pointer.at[axis.cross()];
            if pointer.heading.has_gone(axis, velocity) && (level || only.is_some()) {
                pulls.push((clipper, velocity));
            }
        }
        pulls
    }

    pub(super) fn start_scrolling(&mut self) {
        if self.scroll_frame.is_none()
            && Axis::BOTH.iter().any(|&axis| !self.pulls(axis).is_empty())
        {
            self.scroll_frame = Timer::next_frame(
                self.stage.callback(|stage| stage.with_session(&mut Session::scroll)),
            );
        }
    }

    /// A wheel over a row in the top layer would scroll the window, not what lies under the row.
    pub(super) fn pass_wheel_on(&mut self) {
        if self.wheel.is_some() || !self.held.floats() {
            return;
        }
        let stage = Rc::downgrade(&self.stage);
        let turned = move |event: &Event| {
            let wheel: &WheelEvent = event.unchecked_ref();
            let Some(stage) = stage.upgrade().filter(|_| !wheel.ctrl_key()) else { return };
            event.prevent_default();
            let unit = if wheel.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { LINE };
            stage.with_session(&mut |session| {
                session.turn_wheel(Point::new(wheel.delta_x() * unit, wheel.delta_y() * unit))
            });
        };
        self.wheel = Some(element::listen(&self.row.element, "wheel", Box::new(turned)));
    }

    fn turn_wheel(&mut self, turn: Point) {
        for axis in Axis::BOTH.into_iter().filter(|&axis| turn[axis] != 0.0) {
            let mut scrollers =
                self.view.around.clippers.iter().filter(|clipper| clipper.scrolls(axis));
            scrollers.any(|clipper| clipper.scroll(axis, turn[axis]));
        }
    }

    fn scroll(&mut self) {
        let now = js_sys::Date::now();
        let seconds =
            self.scrolled_at.take().map_or(16.0, |then| (now - then).max(0.0)).min(LONGEST_FRAME)
                / 1000.0;
        let mut moved = false;
        for axis in Axis::BOTH {
            moved |= self.pulls(axis).into_iter().any(|(clipper, velocity)| {
                clipper.scroll(axis, (velocity.abs() * seconds).round().max(1.0).copysign(velocity))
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
