//! What the events in a list start: a press, a lift, a selection or a move of the focus.

use std::{cell::RefCell, rc::Rc};

use web_sys::HtmlElement;

use super::{
    navigation::navigate,
    selection::{Selected, Selecting},
};
use crate::{
    ListId, Text,
    controller::{
        dragging::Dragging,
        input::{Input, Sender},
        registry::Page,
        rendering::{FocusTarget, Screen, tab_stops},
    },
    dom::{
        element,
        events::{
            Heard,
            listen::{self, Handler},
        },
        rows::Row,
        style::css,
    },
    drag::{self, Phase, Press},
    list::Selection,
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
    /// On the window, only while a gesture is going on.
    listeners: Vec<listen::Listener>,
    pub(super) no_click_until: f64,
    /// The time of the click that put a row down. Its list hears it afterwards.
    pub(super) dropping_click: Option<f64>,
    /// What has captured the mouse since the last press.
    captor: Option<HtmlElement>,
}

/// All that the handling of an event may change.
pub(crate) struct Targets<'a> {
    pub(crate) page: &'a Page,
    pub(crate) screen: &'a mut Screen,
    pub(crate) dragging: &'a mut Dragging,
}

impl Targets<'_> {
    pub(super) fn phase(&self) -> Phase {
        self.dragging.state.phase()
    }

    pub(super) fn drive(&mut self, input: drag::Input) {
        self.dragging.drive(self.page, self.screen, input);
    }
}

impl Gestures {
    /// Listens to the window for as long as the phase is not idle.
    pub(crate) fn follow(&mut self, page: &Page, phase: Phase) {
        if phase != Phase::Idle {
            ACTIVE.set(Some((page.sender.clone(), phase)));
        } else if !self.listeners.is_empty() {
            self.listeners.clear();
            ACTIVE.with_borrow_mut(|active| {
                active.take_if(|(sender, _)| Rc::ptr_eq(sender, &page.sender))
            });
        }
        if phase != Phase::Idle && self.listeners.is_empty() {
            let sender = page.sender.clone();
            let handler: Handler = Rc::new(move |heard| sender(Input::DuringGesture(heard)));
            self.listeners = listen::on_window(WINDOW_EVENTS, &handler);
            if let Some(list) = page.lists().first() {
                self.listeners.extend(listen::on_shadow_scrolls(&list.dom.element, &handler));
            }
        }
    }

    pub(crate) fn in_list(&mut self, mut targets: Targets<'_>, list: &ListId, heard: &Heard) {
        let (page, event, phase) = (targets.page, &heard.event, targets.phase());
        match heard.name {
            // Browsers honour this only from a listener that was there before the touch began.
            "touchmove"
                if matches!(phase, Phase::Dragging { .. } | Phase::Spent { .. })
                    && event.cancelable() =>
            {
                return event.prevent_default();
            }
            "touchmove" => return,
            "click" if event.time_stamp() < std::mem::take(&mut self.no_click_until) => {
                return heard.consume();
            }
            "click" if self.dropping_click == Some(event.time_stamp()) => return,
            "click" if self.captor.take().is_some_and(|captor| heard.has_slid_off(&captor)) => {
                return heard.consume();
            }
            "pointerdown" => (self.no_click_until, self.captor) = (0.0, None),
            _ => {}
        }
        let Some(target) = &heard.target else { return };
        let Some(row) = page.row_around(target).filter(|row| is_heard_by(page, row, list)) else {
            return;
        };
        if !phase.holds_row()
            && (select(&mut targets, &row, heard) || navigate(page, targets.screen, &row, heard))
        {
            return heard.consume();
        }

        let grip = row.grip();
        let on_handle = grip != row.element && grip.contains(Some(target));
        match heard.name {
            "pointerdown"
                if on_handle
                    || (grip == row.element && !heard.is_on_field_or_scroll_bar(&grip)) =>
            {
                press(&mut targets, &row, on_handle, heard);
                self.captor =
                    heard.origin.clone().filter(|_| heard.pointer().pointer_type() != "touch");
            }
            "click" if on_handle => self.activate(&mut targets, &row),
            "keydown" if *target == grip && !heard.has_modifier() => {
                // Enter on a link or button that is the row keeps its own meaning.
                let enter_lifts = on_handle || phase.holds_row() || !element::is(&grip, "a,button");
                if heard.key() == " " || (heard.key() == "Enter" && enter_lifts) {
                    heard.consume();
                    if !heard.keyboard().repeat() {
                        self.activate(&mut targets, &row);
                    }
                }
            }
            // A button clicks itself when Space comes up.
            "keyup" if *target == grip && heard.key() == " " => event.prevent_default(),
            "focusin" => {
                targets.screen.prepare_announcer(&row.element);
                page.instruct_around(&row);
                page.name_controls(&row);
                tab_stops::update(page, Some(&row));
            }
            _ => {}
        }
    }

