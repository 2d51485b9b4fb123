//! A pointer on a splitter. It has the same phases and the same auto-scroll as one on a row.

use crate::drag::{
    geometry::Point,
    layout::Scroller,
    machine::{Activation, Gesture, Input, Phase, PhaseAction, ScrollStep},
    sensors::{AutoScroll, AutoScroller},
};

/// A mouse places a splitter more finely than it does a row.
const MOUSE_ACTIVATION: Activation = Activation::Distance(2.0);

pub(crate) struct SplitterGesture {
    phase: Phase,
    start: Point,
    at: Point,
    auto_scroller: AutoScroller,
}

impl Default for SplitterGesture {
    fn default() -> Self {
        Self::at(Point::ZERO, Phase::Idle)
    }
}

impl SplitterGesture {
    fn at(at: Point, phase: Phase) -> Self {
        Self { phase, start: at, at, auto_scroller: AutoScroller::new(at) }
    }

    pub(crate) fn phase(&self) -> Phase {
        self.phase
    }

    /// Returns whether the press starts a gesture.
    pub(crate) fn press(&mut self, pointer: i32, at: Point, is_touch: bool) -> bool {
        let activation = if is_touch { Activation::past_wobble(true) } else { MOUSE_ACTIVATION };
        let (phase, action) = self.phase.next(Gesture::Down { pointer, at, activation });
        if action == PhaseAction::Press {
            *self = Self::at(at, phase);
        }
        action == PhaseAction::Press
    }

    pub(crate) fn step(&mut self, input: &Input) -> PhaseAction {
        if let Input::Abort = input {
            self.phase = Phase::Idle;
            return PhaseAction::Cancel;
        }
        let Some(gesture) = input.as_gesture() else { return PhaseAction::Nothing };
        let (phase, action) = self.phase.next(gesture);
        self.phase = phase;
        if let (Gesture::Move { at, .. }, PhaseAction::Lift | PhaseAction::Follow) =
            (gesture, action)
        {
            self.at = at;
            self.auto_scroller.follow(at);
        }
        action
    }

    /// How far the pointer is from where it went down, on screen.
    pub(crate) fn offset(&self) -> Point {
        self.at - self.start
    }

    /// How far to scroll in the frame that comes at `now`. `way` is a vector on screen along which
    /// the splitter moves.
    pub(crate) fn tick(
        &mut self,
        now: f64,
        settings: AutoScroll,
        scrollers: &[Scroller],
        way: Point,
    ) -> Vec<ScrollStep> {
        let speeds = self.auto_scroller.speeds(settings, self.at, scrollers, Some(way));
        self.auto_scroller.tick(now, speeds)
    }
}
