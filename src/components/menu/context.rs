//! Opening a row's menu with a right click, the menu key or Shift+F10.

use std::{cell::Cell, rc::Rc, sync::Arc};

use gloo_events::{EventListener, EventListenerOptions};
use leptos::prelude::*;
use web_sys::HtmlElement;

use crate::{
    dom::{
        element,
        events::{
            CapturedEvent,
            listen::{self, Handler, Listener},
        },
        menu::{self, Anchor, FirstFocus, Opening, RenderEntries},
        rows::markers::{self, CONTROL, MENU},
    },
    view_model::{model::RowContext, reactive::effect},
};

/// These keep the browser's own menu.
const FIELD: &str = "input,textarea,select,[contenteditable]:not([contenteditable=false]),\
    a[href],video,audio,dialog,[role=dialog],[popover]";

type Listen = fn(Arc<RenderEntries>);

/// The `context` prop of [`RowMenu`](crate::RowMenu). It is made from a `bool`, so that only an app
/// that sets the prop has its code.
#[derive(Clone, Copy, Debug, Default)]
pub struct ContextMenu(Option<Listen>);

impl From<bool> for ContextMenu {
    fn from(is_on: bool) -> Self {
        Self(is_on.then_some(listen_on_row))
    }
}

impl ContextMenu {
    pub(super) fn connect(self, entries: &Arc<RenderEntries>) {
        if let Some(listen) = self.0 {
            listen(entries.clone());
        }
    }
}

fn listen_on_row(entries: Arc<RenderEntries>) {
    let Some(RowContext { id, model }) = use_context() else { return };
    // The effect keeps the listeners for as long as the menu's button exists.
    effect(move || {
        let row = model.controller()?.registry.row(&id)?.element.clone();
        let trigger = markers::find_own(&row, MENU)?;
        // They listen as the event bubbles, so that the row's content can have it first.
        let listen = |name| {
            let (own_row, trigger, entries) = (row.clone(), trigger.clone(), entries.clone());
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&row, name, options, move |event| {
                if let Some(anchor) = anchor_for(&CapturedEvent::new(name, event), &own_row) {
                    event.prevent_default();
                    let (trigger, first_focus) = (trigger.clone(), FirstFocus::FirstEntry);
                    menu::open(Opening { trigger, anchor, first_focus }, &*entries);
                }
            })
        };
        Some((
            ["contextmenu", "keydown"].map(listen),
            on_long_press(&row, trigger.clone(), entries.clone()),
        ))
    });
}

/// Where to open the row's menu, if the event asks for it.
fn anchor_for(event: &CapturedEvent, row: &HtmlElement) -> Option<Anchor> {
    let (target, origin) = (event.target.as_ref()?, event.origin.as_ref()?);
    let is_key = event.name == "keydown";
    if (is_key && !event.is_menu_key()) || event.raw.default_prevented() {
        return None;
    }
    let header = markers::find_own(row, "[data-sortable-header],[data-sortable-line]");
    let area = header.as_ref().unwrap_or(row);
    // A row without a handle has the focus itself.
    let is_in_area = area.contains(Some(target)) || (is_key && target == row);
    let is_in_field =
        |part| element::closest(part, FIELD).is_some_and(|field| !field.contains(Some(row)));
    if !is_in_area
        || !markers::is_own(row, target)
        || is_in_field(target)
        || is_in_field(origin)
        || (event.name == "contextmenu" && is_on_selected_text(event, origin))
    {
        None
    } else if !is_key && element::rect(area).contains(event.position()) {
        Some(Anchor::at(area, event.position()))
    } else {
        // The `contextmenu` that a screen reader sends may have no position.
        Some(Anchor::of(if target == row { area } else { target }))
    }
}

/// The browser's own menu can copy that.
fn is_on_selected_text(event: &CapturedEvent, origin: &HtmlElement) -> bool {
    let selection = element::window(origin).and_then(|window| window.get_selection().ok()?);
    let range = selection.filter(|it| !it.is_collapsed()).and_then(|it| it.get_range_at(0).ok());
    range.map(|range| range.get_bounding_client_rect()).is_some_and(|rect| {
        let at = event.position();
        (rect.left()..=rect.right()).contains(&at.x) && (rect.top()..=rect.bottom()).contains(&at.y)
    })
}

/// A long press lifts a row that has no handle, and iOS sends no `contextmenu` in any row. So the menu opens when a
/// finger that has stayed in one place comes up.
fn on_long_press(
    row: &HtmlElement,
    trigger: HtmlElement,
    entries: Arc<RenderEntries>,
) -> Vec<Listener> {
    const LONG_PRESS_MS: f64 = 400.0;
    const TOLERANCE: f64 = 8.0;
    let (own_row, press, timer) = (row.clone(), Cell::new(None), Cell::new(None));
    let handler: Handler = Rc::new(move |event| {
        let (at, time) = (event.position(), event.raw.time_stamp());
        let still = press.take().filter(|&(from, _)| (at - from).length() <= TOLERANCE);
        let is_on_control =
            || event.target.as_ref().and_then(|it| element::closest(it, CONTROL)).is_some();
        match (event.name, still) {
            ("pointerdown", _) => {
                press.set((event.is_touch() && !is_on_control()).then_some((at, time)))
            }
            ("pointermove", _) => press.set(still),
            ("pointerup", Some((_, since))) if time - since >= LONG_PRESS_MS => {
                let (trigger, entries, first_focus) =
                    (trigger.clone(), entries.clone(), FirstFocus::FirstEntry);
                // By then the row has been put down.
                timer.set(anchor_for(&event, &own_row).map(|anchor| {
                    listen::after(0, move || {
                        menu::open(Opening { trigger, anchor, first_focus }, &*entries)
                    })
                }));
            }
            _ => {}
        }
    });
    listen::on(row, &["pointerdown", "pointermove", "pointerup", "pointercancel"], &handler)
}
