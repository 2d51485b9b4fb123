//! What the events in a list start: a press, a lift, a selection or a move of the focus.

use std::sync::Arc;

use super::{
    gestures::{EventContext, Gestures},
    navigation::navigate,
    selection::{SelectionContext, SelectionUpdate},
};
use crate::{
    ListId, Text,
    controller::{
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
    list::NothingSelected,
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
                self.press(&mut cx, &row, on_handle, event)
            }
            "click" if on_handle => self.activate(&mut cx, &row),
            "keydown" if *target == activator && !event.has_modifier() => {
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
            "keyup" if *target == activator && event.key() == " " => raw.prevent_default(),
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
        cx.drive(drag::Input::Press(Press {
            item: row.item.clone(),
            pointer,
            at,
            within_activator: at - element::rect(&activator).origin,
            activation: cx.registry.options.drag.activation(event.is_touch(), on_handle),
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

/// Updates the selection. Returns whether the event was handled, so that nothing else should see
/// it.
fn select(
    EventContext { registry, renderer, .. }: &mut EventContext<'_>,
    row: &Row,
    event: &CapturedEvent,
) -> bool {
    let Some(selection_handler) = registry.options.selection_handler else { return false };
    if !registry.host.is_selectable() {
        return false;
    }
    let is_reversed =
        &|| row.position().is_some_and(|position| registry.is_reversed(&position.list));
    let cx = SelectionContext {
        selection: &*registry.host.selection(),
        shown: &renderer.shown,
        is_reversed,
    };
    match selection_handler.select(event, row, &cx) {
        Some(SelectionUpdate::Replace { selection, focus }) => {
            if let Some(next) = focus {
                renderer.focus(registry, &next, FocusTarget::Activator);
            }
            renderer
                .announcements
                .say(registry, registry.host.translate(Text::Selected(selection.items().len())));
            registry.host.select(selection);
            return true;
        }
        Some(SelectionUpdate::ClickedAway) => registry.host.select(Arc::new(NothingSelected)),
        None => {}
    }
    false
}

/// A row that is a link must not be followed when one of the library's controls in it is clicked.
fn is_on_control_in_link(click: &CapturedEvent) -> bool {
    let Some(target) = &click.target else { return false };
    let (control, link) = (element::closest(target, CONTROL), element::closest(target, "a[href]"));
    control.zip(link).is_some_and(|(control, link)| link.contains(Some(&control)))
}
