//! Turns browser events into the inputs of the phase machine, and carries out its effects.

mod list;
mod window;

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use web_sys::{Event, HtmlElement};

use super::{
    Outcome, element,
    session::Grab,
    stage::{ListNode, RowNode, Stage},
};
use crate::{
    drag::{Activation, Effect, Input, Phase, Point},
    js::{Hook, Object},
};

/// A press on these does its own job, even in a row that has no handle.
pub(super) const INTERACTIVE: &str = "input,textarea,select,option,\
    [contenteditable]:not([contenteditable=false]),video[controls],audio,[data-sortable-menu],\
    [data-sortable-popup],[data-sortable-ignore]";

thread_local! {
    /// The stage that a gesture is going on in. A page has one at a time.
    static ACTIVE: Cell<Weak<Stage>> = const { Cell::new(Weak::new()) };
}

#[derive(Default)]
pub(super) struct Gesture {
    phase: Cell<Phase>,
    press: RefCell<Option<(Rc<RowNode>, Grab)>>,
    pointer: Cell<Point>,
    delay: Cell<Option<Box<Hook>>>,
    /// On the window, only while the phase is not idle.
    listeners: Cell<Vec<Box<Hook>>>,
    /// The click that follows a drag's release is not meant.
    no_click_until: Cell<f64>,
}

fn position(event: &Event) -> Point {
    element::point(event, "clientX", "clientY")
}

fn pointer_id(event: &Event) -> i32 {
    event.number("pointerId") as i32
}

/// Whether this is the innermost list or drop zone around an element.
fn is_in(list: &ListNode, inner: &HtmlElement) -> bool {
    element::closest(inner, "[data-sortable],[data-sortable-zone]").as_ref() == Some(&list.element)
}

impl Stage {
    fn press(
        self: &Rc<Self>,
        row: Rc<RowNode>,
        target: &HtmlElement,
        on_handle: bool,
        event: &Event,
    ) {
        if event.flag("button")
            || !event.flag("isPrimary")
            || row.facts.get().fixed
            || !self.claim_page()
        {
            return;
        }
        let activation =
            self.settings.activation(event.string("pointerType") != "mouse", on_handle);
        let (pointer, at) = (pointer_id(event), position(event));
        if self.feed(Input::Down { pointer, at, activation }) != Effect::Press {
            return;
        }
        self.announcer.prepare(&row.element);
        super::styles::adopt_base_sheet(&row.element);
        // Without capture, a quick move onto an iframe would be lost.
        element::capture(target, pointer);
        self.gesture.pointer.set(at);
        let grab =
            Grab { pointer, pressed_at: at, within_grip: at - element::rect(&row.grip()).origin };
        self.gesture.press.replace(Some((row, grab)));
        if let Activation::Delay { milliseconds, .. } = activation {
            self.gesture.delay.set(Some(Hook::after(
                milliseconds,
                Box::new(self.callback(|stage, _| _ = stage.feed(Input::DelayOver))),
            )));
        }
    }

    /// Cancels another list's gesture, unless a pointer is dragging there.
    fn claim_page(self: &Rc<Self>) -> bool {
        let active = ACTIVE.replace(Rc::downgrade(self));
        if let Some(other) = active.upgrade().filter(|other| !Rc::ptr_eq(other, self)) {
            if matches!(other.gesture.phase.get(), Phase::Dragging { .. }) {
                ACTIVE.set(active);
                return false;
            }
            other.abandon_gesture();
        }
        true
    }

    fn toggle(self: &Rc<Self>, row: &Rc<RowNode>) {
        if (self.is_held() || !row.facts.get().fixed)
            && self.claim_page()
            && self.feed(Input::Toggle) == Effect::Pick
        {
            element::focus(&row.grip());
            if !self.lift(row, None) {
                self.cancel();
            }
        }
    }

    fn put_down_at(self: &Rc<Self>, list: &Rc<ListNode>, slot: usize) {
        let mut aimed = false;
        self.with_session(&mut |session| aimed = session.aim_at(list, slot));
        // The app may have cancelled when it heard of the slot.
        if aimed && self.is_picked() {
            self.feed(Input::Toggle);
        }
    }

    fn feed(self: &Rc<Self>, input: Input) -> Effect {
        let (phase, effect) = self.gesture.phase.get().next(input);
        self.enter(phase);
        match effect {
            Effect::Lift => {
                self.end_drag(Outcome::Cancelled);
                let press = self.gesture.press.take();
                if !press.is_some_and(|(row, grab)| self.lift(&row, Some(grab))) {
                    self.cancel();
                }
            }
            Effect::Drop => self.end_drag(Outcome::Dropped),
            Effect::Cancel => self.end_drag(Outcome::Cancelled),
            Effect::Nothing | Effect::Press | Effect::Pick | Effect::Follow => {}
        }
        if matches!(effect, Effect::Lift | Effect::Follow) {
            self.with_session(&mut |session| session.follow(self.gesture.pointer.get()));
        }
        effect
    }

    fn enter(self: &Rc<Self>, phase: Phase) {
        let gesture = &self.gesture;
        if !matches!(phase, Phase::Pressed { .. }) {
            gesture.delay.take();
        }
        if phase.pointer().is_none() {
            gesture.press.take();
        }
        match (gesture.phase.replace(phase), phase) {
            (_, Phase::Idle) => drop(gesture.listeners.take()),
            (Phase::Idle, _) => drop(gesture.listeners.replace(self.listen_to_window())),
            _ => {}
        }
    }

    /// Ends the drag, if there is one, without a change.
    pub(crate) fn cancel(self: &Rc<Self>) {
        if !self.drag.defer_cancel() {
            self.feed(Input::Cancel);
        }
    }

    /// Cancels without waiting for the pointer's release.
    pub(super) fn abandon_gesture(self: &Rc<Self>) {
        self.cancel();
        self.enter(Phase::Idle);
    }

    fn is_picked(&self) -> bool {
        self.gesture.phase.get() == Phase::Picked
    }
}
