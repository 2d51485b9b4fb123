//! The browser's side of a gesture, for rows and splitters alike: which pointer counts, its capture,
//! a release that was missed, and what cancels. [`Phase`] is the other side, and is pure.

use std::{cell::RefCell, rc::Rc};

use gloo_events::EventListener;
use web_sys::HtmlElement;

use crate::{
    Activation, Point,
    collections::CollectVec,
    controller::input::{Input, Sender},
    dom::{
        element,
        events::{
            CapturedEvent,
            listen::{self, Handler},
        },
        viewport,
    },
    drag::{self, Phase},
};

const WINDOW_EVENTS: &[&str] = &[
    "pointermove",
    "pointerup",
    "pointercancel",
    "keydown",
    "click",
    "focusin",
    "blur",
    "scroll",
    "resize",
    "mousedown",
    "contextmenu",
    "dragstart",
    "selectstart",
];

/// A click this soon after a drag's release is a side effect of the release, and is swallowed.
const STRAY_CLICK_MS: f64 = 500.0;

thread_local! {
    /// The owner of the gesture that is going on, and its phase. A page has one at a time.
    static ACTIVE: RefCell<Option<(Sender, Phase)>> = const { RefCell::new(None) };
}

/// Its owner gets each event as [`Input::DuringGesture`], passes it to [`read`](Self::read), steps its
/// phase with the result, and calls [`enter_phase`](Self::enter_phase).
pub(crate) struct PointerSession {
    sender: Sender,
    /// The window's listeners, which exist only during a gesture.
    listeners: Vec<listen::Listener>,
    press: Option<Press>,
    /// A click before this timestamp comes from the release of a drag.
    no_click_until: f64,
    /// The element that captured the mouse or pen at the last press.
    capture_target: Option<HtmlElement>,
}

/// A pointer that is down.
struct Press {
    origin: HtmlElement,
    at: Point,
    /// Where the visual viewport was. If that pans, a pointer at rest is somewhere else in the page.
    view_origin: Point,
    _listeners: Vec<listen::Listener>,
    _content_listeners: Vec<EventListener>,
}

impl PointerSession {
    pub(crate) fn new(sender: Sender) -> Self {
        Self {
            sender,
            listeners: Vec::new(),
            press: None,
            no_click_until: 0.0,
            capture_target: None,
        }
    }

    /// Ends any gesture of another owner, and returns whether this one may start its own. It may
    /// not while a pointer is dragging there.
    pub(crate) fn claim(&self) -> bool {
        let active = ACTIVE.with_borrow(Clone::clone);
        match active.filter(|(other, _)| !Rc::ptr_eq(other, &self.sender)) {
            Some((_, Phase::Dragging { .. })) => return false,
            Some((other, _)) => {
                other(Input::Drag(drag::Input::Cancel));
                other(Input::Drag(drag::Input::Abort));
            }
            None => {}
        }
        true
    }

    /// Whether a `pointerdown` may start a gesture. If so, it [claims](Self::claim) the page's.
    pub(crate) fn accepts(&self, press: &CapturedEvent) -> bool {
        press.pointer().button() == 0 && press.pointer().is_primary() && self.claim()
    }

    /// Follows the pointer of a press that has started a gesture. `whole_row` is for a row that has no
    /// handle: if its content prevents the press's default, the content has the pointer instead.
    pub(crate) fn follow(&mut self, press: &CapturedEvent, whole_row: Option<&HtmlElement>) {
        let (pointer, Some(origin)) = (press.pointer().pointer_id(), &press.origin) else { return };
        // Without capture, a quick move onto an iframe would be lost.
        element::capture_pointer(origin, pointer);
        self.capture_target = (press.pointer().pointer_type() != "touch").then(|| origin.clone());

        // A touch's events go to the element that it began on, even once that has left the page.
        let mut listeners = listen::on(origin, &["touchmove"], &self.handler());
        if let Some(view) = viewport::visual_events(origin) {
            listeners.append(&mut listen::on(&view, &["scroll"], &self.handler()));
        }
        let give_way = |content: HtmlElement| {
            let sender = self.sender.clone();
            EventListener::new(&content, "pointerdown", move |press| {
                if press.default_prevented() {
                    sender(Input::Drag(drag::Input::Lost { pointer }));
                }
            })
        };
        let row = whole_row.filter(|_| !press.raw.default_prevented());
        let content = element::ancestry(origin).take_while(|it| row.is_some_and(|row| row != it));
        self.press = Some(Press {
            origin: origin.clone(),
            at: press.position(),
            view_origin: viewport::visual(origin).origin,
            _listeners: listeners,
            _content_listeners: content.map(give_way).collect_vec(),
        });
    }

