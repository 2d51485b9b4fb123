//! Opening a menu, and what closes it.

use std::{any::Any, cell::RefCell, rc::Rc};

use web_sys::{Event, HtmlElement};

use super::{keys, placement::Anchor};
use crate::dom::{
    element,
    events::{
        CapturedEvent,
        listen::{self, Handler},
    },
    focus,
    rows::markers::{self, HANDLE, ROW},
    style::{css, sheet::include_css},
    temporary::{TemporaryAttribute, TemporaryElement},
};

const FLOATING: &[(&str, &str)] = &[
    ("position", "fixed"),
    ("inset", "0 auto auto 0"),
    ("margin", "0"),
    ("visibility", "visible"),
    ("box-sizing", "border-box"),
    ("max-height", "100dvh"),
    ("overflow-y", "auto"),
];
const WINDOW_EVENTS: &[&str] =
    &["keydown", "scroll", "resize", "blur", "pointerdown", "focusin", "contextmenu"];

thread_local! {
    /// A page has one open menu at a time.
    static OPEN: RefCell<Option<Menu>> = const { RefCell::new(None) };
}

/// Puts the entries in the panel, and returns what keeps them alive.
pub(crate) type RenderEntries = dyn Fn(&HtmlElement) -> Option<Box<dyn Any>> + Send + Sync;

#[derive(Clone)]
pub(crate) struct Opening {
    /// The control that the menu belongs to, and is named after.
    pub(crate) trigger: HtmlElement,
    pub(crate) anchor: Anchor,
    pub(crate) first_focus: FirstFocus,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FirstFocus {
    FirstEntry,
    LastEntry,
    /// The focus stays where it is, and any key that is pressed there closes the menu.
    Trigger,
}

/// What the window's listeners share with the open menu.
struct Parts {
    opening: Opening,
    panel: HtmlElement,
    /// What had the focus before, if it is in the trigger's row.
    opener: Option<HtmlElement>,
}

struct Menu {
    parts: Rc<Parts>,
    _listeners: Vec<listen::Listener>,
    _panel: TemporaryElement,
    _marks: Vec<TemporaryAttribute>,
    _entries: Box<dyn Any>,
}

/// Opens the trigger's menu, or closes it if it is open.
pub(crate) fn toggle(opening: Opening, render_entries: &RenderEntries) {
    if OPEN.take().is_none_or(|open| open.parts.opening.trigger != opening.trigger) {
        open(opening, render_entries);
    }
}

pub(crate) fn open(opening: Opening, render_entries: &RenderEntries) {
    dismiss();
    OPEN.set(show(opening, render_entries));
}

/// Closes whichever menu is open.
pub(crate) fn dismiss() {
    drop(OPEN.take());
}

fn show(opening: Opening, render_entries: &RenderEntries) -> Option<Menu> {
    let Opening { trigger, anchor, first_focus } = &opening;
    let row = element::closest(trigger, ROW);
    let opener = row.as_ref().and_then(|row| element::focus_within(row));
    let panel = element::create(
        "div",
        &[("role", "menu"), ("popover", "manual"), ("data-sortable-popup", "")],
    )?;
    css::adopt_sheet(trigger, include_css!("menu.css"));
    let entries = render_entries(&panel)?;
    // A context menu's button may be in a toolbar that is not displayed, which would hide the menu.
    let displayed = |part: &HtmlElement| !element::rect(part).has_no_size();
    let beside = element::ancestry(trigger).take_while(|part| !displayed(part)).last();
    beside.as_ref().unwrap_or(trigger).after_with_node_1(&panel).ok()?;
    let temporary = TemporaryElement { element: panel.clone() };
    let name = element::get(trigger, "aria-label").or_else(|| trigger.text_content());
    element::put(&panel, "aria-label", name.as_deref());
    css::set(&panel, FLOATING);
    panel.show_popover().ok()?;
    let mut marks = vec![TemporaryAttribute::new(trigger, "data-open", "")];
    if element::has(trigger, "aria-haspopup") {
        marks.push(TemporaryAttribute::new(trigger, "aria-expanded", "true"));
    }
    anchor.place(&panel);
    let all = keys::entries(&panel);
    let mut enabled = all.iter().filter(|entry| !element::has(entry, "aria-disabled"));
    match first_focus {
        FirstFocus::FirstEntry => keys::focus(enabled.next().or(all.first())),
        FirstFocus::LastEntry => keys::focus(enabled.next_back().or(all.first())),
        FirstFocus::Trigger => {}
    }

    let parts = Rc::new(Parts { opening, panel, opener });
    let shared = parts.clone();
    let handler: Handler = Rc::new(move |event| shared.on_window_event(&event));
    let listeners = listen::around(&parts.panel, WINDOW_EVENTS, &handler);
    Some(Menu { parts, _listeners: listeners, _panel: temporary, _marks: marks, _entries: entries })
}

/// Closes the menu with this panel, if it is the open one.
pub(crate) fn close(panel: &HtmlElement) {
    // It is dropped outside the borrow, since that runs the app's clean-up.
    drop(OPEN.with_borrow_mut(|open| open.take_if(|open| open.parts.panel == *panel)));
}

/// Handles a click on an entry of the open menu. A disabled entry has no `run`.
pub(crate) fn choose(click: &Event, run: Option<&dyn Fn()>, stays_open: bool) {
    // The entry is inside the row, but the row's own click handlers must not run.
    click.stop_propagation();
    click.prevent_default();
    let Some(run) = run else { return };
    if stays_open {
        run();
    } else if let Some(menu) = OPEN.take() {
        menu.parts.return_focus();
        menu.parts.panel.remove();
        // `menu` is dropped only after this, so that the menu's signals outlive the action.
        run();
    }
}

impl Parts {
    fn return_focus(&self) {
        let trigger = &self.opening.trigger;
        let row = element::closest(trigger, ROW);
        let handle = row.as_ref().and_then(|row| markers::find_own(row, HANDLE));
        let heirs = [self.opener.clone(), Some(trigger.clone()), handle];
        focus::hand_on(&mut heirs.into_iter().flatten(), row.as_ref().unwrap_or(trigger));
    }

