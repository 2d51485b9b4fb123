//! Events on the window: what carries a gesture on, or ends it.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use web_sys::Event;

use super::{pointer_id, position};
use crate::{
    dom::{
        element::{self, HANDLE, consume, key_of},
        session::{Key, Session},
        stage::Stage,
    },
    drag::{Axis, Direction, Input, Phase},
    js::{self, Hook, Object},
};

/// A click this soon after a drag's release, in milliseconds, is not meant.
const STRAY_CLICK: f64 = 500.0;

impl Stage {
    pub(super) fn listen_to_window(self: &Rc<Self>) -> Vec<Box<Hook>> {
        let mut listeners = Vec::new();
        let mut listen = |target: &JsValue, names| {
            let stage = Rc::downgrade(self);
            listeners.push(Hook::listen(target, names, move |name, event| {
                if let Some(stage) = stage.upgrade() {
                    stage.on_window_event(name, event);
                }
            }));
        };
        listen(
            &js::window(),
            "pointermove;pointerup;pointercancel;keydown;click;focusin;blur;\
            scroll;resize;mousedown;contextmenu;dragstart;selectstart",
        );
        // Scroll events do not leave a shadow root.
        let mut inner = self.lists().first().map(|list| list.element.clone());
        while let Some(node) = inner {
            let root = element::root(&node);
            inner = element::host(&root).inspect(|_| listen(&root, "scroll"));
        }
        listeners
    }

    fn on_window_event(self: &Rc<Self>, name: &str, event: &Event) {
        let (phase, pointer) = (self.gesture.phase.get(), pointer_id(event));
        let is_ours = phase.pointer() == Some(pointer);
        match name {
            "pointermove" if is_ours => {
                let at = position(event);
                self.gesture.pointer.set(at);
                let missed_release = !event.flag("buttons") && event.flag("isTrusted");
                self.feed(if missed_release {
                    Input::Lost { pointer }
                } else {
                    Input::Move { pointer, at }
                });
            }
            "pointerup" if is_ours => {
                if !matches!(phase, Phase::Pressed { .. }) {
                    self.gesture.no_click_until.set(event.number("timeStamp") + STRAY_CLICK);
                }
                self.feed(Input::Up { pointer });
            }
            "pointercancel" => _ = self.feed(Input::Lost { pointer }),
            "keydown" if self.is_held() => self.on_key_while_held(event),
            "click" if self.is_picked() && !self.is_drop_target(event) => self.cancel(),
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
            "blur" if element::is_for_window(event) && self.is_held() => self.cancel(),
            "scroll" => self.with_session(&mut Session::scrolled),
            "resize" => self.with_session(&mut Session::remeasure),
            "mousedown" => {
                // A field in the row keeps its focus and caret while the row is dragged.
                if let Some((row, _)) = &*self.gesture.press.borrow()
                    && row.grip() != row.element
                    && element::focus_within(&row.element).is_some_and(|focus| {
                        element::is(&focus, "input,textarea,[contenteditable]")
                    })
                {
                    element::prevent_default(event);
                }
            }
            "contextmenu" | "dragstart" | "selectstart" if phase.pointer().is_some() => {
                element::prevent_default(event)
            }
            _ => {}
        }
    }

    /// Whether a click is on a handle, an empty part or a drop zone of one of these lists.
    fn is_drop_target(&self, event: &Event) -> bool {
        const TARGETS: &str = "[data-sortable-handle],[data-sortable]:not([data-sortable-item]),\
            [data-sortable-empty],[data-sortable-empty] *,[data-sortable-zone],[data-sortable-zone] *";
        let Some(target) = element::deep_target(event) else { return false };
        let meant = element::closest(&target, HANDLE).unwrap_or(target);
        element::is(&meant, TARGETS) && self.lists().iter().any(|list| super::is_in(list, &meant))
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
