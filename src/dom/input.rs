//! Turns browser events into the inputs of the phase machine, and carries out its effects.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Event, EventTarget, HtmlElement, KeyboardEvent, MouseEvent, PointerEvent};

use super::{
    Outcome,
    element::{self, HANDLE, ROW},
    js::modern,
    session::{Grab, Key},
    stage::{ListNode, RowNode, Stage},
    timer::Timer,
};
use crate::{
    Text,
    drag::{Activation, Axis, Direction, Effect, Input, Phase, Point},
};

/// A press on these does its own job, even in a row that has no handle.
pub(super) const INTERACTIVE: &str = "input,textarea,select,option,[contenteditable]:not([contenteditable=false]),video[controls],audio,[data-sortable-menu],[data-sortable-popup],[data-sortable-ignore]";

thread_local! {
    /// The stage that a gesture is going on in. A page has one at a time.
    static ACTIVE: RefCell<Weak<Stage>> = const { RefCell::new(Weak::new()) };
}

#[derive(Default)]
pub(super) struct Gesture {
    phase: Cell<Phase>,
    press: RefCell<Option<(Rc<RowNode>, Grab)>>,
    pointer: Cell<Point>,
    delay: Cell<Option<Timer>>,
    /// On the window, only while the phase is not idle.
    listeners: RefCell<Vec<EventListener>>,
    /// When a drag's pointer was released; the click that follows is not meant.
    released_at: Cell<Option<f64>>,
}

fn position(event: &Event) -> Point {
    Point::new(modern(event).client_x(), modern(event).client_y())
}

fn consume(event: &Event) {
    event.prevent_default();
    event.stop_immediate_propagation();
}

impl Stage {
    pub(super) fn listen_to_list(
        self: &Rc<Self>,
        list: &Weak<ListNode>,
        element: &HtmlElement,
    ) -> Vec<EventListener> {
        let listen = |name| {
            let (stage, list) = (Rc::downgrade(self), list.clone());
            let handler = move |event: &Event| {
                if let Some((stage, list)) = stage.upgrade().zip(list.upgrade()) {
                    stage.on_list_event(&list, name, event);
                }
            };
            element::listen(element, name, Box::new(handler))
        };
        ["pointerdown", "click", "keydown", "keyup", "focusin", "touchmove"]
            .into_iter()
            .map(listen)
            .collect()
    }

    fn on_list_event(self: &Rc<Self>, list: &Rc<ListNode>, name: &str, event: &Event) {
        if name == "touchmove" {
            // Browsers honour this only from a listener that was there before the touch began.
            if matches!(self.gesture.phase.get(), Phase::Dragging { .. } | Phase::Spent { .. })
                && event.cancelable()
            {
                event.prevent_default();
            }
            return;
        }
        let released_at = self.gesture.released_at.take().filter(|_| name == "click");
        if released_at.is_some_and(|at| event.time_stamp() - at < 500.0) {
            return consume(event);
        }
        let Some(target) = element::target(event) else { return };
        let row = element::closest(&target, ROW)
            .and_then(|row| list.rows.borrow().iter().find(|own| own.element == row).cloned());
        let Some(row) = row.or_else(|| self.held_row().filter(|held| held.grip() == target)) else {
            if name == "click"
                && self.is_picked()
                && element::closest(&target, "[data-sortable],[data-sortable-zone]").as_ref()
                    == Some(&list.element)
            {
                self.put_down_at(list, usize::MAX);
            }
            return;
        };
        let grip = row.grip();
        let on_handle = grip != row.element && grip.contains(Some(&target));
        if self
            .host
            .settings()
            .selecting
            .is_some_and(|select| !self.is_held() && select(self, &row, name, event, on_handle))
        {
            return consume(event);
        }
        let is_toggle = || {
            target == grip
                && matches!(key_of(event).as_str(), " " | "Enter")
                && !has_modifier(event.unchecked_ref())
        };
        match name {
            "pointerdown" if on_handle || (grip == row.element && is_plain_press(event, &row)) => {
                self.press(
                    row,
                    &element::deep_target(event).unwrap_or(target),
                    on_handle,
                    event.unchecked_ref(),
                );
            }
            "click" if on_handle && self.is_picked() && !self.holds(&row) => {
                self.put_down_at(list, row.index.get())
            }
            "click" if on_handle => self.toggle(&row),
            // Enter on a link or button that is the row keeps its own meaning.
            "keydown"
                if is_toggle()
                    && (on_handle
                        || self.is_held()
                        || key_of(event) == " "
                        || !element::is(&grip, "a,button")) =>
            {
                consume(event);
                if !event.unchecked_ref::<KeyboardEvent>().repeat() {
                    self.toggle(&row);
                }
            }
            // A button clicks itself when Space comes up.
            "keyup" if is_toggle() => event.prevent_default(),
            "focusin" => {
                self.announcer.prepare(&list.element);
                self.name_controls(&row);
                if target == grip && !grip.has_attribute("aria-describedby") {
                    element::put(
                        &grip,
                        "aria-description",
                        (!row.facts.get().fixed)
                            .then(|| self.host.text(Text::Instructions))
                            .as_deref(),
                    );
                }
            }
            _ => {}
        }
    }

