//! A row's menu: what opens it, its place on screen, its keys, and what closes it.

use std::{
    any::Any,
    cell::Cell,
    rc::{Rc, Weak},
};

use wasm_bindgen::JsValue;
use web_sys::{Event, HtmlElement};

use super::{
    element::{self, Mark, key_of},
    styles,
    surroundings::viewport,
};
use crate::{
    drag::{Point, Rect},
    js::{self, Hook, Object},
};

const GAP: f64 = 4.0;

thread_local! {
    /// A page has one open menu at a time.
    static OPEN: Cell<Weak<Menu>> = const { Cell::new(Weak::new()) };
}

/// Puts the entries in a menu that is about to open, and returns what keeps them alive.
pub(crate) type Fill = Box<dyn Fn(&mut Popup) -> Option<Box<dyn Any>>>;

/// A trigger opens its menu for as long as this lives.
pub(crate) struct Menu {
    trigger: HtmlElement,
    fill: Fill,
    popup: Cell<Option<Box<Popup>>>,
    _listener: Box<Hook>,
}

/// The menu is in the page for as long as this lives.
pub(crate) struct Popup {
    pub(crate) panel: HtmlElement,
    listeners: Vec<Box<Hook>>,
    open: Mark,
    _entries: Option<Box<dyn Any>>,
}

impl Menu {
    pub(crate) fn new(trigger: &HtmlElement, fill: Fill) -> Rc<Self> {
        Rc::new_cyclic(|menu: &Weak<Self>| Self {
            trigger: trigger.clone(),
            fill,
            popup: Cell::new(None),
            _listener: Self::listen(menu, trigger, "click;keydown", Self::on_trigger_event),
        })
    }

    fn listen(
        menu: &Weak<Self>,
        target: &JsValue,
        names: &'static str,
        handler: fn(&Rc<Self>, &str, &Event),
    ) -> Box<Hook> {
        let menu = menu.clone();
        Hook::listen(target, names, move |name, event| {
            if let Some(menu) = menu.upgrade() {
                handler(&menu, name, event);
            }
        })
    }

    fn on_trigger_event(self: &Rc<Self>, name: &str, event: &Event) {
        let key = key_of(event);
        if key == "ArrowUp" || key == "ArrowDown" {
            element::prevent_default(event);
        } else if name != "click" {
            return;
        }
        if self.popup.take().is_none() {
            self.open(key == "ArrowUp");
        }
    }

    fn open(self: &Rc<Self>, at_end: bool) -> Option<()> {
        OPEN.replace(Rc::downgrade(self)).upgrade().inspect(|other| other.close());
        let panel = element::create("div", "role=menu;popover=manual;data-sortable-popup")?;
        let mut popup = Box::new(Popup {
            panel: panel.clone(),
            listeners: Vec::new(),
            open: Mark::new(&self.trigger, "data-open", ""),
            _entries: None,
        });
        popup._entries = Some((self.fill)(&mut popup)?);
        self.trigger.run_with("after", &panel);
        element::put(&panel, "aria-label", self.trigger.get_attribute("aria-label").as_deref());
        element::set_all(&self.trigger, "aria-expanded=true");
        styles::replace(
            &panel,
            "position:fixed;inset:0 auto auto 0;margin:0;\
            box-sizing:border-box;max-height:100dvh;overflow-y:auto",
        );
        panel.run("showPopover");
        place(&self.trigger, &panel);
        let usable = element::all(&panel, "[role=menuitem]:not([aria-disabled])");
        let all = element::all(&panel, "[role=menuitem]");
        (if at_end { usable.last() } else { usable.first() }).or(all.first()).inspect(focus);

        let names = "keydown;scroll;resize;blur;pointerdown;focusin";
        let listener =
            Self::listen(&Rc::downgrade(self), &js::window(), names, Self::on_page_event);
        popup.listeners.push(listener);
        self.popup.set(Some(popup));
        Some(())
    }

    fn close(&self) {
        self.popup.take();
    }

    fn on_page_event(self: &Rc<Self>, name: &str, event: &Event) {
        let Some(popup) = self.popup.take() else { return };
        let panel = popup.panel.clone();
        self.popup.set(Some(popup));
        let inside = |part: &JsValue| {
            let path = event.invoke("composedPath", &[]);
            path.and_then(|path| path.invoke("includes", &[part])).is_some_and(|is| is.is_truthy())
        };
        match name {
            "keydown" => self.on_key(event, &panel),
            "scroll" | "resize" if !inside(&panel) => place(&self.trigger, &panel),
            "blur" if element::is_for_window(event) => self.close(),
            "pointerdown" | "focusin" if !inside(&panel) && !inside(&self.trigger) => self.close(),
            _ => {}
        }
    }

