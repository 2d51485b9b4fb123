//! What the window's events mean to a row that is pressed or held.

use web_sys::HtmlElement;

use super::{
    gestures::{EventContext, Gestures},
    navigation::navigation_key,
};
use crate::{
    ListId,
    controller::registry::Registry,
    dom::{
        element,
        events::CapturedEvent,
        rows::{Row, markers::HANDLE},
    },
    drag::{self, Away, Phase},
    list::ListPosition,
};

impl Gestures {
    pub(crate) fn on_window_event(&mut self, mut cx: EventContext<'_>, event: &CapturedEvent) {
        let (registry, raw, phase) = (cx.registry, &event.raw, cx.phase());
        if let Some(input) = self.session.read(event, phase) {
            return cx.drive(input);
        }
        self.awaits_click &= !matches!(event.name, "click" | "keydown");
        let held = cx.dragging.preview().map(|preview| preview.row().clone());
        let input = match event.name {
            "keydown" if phase == Phase::Picked => match key_while_picked(event) {
                Some(input) => input,
                None => return,
            },
            "click" if phase == Phase::Picked => {
                if let Some(is_taken) = cx.dragging.departure().and_then(|it| it.click(event)) {
                    event.consume();
                    if is_taken {
                        cx.drive(drag::Input::Away(Away::Taken));
                        cx.drive(drag::Input::PutDown);
                    }
                    return;
                }
                match event.origin.as_ref().map(|origin| click_while_picked(registry, origin)) {
                    Some(Clicked::Handle) => return,
                    Some(Clicked::List(list)) => {
                        self.dropping_click = Some(raw.time_stamp());
                        drag::Input::ClickSlot(ListPosition { list, index: usize::MAX })
                    }
                    Some(Clicked::Elsewhere) | None => drag::Input::Cancel,
                }
            }
            "mousedown" if phase == Phase::Picked => {
                self.awaits_click = event.pointer().button() == 0;
                return;
            }
            // A press moves the focus, perhaps to an ancestor, and a screen reader moves it to the
            // row that it reads. The click that follows decides. Any other loss of focus cancels.
            "focusin" if phase == Phase::Picked && !self.awaits_click => {
                let may_be_clicked = |to: &HtmlElement| {
                    element::matches(
                        to,
                        "[data-sortable-handle],[data-sortable-whole],[data-sortable]",
                    )
                };
                if event.origin == held.map(|row| row.activator())
                    || event.origin.as_ref().is_some_and(may_be_clicked)
                {
                    return;
                }
                drag::Input::Cancel
            }
            "scroll" => match cx.dragging.preview() {
                Some(preview) => drag::Input::Scrolled(preview.ancestors().frame()),
                None => return,
            },
            "resize" => drag::Input::Resized,
            "wheel" if !event.pointer().ctrl_key() => {
                raw.prevent_default();
                drag::Input::Wheel(event.wheel_delta())
            }
            // A field in the row keeps its focus and caret while the row is dragged.
            "mousedown"
                if cx
                    .dragging
                    .state
                    .pressed()
                    .and_then(|item| registry.row(item))
                    .is_some_and(|row| is_being_typed_in(&row)) =>
            {
                return raw.prevent_default();
            }
            _ => return,
        };
        cx.drive(input);
    }
}

fn key_while_picked(event: &CapturedEvent) -> Option<drag::Input> {
    if event.key() == "Tab" {
        return Some(drag::Input::Cancel);
    }
    let key = navigation_key(event)?;
    event.consume();
    Some(drag::Input::Key(key))
}

enum Clicked {
    /// A row's handle. Its list's listener gets the click next, and handles it.
    Handle,
    /// A free part of a list, or a drop zone.
    List(ListId),
    Elsewhere,
}

fn click_while_picked(registry: &Registry, origin: &HtmlElement) -> Clicked {
    const FREE_PARTS: &str = "[data-sortable]:not([data-sortable-item]),[data-sortable-empty],\
        [data-sortable-empty] *,[data-sortable-zone],[data-sortable-zone] *";
    if element::closest(origin, HANDLE).is_some_and(|handle| registry.row_around(&handle).is_some())
    {
        return Clicked::Handle;
    }
    let around = element::closest(origin, "[data-sortable],[data-sortable-zone]");
    match registry.dom_lists().iter().find(|list| Some(&list.element) == around.as_ref()) {
        Some(list) if element::matches(origin, FREE_PARTS) => Clicked::List(list.id.clone()),
        _ => Clicked::Elsewhere,
    }
}

fn is_being_typed_in(row: &Row) -> bool {
    let is_field =
        |focus: HtmlElement| element::matches(&focus, "input,textarea,[contenteditable]");
    row.activator() != row.element && element::focus_within(&row.element).is_some_and(is_field)
}
