//! Events in a list: what starts a gesture.

use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent, MouseEvent};

use super::{INTERACTIVE, consume, key_of};
use crate::{
    Text,
    dom::{
        element,
        stage::{ListNode, RowNode, Stage},
    },
    drag::Phase,
};

impl Stage {
    pub(in crate::dom) fn listen_to_list(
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
        let released_at = matches!(name, "click" | "pointerdown")
            .then(|| self.gesture.released_at.take())
            .flatten();
        if name == "click" && released_at.is_some_and(|at| event.time_stamp() - at < 500.0) {
            return consume(event);
        }
        let Some(target) = element::target(event) else { return };
        let row = self.row_around(&target);
        let Some(row) = row.filter(|row| list.holds(row)) else {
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
            "keyup" if target == grip && key_of(event) == " " => event.prevent_default(),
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