    fn on_key(&self, event: &Event, panel: &HtmlElement) {
        let (entries, focused) = (element::all(panel, "[role=menuitem]"), element::focused(panel));
        let at = entries.iter().position(|entry| Some(entry) == focused.as_ref());
        let (count, following) = (entries.len().max(1), at.map_or(0, |at| at + 1));
        let next = match key_of(event).as_str() {
            "ArrowDown" => following,
            "ArrowUp" => at.unwrap_or(0) + count - 1,
            "Home" => 0,
            "End" => count - 1,
            key @ ("Escape" | "Tab") => {
                // From the trigger, Tab goes on to whatever follows it.
                element::focus(&self.trigger);
                if key == "Escape" {
                    element::consume(event);
                }
                return self.close();
            }
            " " => return,
            key if (1..key.len()).any(|at| key.is_char_boundary(at)) || key.is_empty() => return,
            letter => {
                let starts = |entry: &HtmlElement| {
                    lower_case(&entry.string("textContent"))
                        .starts_with(lower_case(letter).as_str())
                };
                let mut turns = following..following + count;
                let Some(found) = turns.find(|at| entries.get(at % count).is_some_and(starts))
                else {
                    return;
                };
                found
            }
        };
        element::consume(event);
        entries.get(next % count).inspect(focus);
    }
}

impl Popup {
    pub(crate) fn add_separator(&self) {
        element::create("hr", "").inspect(|line| self.panel.run_with("append", line));
    }

    /// Adds an entry; with no `run` it is disabled.
    pub(crate) fn add_entry(&mut self, label: &str, run: Option<Box<dyn Fn()>>) {
        let Some(entry) = element::create("button", "type=button;role=menuitem;tabindex=-1") else {
            return;
        };
        element::set_if(&entry, "aria-disabled", "true", run.is_none());
        element::set_text(&entry, label);
        self.panel.run_with("append", &entry);
        let listener = Hook::listen(&entry, "click", move |_, event| choose(event, run.as_deref()));
        self.listeners.push(listener);
    }
}

impl Drop for Popup {
    fn drop(&mut self) {
        self.listeners.clear();
        element::set_all(self.open.element(), "aria-expanded=false");
        self.panel.remove();
    }
}

/// A click on an entry of the open menu; with no `run` it is disabled.
pub(crate) fn choose(event: &Event, run: Option<&dyn Fn()>) {
    // The entry is inside the row, but a click on it is no click on the row.
    event.run("stopPropagation");
    element::prevent_default(event);
    if let Some(run) = run
        && let Some(menu) = OPEN.take().upgrade()
        // The menu's own signals live until the action is done.
        && let Some(popup) = menu.popup.take()
    {
        element::focus(&menu.trigger);
        popup.panel.remove();
        run();
    }
}

/// Unlike elsewhere, this may scroll: the menu itself, when it is taller than the window.
fn focus(entry: &&HtmlElement) {
    entry.run("focus");
}

/// The browser knows the case of every script; Rust's tables would add to the wasm.
fn lower_case(text: &str) -> String {
    let lower = JsValue::from_str(text.trim_ascii()).invoke("toLowerCase", &[]);
    lower.and_then(|lower| lower.as_string()).unwrap_or_default()
}

/// Below the trigger, or above if it fits only there, and always on screen.
fn place(trigger: &HtmlElement, panel: &HtmlElement) {
    let translate = |to: &str| panel.field("style").assign("translate", &JsValue::from_str(to));
    translate("none");
    let (trigger, (rect, scale), screen) =
        (element::rect(trigger), element::scaled_rect(panel), viewport());
    let on_far_side = trigger.center().x > screen.center().x || trigger.end().x > rect.size.x;
    let x = if on_far_side { trigger.end().x - rect.size.x } else { trigger.origin.x };
    let fits_below = trigger.end().y + GAP + rect.size.y <= screen.size.y;
    let y = if fits_below { trigger.end().y + GAP } else { trigger.origin.y - GAP - rect.size.y };
    let wanted = Rect { origin: Point::new(x, y), ..rect };
    let by = (wanted.origin + wanted.way_into(&screen) - rect.origin) / scale;
    translate(&styles::translation(Point::new(by.x.round_ties_even(), by.y.round_ties_even())));
}