    /// Picks the row up or drops it, or puts the held row in its place. A screen reader in browse
    /// mode keeps the arrows, and takes the focus to another row with them.
    fn activate(&mut self, targets: &mut Targets<'_>, row: &Row) {
        let is_held =
            targets.dragging.preview().is_some_and(|preview| preview.row().item == row.item);
        match row.spot() {
            Some(spot) if targets.phase() == Phase::Picked && !is_held => {
                targets.drive(drag::Input::PointAt(spot))
            }
            _ => self.toggle(targets, row),
        }
    }

    fn toggle(&mut self, targets: &mut Targets<'_>, row: &Row) {
        if !targets.phase().holds_row() {
            if row.flags.get().disabled || !claim_page(targets.page) {
                return;
            }
            // Before the lift, since the app may move the focus in `on_start`.
            self.follow(targets.page, Phase::Picked);
        }
        targets.drive(drag::Input::Toggle(row.item.clone()));
    }
}

/// A board's lists may be inside each other's rows, and all of those hear the event.
fn is_heard_by(page: &Page, row: &Row, listener: &ListId) -> bool {
    let list = row.spot().and_then(|spot| page.list(&spot.list));
    list.is_some_and(|list| list.spec.is_branch || list.spec.id == *listener)
}

/// Returns whether the event has been used up for the selection.
fn select(Targets { page, screen, .. }: &mut Targets<'_>, row: &Row, heard: &Heard) -> bool {
    let Some(selector) = page.options.selector.filter(|_| page.component.is_selectable()) else {
        return false;
    };
    let is_reversed = &|| row.spot().is_some_and(|spot| page.is_reversed(&spot.list));
    let now =
        Selecting { selection: &page.component.selection(), shown: &screen.shown, is_reversed };
    match selector.select(heard, row, &now) {
        Some(Selected::Rows(selection, focus)) => {
            if let Some(next) = focus {
                screen.focus(page, &next, FocusTarget::Grip);
            }
            screen.say(page, page.component.word(Text::Selected(selection.items().len())));
            page.component.select(selection);
            return true;
        }
        Some(Selected::ClickedAway) => page.component.select(Selection::default()),
        None => {}
    }
    false
}

fn press(targets: &mut Targets<'_>, row: &Row, on_handle: bool, heard: &Heard) {
    let (page, event) = (targets.page, heard.pointer());
    if event.button() != 0 || !event.is_primary() || row.flags.get().disabled || !claim_page(page) {
        return;
    }
    let (pointer, at) = (event.pointer_id(), heard.position());
    targets.drive(drag::Input::Press(Press {
        item: row.item.clone(),
        pointer,
        at,
        within_grip: at - element::rect(&row.grip()).origin,
        activation: page.options.drag.activation(event.pointer_type() != "mouse", on_handle),
    }));
    if targets.phase().pointer() == Some(pointer) {
        targets.screen.prepare_announcer(&row.element);
        css::adopt_base_sheet(&row.element);
        // Without capture, a quick move onto an iframe would be lost.
        element::capture(heard.origin.as_ref().unwrap_or(&row.element), pointer);
    }
}

/// Ends another component's gesture, unless a pointer is dragging there.
fn claim_page(page: &Page) -> bool {
    match ACTIVE.with_borrow(Clone::clone).filter(|(other, _)| !Rc::ptr_eq(other, &page.sender)) {
        Some((_, Phase::Dragging { .. })) => return false,
        Some((other, _)) => {
            other(Input::Drag(drag::Input::Cancel));
            other(Input::Drag(drag::Input::Abort));
        }
        None => {}
    }
    true
}
