//! Events in a list: what starts a gesture.

use std::rc::{Rc, Weak};

use web_sys::{Event, HtmlElement};

use super::INTERACTIVE;
use crate::{
    Text,
    dom::{
        element::{self, consume, key_of, prevent_default},
        stage::{ListNode, RowNode, Stage},
    },
    drag::Phase,
    js::{Hook, Object},
};

impl Stage {
    pub(in crate::dom) fn listen_to_list(
        self: &Rc<Self>,
        list: &Weak<ListNode>,
        element: &HtmlElement,
    ) -> Box<Hook> {
        let (stage, list) = (Rc::downgrade(self), list.clone());
        Hook::listen(
            element,
            "pointerdown;click;keydown;keyup;focusin;touchmove",
            move |name, event| {
                if let Some(stage) = stage.upgrade()
                    && let Some(list) = list.upgrade()
                {
                    stage.on_list_event(&list, name, event);
                }
            },
        )
    }

    fn on_list_event(self: &Rc<Self>, list: &Rc<ListNode>, name: &str, event: &Event) {
        if name == "touchmove" {
            // Browsers honour this only from a listener that was there before the touch began.
            if matches!(self.gesture.phase.get(), Phase::Dragging { .. } | Phase::Spent { .. })
                && event.flag("cancelable")
            {
                prevent_default(event);
            }
            return;
        }
        let (is_click, is_press) = (name == "click", name == "pointerdown");
        let no_click_until =
            if is_click || is_press { self.gesture.no_click_until.take() } else { 0.0 };
        if is_click && event.number("timeStamp") < no_click_until {
            return consume(event);
        }
        let Some(target) = element::target(event) else { return };
        let Some(row) = self.row_around(&target).filter(|row| list.holds(row)) else {
            if is_click && self.is_picked() && super::is_in(list, &target) {
                self.put_down_at(list, usize::MAX);
            }
            return;
        };
        let grip = row.grip();
        let (is_whole, on_grip) = (grip == row.element, target == grip);
        let on_handle = !is_whole && grip.contains(Some(&target));
        if let Some(select) = self.settings.selecting
            && !self.is_held()
            && select(self, &row, name, event, on_handle)
        {
            return consume(event);
        }
        let key = key_of(event);
        // Enter on a link or button that is the row keeps its own meaning.
        let enters =
            || key == "Enter" && (on_handle || self.is_held() || !element::is(&grip, "a,button"));
        match name {
            _ if is_press && (on_handle || (is_whole && is_plain_press(event, &row))) => {
                self.press(row, &element::deep_target(event).unwrap_or(target), on_handle, event);
            }
            _ if is_click && on_handle && self.is_picked() && !self.holds(&row) => {
                self.put_down_at(list, row.index.get())
            }
            _ if is_click && on_handle => self.toggle(&row),
            "keydown" if on_grip && (key == " " || enters()) && !has_modifier(event) => {
                consume(event);
                if !event.flag("repeat") {
                    self.toggle(&row);
                }
            }
            // A button clicks itself when Space comes up.
            "keyup" if on_grip && key == " " => prevent_default(event),
            "focusin" => {
                self.announcer.prepare(&list.element);
                self.name_controls(&row);
                if on_grip && !element::is(&grip, "[aria-describedby]") {
                    let instructions = self.host.text(Text::Instructions);
                    element::set_if(
                        &grip,
                        "aria-description",
                        &instructions,
                        !row.facts.get().fixed,
                    );
                }
            }
            _ => {}
        }
    }
}

fn has_modifier(event: &Event) -> bool {
    event.flag("ctrlKey") || event.flag("metaKey") || event.flag("altKey")
}

/// Whether a press in a row without a handle is on nothing that needs the pointer itself.
fn is_plain_press(event: &Event, row: &RowNode) -> bool {
    let Some(target) = element::deep_target(event) else { return false };
    let is_interactive = element::closest(&target, INTERACTIVE)
        .is_some_and(|found| !found.contains(Some(&row.element)));
    let (size, at) = (element::client_size(&target), element::point(event, "offsetX", "offsetY"));
    let content = element::point(&target, "scrollWidth", "scrollHeight");
    let on_scroll_bar = size.x > 0.0
        && (content.x > size.x || content.y > size.y)
        && (at.x >= size.x || at.y >= size.y);
    !is_interactive && !on_scroll_bar
}
