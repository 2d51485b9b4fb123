//! The open menu: its place on screen, its keys, and what closes it.

use std::{any::Any, cell::RefCell, rc::Rc};

use js_sys::JsString;
use web_sys::{Event, HtmlElement};

use super::{
    element,
    events::{
        CapturedEvent,
        listen::{self, Handler},
    },
    measure::coordinates,
    style::css::{self, OwnTranslate},
    temporary::{TemporaryAttribute, TemporaryElement},
};
use crate::drag::{Point, Rect, Transform};

const GAP: f64 = 4.0;
const ENTRY: &str = "[role^=menuitem]";
const FLOATING: &[(&str, &str)] = &[
    ("position", "fixed"),
    ("inset", "0 auto auto 0"),
    ("margin", "0"),
    ("box-sizing", "border-box"),
    ("max-height", "100dvh"),
    ("overflow-y", "auto"),
];

thread_local! {
    /// A page has one open menu at a time.
    static OPEN: RefCell<Option<Menu>> = const { RefCell::new(None) };
}

struct Menu {
    trigger: HtmlElement,
    _listeners: Vec<listen::Listener>,
    panel: TemporaryElement,
    _mark: TemporaryAttribute,
    _entries: Box<dyn Any>,
}

impl Drop for Menu {
    fn drop(&mut self) {
        element::set(&self.trigger, "aria-expanded", "false");
    }
}

/// Opens the trigger's menu, or closes it if it is open. `focus_last` focuses the last entry instead of
/// the first. `render_entries` puts the entries in the panel, and returns what keeps them alive.
pub(crate) fn toggle(
    trigger: &HtmlElement,
    focus_last: bool,
    render_entries: &dyn Fn(&HtmlElement) -> Option<Box<dyn Any>>,
) {
    let was_open = OPEN.take().is_some_and(|open| open.trigger == *trigger);
    if !was_open && let Some(menu) = open(trigger, focus_last, render_entries) {
        OPEN.replace(Some(menu));
    }
}

fn open(
    trigger: &HtmlElement,
    focus_last: bool,
    render_entries: &dyn Fn(&HtmlElement) -> Option<Box<dyn Any>>,
) -> Option<Menu> {
    let panel = element::create(
        "div",
        &[("role", "menu"), ("popover", "manual"), ("data-sortable-popup", "")],
    )?;
    let entries = render_entries(&panel)?;
    trigger.after_with_node_1(&panel).ok()?;
    let temporary = TemporaryElement { element: panel.clone() };
    let name = trigger.get_attribute("aria-label").or_else(|| trigger.text_content());
    element::put(&panel, "aria-label", name.as_deref());
    css::set(&panel, FLOATING);
    panel.show_popover().ok()?;
    element::set(trigger, "aria-expanded", "true");
    let mark = TemporaryAttribute::new(trigger, "data-open", "");
    place(trigger, &panel);
    let all = element::query_all(&panel, ENTRY);
    let mut enabled = all.iter().filter(|entry| !entry.has_attribute("aria-disabled"));
    focus(if focus_last { enabled.next_back() } else { enabled.next() }.or(all.first()));

    let owner = trigger.clone();
    let handler: Handler = Rc::new(move |event| on_window_event(&event, &owner, &panel));
    let listeners = listen::on_window(
        &["keydown", "scroll", "resize", "blur", "pointerdown", "focusin"],
        &handler,
    );
    let trigger = trigger.clone();
    Some(Menu { trigger, _listeners: listeners, panel: temporary, _mark: mark, _entries: entries })
}

/// Closes the menu with this panel, if it is the open one.
pub(crate) fn close(panel: &HtmlElement) {
    // It is dropped outside the borrow, since that runs the app's clean-up.
    drop(OPEN.with_borrow_mut(|open| open.take_if(|open| open.panel.element == *panel)));
}

