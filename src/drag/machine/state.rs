//! The state machine: a gesture's phase, and the drag that it may have become.

use super::{
    active::{Drag, Sensor},
    effect::{DragEnd, Effect, Outcome},
    input::{Input, Lift, Press},
    phase::{Activation, Gesture, Phase, PhaseAction},
    question::Question,
};
use crate::{
    ItemId,
    drag::{
        geometry::Point,
        sensors::{PendingKey, PointerSensor},
        settings::Context,
    },
    list::MovingItems,
};

#[derive(Default)]
pub(crate) struct DragState {
    phase: Phase,
    /// The row that may be lifted next.
    pending_lift: Option<PendingLift>,
    drag: Option<Box<Drag>>,
}

enum PendingLift {
    Pointer { press: Press, current: Point },
    Keyboard(ItemId),
}

impl PendingLift {
    fn item(&self) -> &ItemId {
        match self {
            Self::Pointer { press: Press { item, .. }, .. } | Self::Keyboard(item) => item,
        }
    }
}

impl DragState {
    pub(crate) fn phase(&self) -> Phase {
        self.phase
    }

    /// The row that a pointer is down on, until it is lifted.
    pub(crate) fn pressed(&self) -> Option<&ItemId> {
        let Phase::Pressed { .. } = self.phase else { return None };
        self.pending_lift.as_ref().map(PendingLift::item)
    }

    /// Whether a point on screen is in the list that a drop would go to.
    pub(crate) fn is_over_target(&self, at: Point) -> bool {
        self.drag.as_ref().is_some_and(|drag| drag.is_over_target(at))
    }

    pub(crate) fn step(&mut self, input: Input, cx: Context<'_>) -> Vec<Effect> {
        let mut effects = Vec::new();
        let can_move = |item| cx.lists.shown.can_move(item);
        let gesture = match &input {
            Input::Press(Press { item, pointer, at, activation, .. }) if can_move(item) => {
                Some(Gesture::Down { pointer: *pointer, at: *at, activation: *activation })
            }
            Input::Toggle(item) if self.drag.is_some() || can_move(item) => Some(Gesture::Toggle),
            Input::PutDown if self.phase == Phase::Picked => Some(Gesture::Toggle),
            other => other.as_gesture(),
        };
        match gesture {
            Some(gesture) => self.handle_gesture(gesture, input, cx, &mut effects),
            None => self.update(input, cx, &mut effects),
        }
        effects
    }

    fn handle_gesture(
        &mut self,
        gesture: Gesture,
        input: Input,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) {
        if let (Gesture::Move { pointer, at }, Some(PendingLift::Pointer { press, current })) =
            (gesture, &mut self.pending_lift)
            && pointer == press.pointer
        {
            *current = at;
        }
        let (phase, action) = self.phase.next(gesture);
        self.phase = phase;
        match (action, input) {
            (PhaseAction::Press, Input::Press(press)) => {
                if let Activation::Delay { milliseconds, .. } = press.activation {
                    effects.push(Effect::StartDelay(milliseconds));
                }
                self.pending_lift = Some(PendingLift::Pointer { current: press.at, press });
            }
            (PhaseAction::Pick, Input::Toggle(item)) => {
                self.pending_lift = Some(PendingLift::Keyboard(item.clone()));
                effects.push(Effect::Ask(Question::Lift(item)));
            }
            (PhaseAction::Lift, _) => {
                self.end(Outcome::Cancelled, cx, effects);
                if let Some(pending) = &self.pending_lift {
                    effects.push(Effect::Ask(Question::Lift(pending.item().clone())));
                }
            }
            (PhaseAction::Follow, input) => self.update(input, cx, effects),
            (PhaseAction::Drop, _) => self.end(Outcome::Dropped, cx, effects),
            (PhaseAction::Cancel, _) => self.end(Outcome::Cancelled, cx, effects),
            _ => {}
        }
    }

    fn update(&mut self, input: Input, cx: Context<'_>, effects: &mut Vec<Effect>) {
        let goes_on = match (input, &mut self.drag) {
            (Input::Abort, drag) => {
                if drag.take().is_some() {
                    effects.push(Effect::End(DragEnd::Aborted));
                }
                *self = Self::default();
                true
            }
            (Input::Lifted(lift), None) if self.phase.holds_row() => self.start(&lift, cx, effects),
            (Input::Refreshed { rows_changed }, Some(drag)) => {
                drag.resume(rows_changed, cx, effects)
            }
            (input, Some(drag)) => {
                drag.handle_input(input, cx, effects);
                true
            }
            (_, None) => true,
        };
        if !goes_on {
            self.handle_gesture(Gesture::Cancel, Input::Cancel, cx, effects);
        }
    }

    /// Returns whether the row could be lifted.
    fn start(&mut self, lift: &Lift, cx: Context<'_>, effects: &mut Vec<Effect>) -> bool {
        let Some(pending) = self.pending_lift.take() else { return false };
        let (item, items) = (pending.item().clone(), lift.items.clone());
        let Some(moving) = MovingItems::new(item, items, cx.lists.shown) else { return false };
        let sensor = match &pending {
            PendingLift::Pointer { press, current } => {
                Sensor::Pointer(PointerSensor::new(press, *current))
            }
            PendingLift::Keyboard(_) => Sensor::Keyboard(PendingKey::Done),
        };
        let pointer = self.phase.pointer();
        effects.push(Effect::Hold {
            item: moving.held.clone(),
            items: moving.items.clone(),
            pointer,
        });
        self.drag = Some(Box::new(Drag::start(moving, lift, sensor, cx, effects)));
        true
    }

    fn end(&mut self, wanted: Outcome, cx: Context<'_>, effects: &mut Vec<Effect>) {
        if let Some(drag) = self.drag.take() {
            effects.push(Effect::End(drag.end(wanted, cx)));
        }
    }
}