    fn close_and_return_focus(&self) {
        if element::focus_within(&self.panel).is_some() {
            self.return_focus();
        }
        close(&self.panel);
    }

    fn on_window_event(&self, event: &CapturedEvent) {
        let Self { opening: Opening { trigger, anchor, .. }, panel, .. } = self;
        let is_in = |part: &HtmlElement| event.raw.composed_path().includes(part, 0);
        let is_outside = || !is_in(panel) && !is_in(trigger);
        // Safari gives a pressed button no focus, so that goes to an ancestor.
        let is_on_ancestor = || event.origin.as_ref().is_some_and(|it| it.contains(Some(panel)));
        match event.name {
            "keydown" => self.on_key(event),
            "scroll" | "resize" if is_in(panel) => {}
            "scroll" | "resize" if anchor.is_in_sight() => anchor.place(panel),
            "scroll" | "resize" => self.close_and_return_focus(),
            "blur" if event.target.is_none() => close(panel),
            "pointerdown" if is_outside() => close(panel),
            "focusin" if is_outside() && !is_on_ancestor() => close(panel),
            // Windows opens its own menu when the menu key comes up, by which time the focus is here.
            "contextmenu" if is_in(panel) => event.consume(),
            _ => {}
        }
    }

    fn on_key(&self, event: &CapturedEvent) {
        if event.has_modifier() && !event.is_letter() {
            return;
        }
        let is_unused = self.opening.first_focus == FirstFocus::Trigger
            && element::focus_within(&self.panel).is_none();
        match event.key().as_str() {
            key @ ("Escape" | "Tab") => {
                // From there, Tab goes on to whatever follows.
                self.return_focus();
                if key == "Escape" {
                    event.consume();
                }
                close(&self.panel);
            }
            _ if is_unused => close(&self.panel),
            _ if event.is_menu_key() => event.consume(),
            _ => keys::move_focus(event, &self.panel),
        }
    }
}
