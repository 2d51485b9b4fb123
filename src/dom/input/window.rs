//! Events on the window: what carries a gesture on, or ends it.

use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Event, EventTarget, HtmlElement, MouseEvent, PointerEvent};

use super::{consume, key_of, position};
use crate::{
    dom::{
        element::{self, HANDLE, ROW},
        session::Key,
        stage::{RowNode, Stage},
    },
    drag::{Axis, Direction, Input, Phase},
};

impl Stage {
    pub(super) fn listen_to_window(self: &Rc<Self>) -> Vec<EventListener> {
        const NAMES: &str = "pointermove pointerup pointercancel keydown click focusin blur \
            scroll resize mousedown contextmenu dragstart selectstart";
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
                        "[data-sortable-handle],[data-sortable],[data-sortable-empty],\
                            [data-sortable-empty] *,[data-sortable-zone],[data-sortable-zone] *",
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
