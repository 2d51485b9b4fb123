//! What lasts from one event of a gesture to the next. A page has one gesture at a time.

use std::{cell::RefCell, rc::Rc};

use web_sys::HtmlElement;

use crate::{
    controller::{
        dragging::DragDriver,
        input::{Input, Sender},
        registry::Registry,
        rendering::RowRenderer,
    },
    dom::events::listen::{self, Handler},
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

thread_local! {
    /// The controller that a gesture is going on in, and its phase. A page has one at a time.
    static ACTIVE: RefCell<Option<(Sender, Phase)>> = const { RefCell::new(None) };
}

#[derive(Default)]
pub(crate) struct Gestures {
    /// The window's listeners, which exist only during a gesture.
    listeners: Vec<listen::Listener>,
    /// A click before this timestamp comes from the release of a drag, and is swallowed.
    pub(super) no_click_until: f64,
    /// The timestamp of the click that dropped a row. The list gets the same click after the
    /// window, and must ignore it.
    pub(super) dropping_click: Option<f64>,
    /// The element that captured the mouse or pen at the last press.
    pub(super) capture_target: Option<HtmlElement>,
}

/// All that the handling of an event may change.
pub(crate) struct EventContext<'a> {
    pub(crate) registry: &'a Registry,
    pub(crate) renderer: &'a mut RowRenderer,
    pub(crate) dragging: &'a mut DragDriver,
}

impl EventContext<'_> {
    pub(super) fn phase(&self) -> Phase {
        self.dragging.state.phase()
    }

    pub(super) fn drive(&mut self, input: drag::Input) {
        self.dragging.drive(self.registry, self.renderer, input);
    }
}

impl Gestures {
    /// Records this controller's gesture as the active one, and listens to the window unless the
    /// phase is idle.
    pub(crate) fn enter_phase(&mut self, registry: &Registry, phase: Phase) {
        if phase != Phase::Idle {
            ACTIVE.set(Some((registry.sender.clone(), phase)));
        } else if !self.listeners.is_empty() {
            self.listeners.clear();
            ACTIVE.with_borrow_mut(|active| {
                active.take_if(|(sender, _)| Rc::ptr_eq(sender, &registry.sender))
            });
        }
        if phase != Phase::Idle && self.listeners.is_empty() {
            let sender = registry.sender.clone();
            let handler: Handler = Rc::new(move |event| sender(Input::DuringGesture(event)));
            self.listeners = listen::on_window(WINDOW_EVENTS, &handler);
            if let Some(list) = registry.lists().first() {
                self.listeners.append(&mut listen::on_shadow_scrolls(&list.dom.element, &handler));
            }
        }
    }
}

/// Ends any gesture in another component, and returns whether this one may start its own. It may
/// not while a pointer is dragging there.
pub(super) fn claim_gesture(registry: &Registry) -> bool {
    match ACTIVE.with_borrow(Clone::clone).filter(|(other, _)| !Rc::ptr_eq(other, &registry.sender))
    {
        Some((_, Phase::Dragging { .. })) => return false,
        Some((other, _)) => {
            other(Input::Drag(drag::Input::Cancel));
            other(Input::Drag(drag::Input::Abort));
        }
        None => {}
    }
    true
}
