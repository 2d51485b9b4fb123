//! What the events in a list start: a press, a lift, a selection or a move of the focus.

use super::{
    gestures::{EventContext, Gestures},
    navigation::navigate,
};
use crate::{
    ListId,
    controller::{
        options::RowEvent,
        registry::Registry,
        rendering::{FocusTarget, labels},
    },
    dom::{
        element,
        events::CapturedEvent,
        rows::{Row, markers::CONTROL},
        style::css,
    },
    drag::{self, Phase, Press},
};

impl Gestures {
    pub(crate) fn on_list_event(
        &mut self,
        mut cx: EventContext<'_>,
        list: &ListId,
        event: &CapturedEvent,
    ) {
        let (registry, raw, phase) = (cx.registry, &event.raw, cx.phase());
        match event.name {
            // Browsers let a touch be kept from scrolling only if a listener was there before it began.
            "touchmove" => return drop(self.session.read(event, phase)),
            "pointerdown" | "click" if self.session.swallows(event) => return,
            "click" if self.dropping_click == Some(raw.time_stamp()) => return,
            "click" if is_on_control_in_link(event) => raw.prevent_default(),
            _ => {}
        }
        if event.name == "pointerdown" {
            self.is_touch = event.is_touch();
        }
        let Some(target) = &event.target else { return };
        let Some(row) =
            registry.row_around(target).filter(|row| belongs_to_listener(registry, row, list))
        else {
            return;
        };
        if !phase.holds_row()
            && (select(&mut cx, &row, event, self.is_touch)
                || navigate(registry, cx.renderer, &row, event))
        {
            return event.consume();
        }

        if !phase.holds_row() && registry.options.activates.is_some_and(|it| it(event, &row)) {
            let is_key = event.name == "keydown";
            if is_key {
                event.consume();
            }
            if !(is_key && event.keyboard().repeat()) {
                registry.host.activate(&row.item);
            }
            return;
        }

        let takes_keys = phase.holds_row() || !row.flags.get().disabled;
        let activator = row.activator();
        let on_handle = activator != row.element && activator.contains(Some(target));
        match event.name {
            "pointerdown"
                if on_handle
                    || (activator == row.element
                        && !event.is_on_field_or_scroll_bar(&activator)) =>
            {
                self.press(&mut cx, &row, on_handle, event)
            }
            "click" if on_handle => self.activate(&mut cx, &row),
            "keydown" if takes_keys && *target == activator && !event.has_modifier() => {
                // Enter on a link or button that is the row keeps its own meaning.
                let enter_lifts =
                    on_handle || phase.holds_row() || !element::matches(&activator, "a,button");
                if event.key() == " " || (event.key() == "Enter" && enter_lifts) {
                    event.consume();
                    if !event.keyboard().repeat() {
                        self.activate(&mut cx, &row);
                    }
                }
            }
            // A button clicks itself when Space comes up.
            "keyup" if takes_keys && *target == activator && event.key() == " " => {
                raw.prevent_default()
            }
            "focusin" => {
                cx.renderer.announcements.prepare(&row.element);
                labels::add_instructions_around(registry, &row);
                registry.name_controls(&row);
                registry.update_tab_order(Some(&row));
            }
            _ => {}
        }
    }

    fn press(
        &mut self,
        cx: &mut EventContext<'_>,
        row: &Row,
        on_handle: bool,
        event: &CapturedEvent,
    ) {
        if row.flags.get().disabled || !self.session.accepts(event) {
            return;
        }
        let (pointer, at, activator) =
            (event.pointer().pointer_id(), event.position(), row.activator());
        let button =
            event.target.as_ref().and_then(|it| element::closest(it, "button,a,[role=button]"));
        let on_button = !on_handle && button.is_some_and(|it| !it.contains(Some(&row.element)));
        cx.drive(drag::Input::Press(Press {
            item: row.item.clone(),
            pointer,
            at,
            within_activator: at - element::rect(&activator).origin,
            activation: cx.registry.options.drag.activation(event.is_touch(), on_handle, on_button),
        }));
        if cx.phase().pointer() == Some(pointer) {
            cx.renderer.announcements.prepare(&row.element);
            css::adopt_base_sheet(&row.element);
            self.session.follow(event, if on_handle { None } else { Some(&activator) });
        }
    }

    /// Lifts or drops the row, or if another row is held, moves that one here. A screen reader in
    /// browse mode keeps the arrow keys to itself, so its user goes to the target row and activates
    /// that.
    fn activate(&mut self, cx: &mut EventContext<'_>, row: &Row) {
        let is_held = cx.dragging.preview().is_some_and(|preview| preview.row().item == row.item);
        match row.position() {
            Some(position) if cx.phase() == Phase::Picked && !is_held => {
                cx.drive(drag::Input::ClickSlot(position))
            }
            _ => self.toggle(cx, row),
        }
    }

    fn toggle(&mut self, cx: &mut EventContext<'_>, row: &Row) {
        if !cx.phase().holds_row() {
            if row.flags.get().disabled || !self.session.claim() {
                return;
            }
            // The window's listeners go on before the lift, since the app may move the focus in
            // `on_start`.
            self.enter_phase(cx.registry, Phase::Picked);
        }
        cx.drive(drag::Input::Toggle(row.item.clone()));
    }
}

/// A board's lists may be inside each other's rows, and then they all get the event. Only the row's
/// own list handles it, or for a branch, the tree's top-level list.
fn belongs_to_listener(registry: &Registry, row: &Row, listener: &ListId) -> bool {
    let list = row.position().and_then(|position| registry.list(&position.list));
    list.is_some_and(|list| list.spec.is_branch || list.spec.id == *listener)
}

/// Updates the selection. Returns whether nothing else should see the event.
fn select(cx: &mut EventContext<'_>, row: &Row, event: &CapturedEvent, is_touch: bool) -> bool {
    let EventContext { registry, renderer, .. } = cx;
    let Some(select) = registry.options.select else { return false };
    let mut row_event = RowEvent {
        host: &*registry.host,
        kind: registry.kind,
        shown: &renderer.shown,
        is_reversed: &|| row.position().is_some_and(|at| registry.is_reversed(&at.list)),
        focus: None,
        announcement: None,
        row,
        event,
        is_touch,
    };
    let is_handled = select(&mut row_event);
    let RowEvent { focus, announcement, .. } = row_event;
    focus.inspect(|next| renderer.focus(registry, next, FocusTarget::Activator));
    if let Some(text) = announcement {
        renderer.announcements.say(registry, text);
    }
    is_handled
}

/// A row that is a link must not be followed when one of the library's controls in it is clicked.
fn is_on_control_in_link(click: &CapturedEvent) -> bool {
    let Some(target) = &click.target else { return false };
    let (control, link) = (element::closest(target, CONTROL), element::closest(target, "a[href]"));
    control.zip(link).is_some_and(|(control, link)| link.contains(Some(&control)))
}