    /// Listens to the window of `near` for as long as the phase is not idle.
    pub(crate) fn enter_phase(&mut self, phase: Phase, near: &dyn Fn() -> Option<HtmlElement>) {
        if phase.pointer().is_none() {
            self.press = None;
        }
        if phase != Phase::Idle {
            ACTIVE.set(Some((self.sender.clone(), phase)));
            if self.listeners.is_empty()
                && let Some(near) = near()
            {
                self.listeners = listen::around(&near, WINDOW_EVENTS, &self.handler());
            }
        } else {
            self.listeners.clear();
            ACTIVE.with_borrow_mut(|active| {
                active.take_if(|(sender, _)| Rc::ptr_eq(sender, &self.sender))
            });
        }
    }

    /// What an event means to any gesture. It also keeps the browser from acting on the pointer.
    pub(crate) fn read(&mut self, event: &CapturedEvent, phase: Phase) -> Option<drag::Input> {
        let raw = &event.raw;
        match event.name {
            "keydown" if phase.holds_row() && event.key() == "Escape" => {
                event.consume();
                return Some(drag::Input::Cancel);
            }
            "blur" if event.target.is_none() && phase.holds_row() => {
                return Some(drag::Input::Cancel);
            }
            _ => {}
        }
        let (pointer, press) = (phase.pointer()?, self.press.as_mut()?);
        let has_started = !matches!(phase, Phase::Pressed { .. });
        match event.name {
            "pointermove" | "pointerup" | "pointercancel"
                if event.pointer().pointer_id() != pointer => {}
            "pointercancel" => return Some(drag::Input::Lost { pointer }),
            // No button is down, so the `pointerup` was missed.
            "pointermove" if event.pointer().buttons() == 0 && raw.is_trusted() => {
                return Some(drag::Input::Lost { pointer });
            }
            "pointermove" if !event.is_chorded_release() => {
                // An ancestor that swipes looks for this. A move before a long press is left to it.
                if !matches!(phase, Phase::Pressed { activation: Activation::Delay { .. }, .. }) {
                    raw.prevent_default();
                }
                press.at = event.position();
                return Some(drag::Input::PointerMove { pointer, at: press.at });
            }
            "pointerup" | "pointermove" => {
                if has_started {
                    self.no_click_until = raw.time_stamp() + STRAY_CLICK_MS;
                }
                return Some(drag::Input::Release { pointer });
            }
            "scroll" if raw.target() == viewport::visual_events(&press.origin) => {
                return press.after_pan(pointer);
            }
            // On a Mac, a click with Ctrl is a right click.
            "contextmenu" if !has_started && event.pointer().ctrl_key() => {
                return Some(drag::Input::Lost { pointer });
            }
            "touchmove" if has_started && raw.cancelable() => raw.prevent_default(),
            "contextmenu" | "dragstart" | "selectstart" => raw.prevent_default(),
            _ => {}
        }
        None
    }

    /// Call it for each `pointerdown` and `click` on what is dragged. Consumes a click that is only
    /// the end of a drag, or that only the capture has brought here, and returns whether it did.
    pub(crate) fn swallows(&mut self, event: &CapturedEvent) -> bool {
        let is_after_drag = event.raw.time_stamp() < std::mem::take(&mut self.no_click_until);
        let capture_target = self.capture_target.take();
        let is_stray = event.name == "click"
            && (is_after_drag || capture_target.is_some_and(|it| event.is_click_outside(&it)));
        if is_stray {
            event.consume();
        }
        is_stray
    }

    fn handler(&self) -> Handler {
        let sender = self.sender.clone();
        Rc::new(move |event| sender(Input::DuringGesture(event)))
    }
}

impl Drop for PointerSession {
    fn drop(&mut self) {
        self.enter_phase(Phase::Idle, &|| None);
    }
}

impl Press {
    fn after_pan(&mut self, pointer: i32) -> Option<drag::Input> {
        let origin = viewport::visual(&self.origin).origin;
        let by = origin - std::mem::replace(&mut self.view_origin, origin);
        self.at = self.at + by;
        (by != Point::ZERO).then_some(drag::Input::PointerMove { pointer, at: self.at })
    }
}
