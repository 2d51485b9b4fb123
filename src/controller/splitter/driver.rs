//! Turns a splitter's events into resizes, after the WAI-ARIA window splitter pattern.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;
use leptos::prelude::untrack;
use web_sys::HtmlElement;

use super::{
    draft::Draft,
    resize::{SplitterHost, StoredSizes},
};
use crate::{
    AutoScroll,
    controller::{
        events::{PointerSession, navigation_key},
        input::{Input, Sender},
    },
    dom::{
        events::{
            CapturedEvent,
            listen::{self, Handler},
        },
        menu::{self, Anchor, FirstFocus, Opening},
    },
    drag::{self, Key, Phase, PhaseAction, splitter::SplitterGesture},
};

const EVENTS: &[&str] = &["pointerdown", "click", "dblclick", "keydown", "keyup", "focus", "blur"];
/// How far an arrow key moves the splitter, in pixels.
const KEY_STEP: f64 = 16.0;
/// The menu waits this long for a click to become a double click.
const DOUBLE_CLICK_MS: u32 = 250;

pub(crate) struct Splitter {
    element: HtmlElement,
    host: Rc<dyn SplitterHost>,
    auto_scroll: AutoScroll,
    sender: Sender,
    state: RefCell<State>,
    _listeners: Vec<listen::Listener>,
}

struct State {
    session: PointerSession,
    gesture: SplitterGesture,
    /// There is one while a pointer drags or a key is down.
    draft: Option<Draft>,
    frame: Option<AnimationFrame>,
    menu_timer: Option<Timeout>,
    /// What Enter has just taken away, for a second Enter to bring back.
    before_reset: StoredSizes,
}

impl Splitter {
    pub(crate) fn new(
        element: HtmlElement,
        host: Rc<dyn SplitterHost>,
        auto_scroll: AutoScroll,
    ) -> Rc<Self> {
        Rc::new_cyclic(|weak: &Weak<Self>| {
            let (for_session, for_events) = (weak.clone(), weak.clone());
            let sender: Sender = Rc::new(move |input| {
                if let Some(splitter) = for_session.upgrade() {
                    splitter.with_state(|state| splitter.on_session_input(state, input));
                }
            });
            let handler: Handler = Rc::new(move |event| {
                if let Some(splitter) = for_events.upgrade() {
                    splitter.with_state(|state| splitter.on_event(state, &event));
                }
            });
            let state = RefCell::new(State {
                session: PointerSession::new(sender.clone()),
                gesture: SplitterGesture::default(),
                draft: None,
                frame: None,
                menu_timer: None,
                before_reset: Vec::new(),
            });
            let listeners = listen::on(&element, EVENTS, &handler);
            Self { element, host, auto_scroll, sender, state, _listeners: listeners }
        })
    }

    /// Moves the splitter and saves, as an entry of its menu does.
    pub(crate) fn step(&self, distance: f64) {
        self.with_state(|state| {
            self.move_to(state, &|draft| draft.distance() + distance);
            save(state);
            self.host.announce_size();
        });
    }

    /// An event that the handling of another sets off, such as `focus`, is left out.
    fn with_state(&self, work: impl FnOnce(&mut State)) {
        if let Ok(mut state) = self.state.try_borrow_mut() {
            untrack(|| work(&mut state));
            let phase = state.gesture.phase();
            state.session.enter_phase(phase, &|| Some(self.element.clone()));
        }
    }

    fn on_event(&self, state: &mut State, event: &CapturedEvent) {
        state.menu_timer = None;
        if !event.name.starts_with("key") || event.key() != "Enter" {
            state.before_reset.clear();
        }
        let is_dragging = state.gesture.phase().holds_row();
        match event.name {
            "pointerdown" | "click" if state.session.swallows(event) => {}
            "pointerdown" => self.press(state, event),
            _ if is_dragging => {}
            "click" => self.click(state, event),
            "dblclick" => {
                menu::dismiss();
                self.host.reset();
            }
            "keydown" if !event.has_modifier() && self.on_key(state, event) => {
                event.raw.prevent_default();
            }
            // A pane that shares its list does not know how far it can grow until it is measured.
            "focus" if state.draft.is_none() => drop(Draft::start(&self.element, &self.host)),
            "keyup" if state.draft.is_some() => {
                save(state);
                self.host.announce_size();
            }
            "blur" => save(state),
            _ => {}
        }
    }

