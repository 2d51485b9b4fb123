//! What the window's events mean to a gesture that is under way.

use web_sys::HtmlElement;

use super::{
    list_events::{Gestures, Targets},
    navigation::key_of,
};
use crate::{
    ListId,
    controller::registry::Page,
    dom::{
        element,
        events::Heard,
        rows::{Row, markers::HANDLE},
    },
    drag::{self, Phase},
    list::Spot,
};

/// A click this soon after a drag's release, in milliseconds, is not meant.
const STRAY_CLICK: f64 = 500.0;

impl Gestures {
    pub(crate) fn during_gesture(&mut self, mut targets: Targets<'_>, heard: &Heard) {
        let (page, event, phase) = (targets.page, &heard.event, targets.phase());
        let pointer = || heard.pointer().pointer_id();
        let held = targets.dragging.preview().map(|preview| preview.row().clone());
        let input = match heard.name {
            // The release was missed.
            "pointermove" if heard.pointer().buttons() == 0 && event.is_trusted() => {
                drag::Input::Lost { pointer: pointer() }
            }
            "pointermove" if !heard.is_chorded_release() => {
                drag::Input::PointerMove { pointer: pointer(), at: heard.position() }
            }
            "pointerup" | "pointermove" => {
                if phase.pointer() == Some(pointer()) && !matches!(phase, Phase::Pressed { .. }) {
                    self.no_click_until = event.time_stamp() + STRAY_CLICK;
                }
                drag::Input::Release { pointer: pointer() }
            }
            "pointercancel" => drag::Input::Lost { pointer: pointer() },
            "keydown" if phase.holds_row() => match key_while_held(heard, phase) {
                Some(input) => input,
                None => return,
            },
            "click" if phase == Phase::Picked => {
                match heard.origin.as_ref().map(|origin| click_while_picked(page, origin)) {
                    Some(Clicked::Handle) => return,
                    Some(Clicked::List(list)) => {
                        self.dropping_click = Some(event.time_stamp());
                        drag::Input::PointAt(Spot { list, index: usize::MAX })
                    }
                    Some(Clicked::Elsewhere) | None => drag::Input::Cancel,
                }
            }
            // A click on another handle or list is on its way; any other loss of focus ends the move.
            "focusin" if phase == Phase::Picked => {
                let may_be_click = |to: &HtmlElement| {
                    element::is(to, "[data-sortable-handle],[data-sortable-whole],[data-sortable]")
                };
                if heard.origin == held.map(|row| row.grip())
                    || heard.origin.as_ref().is_some_and(may_be_click)
                {
                    return;
                }
                drag::Input::Cancel
            }
            "blur" if heard.target.is_none() && phase.holds_row() => drag::Input::Cancel,
            "scroll" => match targets.dragging.preview() {
                Some(preview) => drag::Input::Scrolled(preview.surroundings().frame()),
                None => return,
            },
            "resize" => drag::Input::Resized,
            "wheel" if !heard.pointer().ctrl_key() => {
                event.prevent_default();
                drag::Input::Wheel(heard.wheel_turn())
            }
            // A field in the row keeps its focus and caret while the row is dragged.
            "mousedown"
                if targets
                    .dragging
                    .state
                    .pressed()
                    .and_then(|item| page.row(item))
                    .is_some_and(|row| is_being_typed_in(&row)) =>
            {
                return event.prevent_default();
            }
            "contextmenu" | "dragstart" | "selectstart" if phase.pointer().is_some() => {
                return event.prevent_default();
            }
            _ => return,
        };
        targets.drive(input);
    }
}

fn key_while_held(heard: &Heard, phase: Phase) -> Option<drag::Input> {
    let input = match heard.key().as_str() {
        "Escape" => drag::Input::Cancel,
        _ if phase != Phase::Picked => return None,
        "Tab" => return Some(drag::Input::Cancel),
        _ => drag::Input::Key(key_of(heard)?),
    };
    heard.consume();
    Some(input)
}

enum Clicked {
    /// Its list hears of it next.
    Handle,
    /// A free part of a list, or a drop zone.
    List(ListId),
    Elsewhere,
}

fn click_while_picked(page: &Page, origin: &HtmlElement) -> Clicked {
    const FREE_PARTS: &str = "[data-sortable]:not([data-sortable-item]),[data-sortable-empty],\
        [data-sortable-empty] *,[data-sortable-zone],[data-sortable-zone] *";
    if element::closest(origin, HANDLE).is_some_and(|handle| page.row_around(&handle).is_some()) {
        return Clicked::Handle;
    }
    let around = element::closest(origin, "[data-sortable],[data-sortable-zone]");
    match page.dom_lists().iter().find(|list| Some(&list.element) == around.as_ref()) {
        Some(list) if element::is(origin, FREE_PARTS) => Clicked::List(list.id.clone()),
        _ => Clicked::Elsewhere,
    }
}

fn is_being_typed_in(row: &Row) -> bool {
    let is_field = |focus: HtmlElement| element::is(&focus, "input,textarea,[contenteditable]");
    row.grip() != row.element && element::focus_within(&row.element).is_some_and(is_field)
}