    fn press(
        self: &Rc<Self>,
        row: Rc<RowNode>,
        target: &HtmlElement,
        on_handle: bool,
        event: &PointerEvent,
    ) {
        if event.button() != 0 || !event.is_primary() || row.facts.get().fixed || !self.claim_page()
        {
            return;
        }
        let activation =
            self.host.settings().activation(event.pointer_type() != "mouse", on_handle);
        let (pointer, at) = (event.pointer_id(), position(event));
        if self.feed(Input::Down { pointer, at, activation }) != Effect::Press {
            return;
        }
        self.announcer.prepare(&row.element);
        super::styles::adopt_base_sheet(&row.element);
        // Without capture, a quick move onto an iframe would be lost.
        target.set_pointer_capture(pointer).ok();
        self.gesture.pointer.set(at);
        let grab =
            Grab { pointer, pressed_at: at, within_grip: at - element::rect(&row.grip()).origin };
        self.gesture.press.replace(Some((row, grab)));
        if let Activation::Delay { milliseconds, .. } = activation {
            self.gesture.delay.set(Timer::after(
                milliseconds,
                self.callback(|stage| _ = stage.feed(Input::DelayOver)),
            ));
        }
    }

    /// Cancels another list's gesture, unless a pointer is dragging there.
    fn claim_page(self: &Rc<Self>) -> bool {
        if let Some(other) =
            ACTIVE.with_borrow(Weak::upgrade).filter(|other| !Rc::ptr_eq(other, self))
        {
            if matches!(other.gesture.phase.get(), Phase::Dragging { .. }) {
                return false;
            }
            other.abandon_gesture();
        }
        ACTIVE.set(Rc::downgrade(self));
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
                if press.is_some_and(|(row, grab)| self.lift(&row, Some(grab))) {
                    self.with_session(&mut |session| session.follow(self.gesture.pointer.get()));
                } else {
                    self.cancel();
                }
            }
            Effect::Follow => {
                self.with_session(&mut |session| session.follow(self.gesture.pointer.get()))
            }
            Effect::Drop => self.end_drag(Outcome::Dropped),
            Effect::Cancel => self.end_drag(Outcome::Cancelled),
            Effect::Nothing | Effect::Press | Effect::Pick => {}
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

    fn listen_to_window(self: &Rc<Self>) -> Vec<EventListener> {
        const NAMES: &str = "pointermove pointerup pointercancel keydown click focusin blur scroll resize mousedown contextmenu dragstart selectstart";
        let listen = |target: &EventTarget, name| {
            let stage = Rc::downgrade(self);
            element::listen(
                target,
                name,
                Box::new(move |event| {
                    if let Some(stage) = stage.upgrade() {
                        stage.on_window_event(name, event);
                    }
                }),
            )
        };
        let Some(window) = web_sys::window() else { return Vec::new() };
        let mut listeners: Vec<_> = NAMES.split(' ').map(|name| listen(&window, name)).collect();
        // Scroll events do not leave a shadow root.
        let mut node = self.lists().first().map(|list| list.element.get_root_node());
        while let Some(root) = node.and_then(|node| node.dyn_into::<web_sys::ShadowRoot>().ok()) {
            listeners.push(listen(&root, "scroll"));
            node = Some(root.host().get_root_node());
        }
        listeners
    }

