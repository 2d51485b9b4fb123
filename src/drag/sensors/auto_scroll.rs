//! What scrolls, and how fast, when the pointer nears an edge.

use crate::drag::{
    geometry::{Axis, Direction, Point, Rect},
    layout::Scroller,
    machine::ScrollStep,
};

/// A frame that takes longer than this, in milliseconds, scrolls no further than one that long.
const LONGEST_FRAME: f64 = 100.0;
/// After a pause of this many milliseconds, scrolling starts afresh.
const RESTART_AFTER: f64 = 500.0;

/// How scrollers follow a pointer that nears their edge.
///
/// ```
/// use leptos_sortable::AutoScroll;
///
/// let gentle = AutoScroll::new(40.0, 400.0);
/// let none = AutoScroll::OFF;
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AutoScroll {
    zone: f64,
    speed: f64,
}

impl AutoScroll {
    /// No auto-scroll. The wheel still works.
    pub const OFF: Self = Self::new(0.0, 0.0);

    /// Scrolling starts `zone` pixels from an edge, at most a quarter of the scroller, and reaches
    /// `speed` pixels a second at the edge. The default is 64 and 1,200.
    pub const fn new(zone: f64, speed: f64) -> Self {
        Self { zone, speed }
    }

    /// Pixels a second along `axis` for a scroller that shows `view`; negative towards its start.
    pub(crate) fn velocity(self, view: &Rect, pointer: Point, axis: Axis) -> f64 {
        let zone = self.zone.min(view.size[axis] / 4.0);
        let pull = |distance: f64| (1.0 - distance.max(0.0) / zone).max(0.0).powi(2);
        let velocity =
            self.speed * (pull((view.end() - pointer)[axis]) - pull((pointer - view.origin)[axis]));
        if zone > 0.0 && velocity.is_finite() { velocity } else { 0.0 }
    }
}

impl Default for AutoScroll {
    fn default() -> Self {
        Self::new(64.0, 1200.0)
    }
}

/// The auto-scroll of one drag.
pub(crate) struct AutoScroller {
    intent: ScrollIntent,
    /// The time of the last animation frame.
    last_tick: Option<f64>,
}

impl AutoScroller {
    pub(crate) fn new(pointer: Point) -> Self {
        Self { intent: ScrollIntent::new(pointer), last_tick: None }
    }

    pub(crate) fn follow(&mut self, pointer: Point) {
        self.intent.follow(pointer);
    }

    /// Pixels a second for each scroller whose edge the pointer is near, the innermost first.
    /// A row that is locked to an axis scrolls only along it, however far aside the pointer is.
    pub(crate) fn speeds(
        &self,
        settings: AutoScroll,
        pointer: Point,
        scrollers: &[Scroller],
        locked_axis: Option<Point>,
    ) -> Vec<ScrollStep> {
        let only = locked_axis.map(|locked_axis| Direction::of(locked_axis).axis);
        let mut speeds = Vec::new();
        for (number, scroller) in scrollers.iter().enumerate() {
            let at = scroller.to_screen.inverse().point(pointer);
            for axis in Axis::BOTH.into_iter().filter(|&axis| scroller.scrolls[axis as usize]) {
                let pixels = settings.velocity(&scroller.view, at, axis);
                let way = scroller.to_screen.direction(Direction { axis, sign: pixels.signum() });
                let is_level = scroller.view.nearest(at)[axis.cross()] == at[axis.cross()];
                let counts = only.map_or(is_level, |only| only == way.axis);
                if pixels != 0.0 && counts && self.intent.has_gone(way) {
                    speeds.push(ScrollStep { scroller: number, axis, pixels });
                }
            }
        }
        speeds
    }

    /// Turns [`speeds`](Self::speeds) into the distances for the frame that comes at `now`.
    pub(crate) fn tick(&mut self, now: f64, mut steps: Vec<ScrollStep>) -> Vec<ScrollStep> {
        let elapsed = match self.last_tick.replace(now) {
            Some(last) if (0.0..RESTART_AFTER).contains(&(now - last)) => {
                (now - last).min(LONGEST_FRAME)
            }
            _ => 16.0,
        };
        for ScrollStep { pixels, .. } in &mut steps {
            *pixels = (pixels.abs() * elapsed / 1000.0).round().max(1.0).copysign(*pixels);
        }
        steps
    }
}

/// The directions in which the pointer has moved. A row that is grabbed near an edge and pulled
/// away from it must not scroll towards that edge.
#[derive(Clone, Copy)]
pub(crate) struct ScrollIntent {
    /// The box around everywhere the pointer has been.
    least: Point,
    most: Point,
    /// For each axis, whether it has gone that way.
    backwards: [bool; 2],
    forwards: [bool; 2],
}

impl ScrollIntent {
    pub(crate) fn new(start: Point) -> Self {
        Self { least: start, most: start, backwards: [false; 2], forwards: [false; 2] }
    }

    pub(crate) fn follow(&mut self, pointer: Point) {
        for axis in Axis::BOTH {
            self.least[axis] = self.least[axis].min(pointer[axis]);
            self.most[axis] = self.most[axis].max(pointer[axis]);
            self.backwards[axis as usize] |= self.most[axis] - pointer[axis] >= 4.0;
            self.forwards[axis as usize] |= pointer[axis] - self.least[axis] >= 4.0;
        }
    }

    pub(crate) fn has_gone(&self, direction: Direction) -> bool {
        let gone = if direction.sign > 0.0 { self.forwards } else { self.backwards };
        gone[direction.axis as usize]
    }
}