    fn press(&self, state: &mut State, event: &CapturedEvent) {
        // Elsewhere on the splitter, a finger scrolls the page.
        let needs_grip = event.pointer().pointer_type() == "touch";
        let is_on_grip = event.target.as_ref() != Some(&self.element);
        if (is_on_grip || !needs_grip)
            && state.session.accepts(event)
            && state.gesture.press(event.pointer().pointer_id(), event.position(), event.is_touch())
        {
            save(state);
            state.session.follow(event, None);
        }
    }

    /// A click opens a menu, for users who cannot drag.
    fn click(&self, state: &mut State, event: &CapturedEvent) {
        let (trigger, host) = (self.element.clone(), self.host.clone());
        match event.pointer().detail() {
            // It comes from assistive technology.
            0 => {
                let (anchor, first_focus) = (Anchor::of(&trigger), FirstFocus::FirstEntry);
                host.toggle_menu(Opening { trigger, anchor, first_focus });
            }
            1 => {
                let anchor = Anchor::at(&trigger, event.position());
                let opening = Opening { trigger, anchor, first_focus: FirstFocus::Trigger };
                let open = move || host.toggle_menu(opening);
                state.menu_timer = Some(listen::after(DOUBLE_CLICK_MS, open));
            }
            _ => {}
        }
    }

    /// Returns whether the key was handled.
    fn on_key(&self, state: &mut State, event: &CapturedEvent) -> bool {
        match (navigation_key(event), event.key().as_str()) {
            (Some(Key::Arrow(arrow)), _) => {
                let growth = self.host.pane().map_or(0.0, |pane| pane.growth(arrow.vector()));
                // An arrow that points along the splitter is left to the browser.
                if growth.abs() < 0.01 {
                    return false;
                }
                self.move_to(state, &|draft| draft.distance() + KEY_STEP.copysign(growth));
            }
            (Some(Key::Home), _) => self.move_to(state, &|draft| -draft.slack()),
            (Some(Key::End), _) => self.move_to(state, &|_| f64::INFINITY),
            (_, "Enter") if event.keyboard().repeat() => {}
            (_, "Enter") => {
                save(state);
                let earlier = std::mem::replace(&mut state.before_reset, self.host.reset());
                if state.before_reset.is_empty() {
                    self.host.restore(&earlier);
                }
                self.host.announce_size();
            }
            (_, "Escape") if state.draft.is_some() => state.draft = None,
            _ => return false,
        }
        true
    }

    fn move_to(&self, state: &mut State, distance: &dyn Fn(&Draft) -> f64) {
        state.draft = state.draft.take().or_else(|| Draft::start(&self.element, &self.host));
        if let Some(draft) = &mut state.draft {
            draft.move_to(distance(draft));
        }
    }

    fn on_session_input(&self, state: &mut State, input: Input) {
        let input = match input {
            Input::Drag(drag::Input::Tick(now)) => return self.auto_scroll(state, now),
            Input::Drag(input) => input,
            Input::DuringGesture(event) => {
                match state.session.read(&event, state.gesture.phase()) {
                    Some(input) => input,
                    None if event.name == "scroll" => return self.follow_pointer(state),
                    None => return,
                }
            }
            _ => return,
        };
        match state.gesture.step(&input) {
            PhaseAction::Lift => {
                menu::dismiss();
                state.draft = Draft::start(&self.element, &self.host);
                self.follow_pointer(state);
            }
            PhaseAction::Follow => self.follow_pointer(state),
            PhaseAction::Drop => save(state),
            PhaseAction::Cancel => state.draft = None,
            PhaseAction::Nothing | PhaseAction::Press | PhaseAction::Pick => {}
        }
    }

    fn follow_pointer(&self, state: &mut State) {
        if !matches!(state.gesture.phase(), Phase::Dragging { .. }) {
            return;
        }
        state.draft.take_if(|draft| !draft.is_valid());
        let Some(draft) = &mut state.draft else {
            state.gesture.step(&drag::Input::Cancel);
            return;
        };
        draft.follow(state.gesture.offset());
        let sender = self.sender.clone();
        let tick = move |now| sender(Input::Drag(drag::Input::Tick(now)));
        state.frame.get_or_insert_with(|| request_animation_frame(tick));
    }

    fn auto_scroll(&self, state: &mut State, now: f64) {
        state.frame = None;
        if state
            .draft
            .as_mut()
            .is_some_and(|it| it.scroll(&mut state.gesture, self.auto_scroll, now))
        {
            self.follow_pointer(state);
        }
    }
}

fn save(state: &mut State) {
    if let Some(draft) = state.draft.take() {
        draft.save();
    }
}