    fn on_window_event(self: &Rc<Self>, name: &str, event: &Event) {
        let phase = self.gesture.phase.get();
        let pointer = || event.unchecked_ref::<PointerEvent>().pointer_id();
        match name {
            "pointermove" if phase.pointer() == Some(pointer()) => {
                let at = position(event);
                self.gesture.pointer.set(at);
                let missed_release =
                    event.unchecked_ref::<MouseEvent>().buttons() == 0 && event.is_trusted();
                self.feed(if missed_release {
                    Input::Lost { pointer: pointer() }
                } else {
                    Input::Move { pointer: pointer(), at }
                });
            }
            "pointerup" if phase.pointer() == Some(pointer()) => {
                if !matches!(phase, Phase::Pressed { .. }) {
                    self.gesture.released_at.set(Some(event.time_stamp()));
                }
                self.feed(Input::Up { pointer: pointer() });
            }
            "pointercancel" => _ = self.feed(Input::Lost { pointer: pointer() }),
            "keydown" if self.is_held() => self.on_key_while_held(event),
            "click" if self.is_picked() => {
                let target = element::deep_target(event);
                let meant = target.and_then(|target| {
                    element::closest(&target, HANDLE)
                        .or(Some(target).filter(|target| !element::is(target, ROW)))
                });
                let is_ours = |meant: HtmlElement| {
                    let list = element::closest(&meant, "[data-sortable],[data-sortable-zone]");
                    let is_target = element::is(
                        &meant,
                        "[data-sortable-handle],[data-sortable],[data-sortable-empty],[data-sortable-empty] *,[data-sortable-zone],[data-sortable-zone] *",
                    );
                    is_target && self.lists().iter().any(|own| Some(&own.element) == list.as_ref())
                };
                if !meant.is_some_and(is_ours) {
                    self.cancel();
                }
            }
            // A click on another handle is on its way; any other loss of focus ends the move.
            "focusin" if self.is_picked() => {
                let to = element::deep_target(event);
                if to != self.held_row().map(|row| row.grip())
                    && !to.is_some_and(|to| {
                        element::is(&to, "[data-sortable-handle],[data-sortable]")
                    })
                {
                    self.cancel();
                }
            }
            "blur" if event.target() == event.current_target() && self.is_held() => self.cancel(),
            "scroll" => self.with_session(&mut |session| session.scrolled()),
            "resize" => self.with_session(&mut |session| session.remeasure()),
            "mousedown" => {
                // A field in the row keeps its focus and caret while the row is dragged.
                let pressed = self.gesture.press.borrow().as_ref().map(|(row, _)| row.clone());
                let has_focus = |row: &RowNode| {
                    element::focused(&row.element).is_some_and(|focus| {
                        row.element.contains(Some(&focus))
                            && element::is(&focus, "input,textarea,[contenteditable]")
                    })
                };
                if pressed.is_some_and(|row| row.grip() != row.element && has_focus(&row)) {
                    event.prevent_default();
                }
            }
            "contextmenu" | "dragstart" | "selectstart" if phase.pointer().is_some() => {
                event.prevent_default()
            }
            _ => {}
        }
    }

    fn on_key_while_held(self: &Rc<Self>, event: &Event) {
        let arrow = |axis, sign| Key::Arrow(Direction { axis, sign });
        let key = match key_of(event).as_str() {
            "Escape" => {
                consume(event);
                return self.cancel();
            }
            _ if !self.is_picked() => return,
            "Tab" => return self.cancel(),
            "ArrowUp" => arrow(Axis::Y, -1.0),
            "ArrowDown" => arrow(Axis::Y, 1.0),
            "ArrowLeft" => arrow(Axis::X, -1.0),
            "ArrowRight" => arrow(Axis::X, 1.0),
            "Home" => Key::Home,
            "End" => Key::End,
            _ => return,
        };
        consume(event);
        self.with_session(&mut |session| session.step(key));
    }
}

/// Empty while an input method is composing, and for the keyless events that autofill sends.
pub(super) fn key_of(event: &Event) -> String {
    event
        .dyn_ref::<KeyboardEvent>()
        .filter(|event| !event.is_composing())
        .map(KeyboardEvent::key)
        .unwrap_or_default()
}

fn has_modifier(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}

/// Whether a press in a row without a handle is on nothing that needs the pointer itself.
fn is_plain_press(event: &Event, row: &RowNode) -> bool {
    let is_interactive = |target: &HtmlElement| {
        element::closest(target, INTERACTIVE)
            .is_some_and(|found| !found.contains(Some(&row.element)))
    };
    let on_scroll_bar = |target: &HtmlElement| {
        let event: &MouseEvent = event.unchecked_ref();
        let overflows = target.scroll_height() > target.client_height()
            || target.scroll_width() > target.client_width();
        target.client_width() > 0
            && overflows
            && (event.offset_x() >= target.client_width()
                || event.offset_y() >= target.client_height())
    };
    element::deep_target(event)
        .is_some_and(|target| !is_interactive(&target) && !on_scroll_bar(&target))
}
