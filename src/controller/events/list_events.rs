//! What the events in a list start: a press, a lift, a selection or a move of the focus.

use std::{cell::RefCell, rc::Rc};

use web_sys::HtmlElement;

use super::{
    navigation::navigate,
    selection::{Selected, SelectionContext},
};
use crate::{
    ListId, Text,
    controller::{
        dragging::DragDriver,
        input::{Input, Sender},
        registry::Registry,
        rendering::{FocusTarget, RowRenderer, tab_stops},
    },
    dom::{
        element,
        events::{
            CapturedEvent,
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
    /// Listens to the window for as long as the phase is not idle.
    pub(crate) fn follow(&mut self, registry: &Registry, phase: Phase) {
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
                self.listeners.extend(listen::on_shadow_scrolls(&list.dom.element, &handler));
            }
        }
    }

    pub(crate) fn in_list(
        &mut self,
        mut cx: EventContext<'_>,
        list: &ListId,
        event: &CapturedEvent,
    ) {
        let (registry, raw, phase) = (cx.registry, &event.raw, cx.phase());
        match event.name {
            // Browsers honour this only from a listener that was there before the touch began.
            "touchmove"
                if matches!(phase, Phase::Dragging { .. } | Phase::AwaitingRelease { .. })
                    && raw.cancelable() =>
            {
                return raw.prevent_default();
            }
            "touchmove" => return,
            "click" if raw.time_stamp() < std::mem::take(&mut self.no_click_until) => {
                return event.consume();
            }
            "click" if self.dropping_click == Some(raw.time_stamp()) => return,
            "click" if self.captor.take().is_some_and(|captor| event.has_slid_off(&captor)) => {
                return event.consume();
            }
            "pointerdown" => (self.no_click_until, self.captor) = (0.0, None),
            _ => {}
        }
        let Some(target) = &event.target else { return };
        let Some(row) =
            registry.row_around(target).filter(|row| belongs_to_listener(registry, row, list))
        else {
            return;
        };
        if !phase.holds_row()
            && (select(&mut cx, &row, event) || navigate(registry, cx.renderer, &row, event))
        {
            return event.consume();
        }

        let activator = row.activator();
        let on_handle = activator != row.element && activator.contains(Some(target));
        match event.name {
            "pointerdown"
                if on_handle
                    || (activator == row.element
                        && !event.is_on_field_or_scroll_bar(&activator)) =>
            {
                press(&mut cx, &row, on_handle, event);
                self.captor =
                    event.origin.clone().filter(|_| event.pointer().pointer_type() != "touch");
            }
            "click" if on_handle => self.activate(&mut cx, &row),
            "keydown" if *target == activator && !event.has_modifier() => {
                // Enter on a link or button that is the row keeps its own meaning.
                let enter_lifts =
                    on_handle || phase.holds_row() || !element::is(&activator, "a,button");
                if event.key() == " " || (event.key() == "Enter" && enter_lifts) {
                    event.consume();
                    if !event.keyboard().repeat() {
                        self.activate(&mut cx, &row);
                    }
                }
            }
            // A button clicks itself when Space comes up.
            "keyup" if *target == activator && event.key() == " " => raw.prevent_default(),
            "focusin" => {
                cx.renderer.prepare_announcer(&row.element);
                registry.add_instructions_around(&row);
                registry.name_controls(&row);
                tab_stops::update(registry, Some(&row));
            }
            _ => {}
        }
    }

    /// Picks the row up or drops it, or puts the held row in its place. A screen reader in browse
    /// mode keeps the arrows, and takes the focus to another row with them.
    fn activate(&mut self, cx: &mut EventContext<'_>, row: &Row) {
        let is_held = cx.dragging.preview().is_some_and(|preview| preview.row().item == row.item);
        match row.position() {
            Some(position) if cx.phase() == Phase::Picked && !is_held => {
                cx.drive(drag::Input::PointAt(position))
            }
            _ => self.toggle(cx, row),
        }
    }

    fn toggle(&mut self, cx: &mut EventContext<'_>, row: &Row) {
        if !cx.phase().holds_row() {
            if row.flags.get().disabled || !claim_gesture(cx.registry) {
                return;
            }
            // Before the lift, since the app may move the focus in `on_start`.
            self.follow(cx.registry, Phase::Picked);
        }
        cx.drive(drag::Input::Toggle(row.item.clone()));
    }
}

/// A board's lists may be inside each other's rows, and all of those hear the raw.
fn belongs_to_listener(registry: &Registry, row: &Row, listener: &ListId) -> bool {
    let list = row.position().and_then(|position| registry.list(&position.list));
    list.is_some_and(|list| list.spec.is_branch || list.spec.id == *listener)
}

/// Returns whether the event has been used up for the selection.
fn select(
    EventContext { registry, renderer, .. }: &mut EventContext<'_>,
    row: &Row,
    event: &CapturedEvent,
) -> bool {
    let Some(selection_handler) =
        registry.options.selection_handler.filter(|_| registry.host.is_selectable())
    else {
        return false;
    };
    let is_reversed =
        &|| row.position().is_some_and(|position| registry.is_reversed(&position.list));
    let now = SelectionContext {
        selection: &registry.host.selection(),
        shown: &renderer.shown,
        is_reversed,
    };
    match selection_handler.select(event, row, &now) {
        Some(Selected::Rows(selection, focus)) => {
            if let Some(next) = focus {
                renderer.focus(registry, &next, FocusTarget::Activator);
            }
            renderer
                .say(registry, registry.host.translate(Text::Selected(selection.items().len())));
            registry.host.select(selection);
            return true;
        }
        Some(Selected::ClickedAway) => registry.host.select(Selection::default()),
        None => {}
    }
    false
}

fn press(cx: &mut EventContext<'_>, row: &Row, on_handle: bool, event: &CapturedEvent) {
    let (registry, raw) = (cx.registry, event.pointer());
    if raw.button() != 0
        || !raw.is_primary()
        || row.flags.get().disabled
        || !claim_gesture(registry)
    {
        return;
    }
    let (pointer, at) = (raw.pointer_id(), event.position());
    cx.drive(drag::Input::Press(Press {
        item: row.item.clone(),
        pointer,
        at,
        within_activator: at - element::rect(&row.activator()).origin,
        activation: registry.options.drag.activation(raw.pointer_type() != "mouse", on_handle),
    }));
    if cx.phase().pointer() == Some(pointer) {
        cx.renderer.prepare_announcer(&row.element);
        css::adopt_base_sheet(&row.element);
        // Without capture, a quick move onto an iframe would be lost.
        element::capture(event.origin.as_ref().unwrap_or(&row.element), pointer);
    }
}

/// Ends another component's gesture, unless a pointer is dragging there.
fn claim_gesture(registry: &Registry) -> bool {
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