/// Handles a click on an entry of the open menu. A disabled entry has no `run`.
pub(crate) fn choose(click: &Event, run: Option<&dyn Fn()>) {
    // The entry is inside the row, but the row's own click handlers must not run.
    click.stop_propagation();
    click.prevent_default();
    // `menu` is dropped only after `run`, so that the menu's signals outlive the action.
    if let Some(run) = run
        && let Some(menu) = OPEN.take()
    {
        element::focus(&menu.trigger);
        menu.panel.element.remove();
        run();
    }
}

fn on_window_event(event: &CapturedEvent, trigger: &HtmlElement, panel: &HtmlElement) {
    let is_in = |part: &HtmlElement| event.raw.composed_path().includes(part, 0);
    match event.name {
        "keydown" => on_key(event, trigger, panel),
        "scroll" | "resize" if !is_in(panel) => place(trigger, panel),
        "blur" if event.target.is_none() => close(panel),
        "pointerdown" | "focusin" if !is_in(panel) && !is_in(trigger) => close(panel),
        _ => {}
    }
}

fn on_key(event: &CapturedEvent, trigger: &HtmlElement, panel: &HtmlElement) {
    // Windows reports AltGr as Ctrl with Alt.
    let is_alt_gr_letter =
        || event.key().chars().count() == 1 && event.keyboard().get_modifier_state("AltGraph");
    if event.has_modifier() && !is_alt_gr_letter() {
        return;
    }
    let (entries, focused) = (element::query_all(panel, ENTRY), element::focused(panel));
    let at = entries.iter().position(|entry| Some(entry) == focused.as_ref());
    let (up_to_focus, following) = entries.split_at(at.map_or(0, |at| at + 1));
    let mut from_focus = following.iter().chain(up_to_focus);
    let next = match event.key().as_str() {
        "ArrowDown" => from_focus.next(),
        "ArrowUp" => from_focus.rfind(|&entry| Some(entry) != focused.as_ref()),
        "Home" => entries.first(),
        "End" => entries.last(),
        key @ ("Escape" | "Tab") => {
            // From the trigger, Tab goes on to whatever follows it.
            element::focus(trigger);
            if key == "Escape" {
                event.consume();
            }
            return close(panel);
        }
        letter if letter.chars().count() == 1 && letter != " " => {
            // JavaScript lowercases every script, so the wasm needs no Unicode tables for it.
            let lower =
                |text: &str| String::from(JsString::from(text.trim_ascii()).to_lower_case());
            let starts = |entry: &&HtmlElement| {
                lower(&entry.text_content().unwrap_or_default()).starts_with(&lower(letter))
            };
            let Some(found) = from_focus.find(starts) else { return };
            Some(found)
        }
        _ => return,
    };
    event.consume();
    focus(next);
}

/// Unlike `element::focus`, this may scroll, as a menu that is taller than the window has to.
fn focus(entry: Option<&HtmlElement>) {
    if let Some(entry) = entry {
        _ = entry.focus();
    }
}

/// Puts the panel below the trigger, or above if it does not fit below, and always on screen.
fn place(trigger: &HtmlElement, panel: &HtmlElement) {
    css::set(panel, &[("translate", "none")]);
    let (trigger, rect, viewport) =
        (element::rect(trigger), element::rect(panel), element::viewport());
    let aligns_right = trigger.center().x > viewport.center().x || trigger.end().x > rect.size.x;
    let x = if aligns_right { trigger.end().x - rect.size.x } else { trigger.origin.x };
    let fits_below = trigger.end().y + GAP + rect.size.y <= viewport.size.y;
    let y = if fits_below { trigger.end().y + GAP } else { trigger.origin.y - GAP - rect.size.y };
    let wanted = Rect { origin: Point::new(x, y), ..rect };
    let offset = wanted.origin + wanted.offset_into(&viewport) - rect.origin;
    let by = offset.times(1.0 / coordinates::zoom(panel, &Transform::default()));
    let translate = OwnTranslate::default().plus(Point::new(by.x.round(), by.y.round()));
    css::set(panel, &[("translate", &translate)]);
}
