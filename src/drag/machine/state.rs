//! The state machine: a gesture's phase, and the drag that it may have become.

use super::{
    active::{Drag, Steering},
    effect::{Effect, Ending, Outcome},
    input::{Input, Lift, Press},
    phase::{Activation, Gesture, Phase, Turn},
    question::Question,
};
use crate::{
    ItemId,
    drag::{
        collision::Holding,
        geometry::Point,
        sensors::{Errand, Pointer},
        settings::Context,
    },
};

#[derive(Default)]
pub(crate) struct DragState {
    phase: Phase,
    /// The row that may be lifted next.
    grip: Option<Grip>,
    drag: Option<Box<Drag>>,
}

enum Grip {
    /// With where the pointer is now.
    Pointer(Press, Point),
    Keys(ItemId),
}

impl Grip {
    fn item(&self) -> &ItemId {
        match self {
            Self::Pointer(Press { item, .. }, _) | Self::Keys(item) => item,
        }
    }
}

impl DragState {
    pub(crate) fn phase(&self) -> Phase {
        self.phase
    }

    /// The row that a pointer is down on, until it is lifted.
    pub(crate) fn pressed(&self) -> Option<&ItemId> {
        self.grip.as_ref().filter(|_| matches!(self.phase, Phase::Pressed { .. })).map(Grip::item)
    }

    pub(crate) fn step(&mut self, input: Input, cx: Context<'_>) -> Vec<Effect> {
        let mut effects = Vec::new();
        let can_move = |item| cx.lists.shown.can_move(item);
        let gesture = match &input {
            Input::Press(Press { item, pointer, at, activation, .. }) if can_move(item) => {
                Gesture::Down { pointer: *pointer, at: *at, activation: *activation }
            }
            &Input::PointerMove { pointer, at } => Gesture::Move { pointer, at },
            &Input::Release { pointer } => Gesture::Up { pointer },
            &Input::Lost { pointer } => Gesture::Lost { pointer },
            Input::DelayOver => Gesture::DelayOver,
            Input::Toggle(item) if self.drag.is_some() || can_move(item) => Gesture::Toggle,
            Input::PutDown if self.phase == Phase::Picked => Gesture::Toggle,
            Input::Cancel => Gesture::Cancel,
            _ => {
                self.take_news(input, cx, &mut effects);
                return effects;
            }
        };
        self.take_gesture(gesture, input, cx, &mut effects);
        effects
    }

    fn take_gesture(
        &mut self,
        gesture: Gesture,
        input: Input,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) {
        if let (Gesture::Move { pointer, at }, Some(Grip::Pointer(press, now))) =
            (gesture, &mut self.grip)
            && pointer == press.pointer
        {
            *now = at;
        }
        let (phase, turn) = self.phase.next(gesture);
        self.phase = phase;
        match (turn, input) {
            (Turn::Press, Input::Press(press)) => {
                if let Activation::Delay { milliseconds, .. } = press.activation {
                    effects.push(Effect::StartDelay(milliseconds));
                }
                let at = press.at;
                self.grip = Some(Grip::Pointer(press, at));
            }
            (Turn::Pick, Input::Toggle(item)) => {
                self.grip = Some(Grip::Keys(item.clone()));
                effects.push(Effect::Ask(Question::Lift(item)));
            }
            (Turn::Lift, _) => {
                self.end(Outcome::Cancelled, cx, effects);
                let item = self.grip.as_ref().map(|grip| grip.item().clone());
                effects.extend(item.map(Question::Lift).map(Effect::Ask));
            }
            (Turn::Follow, input) => self.take_news(input, cx, effects),
            (Turn::Drop, _) => self.end(Outcome::Dropped, cx, effects),
            (Turn::Cancel, _) => self.end(Outcome::Cancelled, cx, effects),
            _ => {}
        }
    }

    fn take_news(&mut self, input: Input, cx: Context<'_>, effects: &mut Vec<Effect>) {
        let goes_on = match (input, &mut self.drag) {
            (Input::Abort, drag) => {
                effects.extend(drag.take().map(|_| Effect::End(Ending::Vanishes)));
                *self = Self::default();
                true
            }
            (Input::Lifted(lift), None) if self.phase.holds_row() => self.start(&lift, cx, effects),
            (Input::Refreshed { rows_changed }, Some(drag)) => {
                drag.resume(rows_changed, cx, effects)
            }
            (input, Some(drag)) => {
                drag.take(input, cx, effects);
                true
            }
            (_, None) => true,
        };
        if !goes_on {
            self.take_gesture(Gesture::Cancel, Input::Cancel, cx, effects);
        }
    }

    /// Returns whether the row could be lifted.
    fn start(&mut self, lift: &Lift, cx: Context<'_>, effects: &mut Vec<Effect>) -> bool {
        let Some(grip) = self.grip.take() else { return false };
        let (item, carried) = (grip.item().clone(), lift.carried.clone());
        let Some(home) = cx.lists.shown.find(&item) else { return false };
        if !cx.lists.shown.can_move(&item) {
            return false;
        }
        let steering = match &grip {
            Grip::Pointer(press, at) => Steering::Pointer(Pointer::new(press, *at)),
            Grip::Keys(_) => Steering::Keys(Errand::Done),
        };
        let pointer = self.phase.pointer();
        effects.push(Effect::Hold { item: item.clone(), carried: carried.clone(), pointer });
        let holding = Holding { item, carried, home };
        self.drag = Some(Box::new(Drag::start(holding, lift, steering, cx, effects)));
        true
    }

    fn end(&mut self, wanted: Outcome, cx: Context<'_>, effects: &mut Vec<Effect>) {
        if let Some(drag) = self.drag.take() {
            effects.push(Effect::End(drag.end(wanted, cx)));
        }
    }
}
