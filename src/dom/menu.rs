//! An open row menu: its place on screen, its keys, and what closes it.

use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::{Event, HtmlElement};

use super::{
    element::{self, Mark},
    input::key_of,
    js::modern,
    styles,
    surroundings::viewport,
};
use crate::drag::{Point, Rect};

const ENTRY: &str = "[role=menuitem]";
const GAP: f64 = 4.0;

/// The menu is in the page for as long as this lives.
pub(crate) struct Popup {
    trigger: HtmlElement,
    panel: HtmlElement,
    _listeners: Vec<EventListener>,
    _open: Mark,
}

/// For a key on a closed menu's trigger: whether it opens the menu at its last entry, or its first.
pub(crate) fn opens_at_end(event: &Event) -> Option<bool> {
    match key_of(event).as_str() {
        "ArrowUp" => Some(true),
        "ArrowDown" => Some(false),
        _ => None,
    }
}

pub(crate) fn trigger_of(event: &Event) -> Option<HtmlElement> {
    element::closest(element::deep_target(event)?.as_ref(), element::MENU)
}

impl Popup {
    /// `close` must drop the popup.
    pub(crate) fn open(
        trigger: HtmlElement,
        panel: HtmlElement,
        at_end: bool,
        close: Rc<dyn Fn()>,
    ) -> Option<Self> {
        trigger.after_with_node_1(&panel).ok()?;
        element::put(&panel, "aria-label", trigger.get_attribute("aria-label").as_deref());
        element::set(&trigger, "aria-expanded", "true");
        panel.style().set_css_text(
            "position:fixed;inset:0 auto auto 0;margin:0;\
            box-sizing:border-box;max-height:100dvh;overflow-y:auto",
        );
        modern(&panel).show_popover().ok();
        place(&trigger, &panel);
        let entries = element::all(&panel, ENTRY);
        let usable = |entry: &&HtmlElement| !entry.has_attribute("aria-disabled");
        (if at_end { entries.iter().rfind(usable) } else { entries.iter().find(usable) })
            .or(entries.first())
            .inspect(|entry| focus(entry));

        let window = web_sys::window()?;
        let listen = |name| {
            let (trigger, panel, close) = (trigger.clone(), panel.clone(), close.clone());
            let handler = move |event: &Event| {
                let inside = |part: &HtmlElement| event.composed_path().includes(part, 0);
                match name {
                    "keydown" => on_key(event, &trigger, &panel, &*close),
                    "scroll" | "resize" if !inside(&panel) => place(&trigger, &panel),
                    "blur" if event.target() == event.current_target() => close(),
                    "pointerdown" | "focusin" if !inside(&panel) && !inside(&trigger) => close(),
                    _ => {}
                }
            };
            element::listen(&window, name, Box::new(handler))
        };
        let listeners =
            "keydown scroll resize blur pointerdown focusin".split(' ').map(listen).collect();
        Some(Self {
            _open: Mark::new(&trigger, "data-open", ""),
            trigger,
            panel,
            _listeners: listeners,
        })
    }

    pub(crate) fn belongs_to(&self, trigger: &HtmlElement) -> bool {
        self.trigger == *trigger
    }

    /// Hides the menu and gives the focus back, before an entry's action runs.
    pub(crate) fn dismiss(&self) {
        element::focus(&self.trigger);
        self.panel.remove();
    }
}

impl Drop for Popup {
    fn drop(&mut self) {
        self._listeners.clear();
        element::set(&self.trigger, "aria-expanded", "false");
        self.panel.remove();
    }
}

/// Unlike elsewhere, this may scroll: the menu itself, when it is taller than the window.
fn focus(entry: &HtmlElement) {
    entry.focus().ok();
}

/// Below the trigger, or above if it fits only there, and always on screen.
fn place(trigger: &HtmlElement, panel: &HtmlElement) {
    panel.style().set_property("translate", "none").ok();
    let (trigger, rect, screen) = (element::rect(trigger), element::rect(panel), viewport());
    let on_far_side = trigger.center().x > screen.center().x || trigger.end().x > rect.size.x;
    let x = if on_far_side { trigger.end().x - rect.size.x } else { trigger.origin.x };
    let fits_below = trigger.end().y + GAP + rect.size.y <= screen.size.y;
    let y = if fits_below { trigger.end().y + GAP } else { trigger.origin.y - GAP - rect.size.y };
    let wanted = Rect { origin: Point::new(x, y), ..rect };
    let by =
        (wanted.origin + wanted.way_into(&screen) - rect.origin) / element::scale(panel, rect.size);
    panel
        .style()
        .set_property("translate", &styles::translation(Point::new(by.x.round(), by.y.round())))
        .ok();
}

fn on_key(event: &Event, trigger: &HtmlElement, panel: &HtmlElement, close: &dyn Fn()) {
    let (entries, focused, key) =
        (element::all(panel, ENTRY), element::focused(panel), key_of(event));
    let (count, at) =
        (entries.len().max(1), entries.iter().position(|entry| Some(entry) == focused.as_ref()));
    let next = match key.as_str() {
        "ArrowDown" => at.map_or(0, |at| at + 1),
        "ArrowUp" => at.unwrap_or(0) + count - 1,
        "Home" => 0,
        "End" => count - 1,
        "Escape" | "Tab" => {
            // From the trigger, Tab goes on to whatever follows it.
            element::focus(trigger);
            if key == "Escape" {
                event.prevent_default();
                event.stop_immediate_propagation();
            }
            return close();
        }
        letter if letter.chars().count() == 1 && letter != " " => {
            // The browser knows the case of every script; Rust's tables would add to the wasm.
            let lower = |text: &str| {
                String::from(js_sys::JsString::from(text.trim_ascii()).to_lower_case())
            };
            let matches = |&at: &usize| {
                entries
                    .get(at % count)
                    .and_then(|entry| entry.text_content())
                    .is_some_and(|text| lower(&text).starts_with(lower(letter).as_str()))
            };
            let Some(found) = (at.map_or(0, |at| at + 1)..).take(count).find(matches) else {
                return;
            };
            found
        }
        _ => return,
    };
    event.prevent_default();
    event.stop_immediate_propagation();
    entries.get(next % count).inspect(|entry| focus(entry));
}
