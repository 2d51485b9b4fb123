//! The row menu: every move without dragging, and the app's own entries.

use std::{any::Any, sync::Arc};

use leptos::{attr::Attribute, ev, prelude::*, wasm_bindgen::JsCast};
use send_wrapper::SendWrapper;
use web_sys::{Event, HtmlElement};

use super::{action::RowAction, model::RowState, values::classes};
use crate::{Text, dom::menu};

const MOVES: [RowAction; 4] =
    [RowAction::MOVE_UP, RowAction::MOVE_DOWN, RowAction::MOVE_TO_TOP, RowAction::MOVE_TO_BOTTOM];

/// A button that opens a menu of moves, each disabled where it does not apply. In a board it also
/// offers the other lists, and in a tree Indent and Outdent.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::{RowAction, MenuAction, MenuItem, MenuSeparator, RowMenu};
/// # fn menu(rename: fn()) -> impl IntoView {
/// view! {
///     <RowMenu>
///         <MenuAction action=RowAction::DUPLICATE/>
///         <MenuSeparator/>
///         <MenuItem on_select=move || rename()>"Rename"</MenuItem>
///     </RowMenu>
/// }
/// # }
/// ```
#[component]
pub fn RowMenu(
    /// More entries, shown after the moves. They are built each time the menu opens.
    #[prop(optional)]
    children: Option<ChildrenFn>,
    /// What the button shows. The default is three dots.
    #[prop(optional, into)]
    icon: Option<ViewFn>,
    /// `false` leaves the built-in moves out. Put in those that you want as [`MenuAction`]s, and in
    /// a board as a [`MenuMoveTo`](crate::MenuMoveTo).
    #[prop(default = true)]
    moves: bool,
    /// Classes for the button.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let row = RowState::enclosing("<RowMenu>");
    let name = row.as_ref().and_then(|row| row.served_name(|label| Text::Menu(label)));
    let entries = move || {
        let mut entries = row.as_ref().filter(|_| moves).map_or_else(Vec::new, built_in_moves);
        if let Some(children) = &children {
            entries.extend(moves.then(|| MenuSeparator().into_any()));
            entries.push(children());
        }
        entries
    };
    view! {
        <button type="button" data-sortable-menu data-sortable-named="menu" class=classes(class) aria-label=name>
            {icon.map(|icon| icon.run())}
        </button>
    }
    .add_any_attr(opens_menu(Arc::new(entries)))
}

fn built_in_moves(row: &RowState) -> Vec<AnyView> {
    let shown = row.model.latest_shown();
    let sorts =
        shown.find(&row.id).is_none_or(|spot| row.model.with_rules(&shown).sorts(&spot.list));
    let moves = if sorts { &MOVES[..] } else { &[] };
    let mut entries: Vec<_> = moves.iter().map(|&action| action_entry(row, action, None)).collect();
    entries.extend(row.model.kind.menu_entries(row));
    entries
}

/// Makes a button open a menu, whose entries are built each time.
pub(super) fn opens_menu(entries: Arc<dyn Fn() -> Vec<AnyView> + Send + Sync>) -> impl Attribute {
    let owner = Owner::current().map(|owner| owner.downgrade());
    let fill = move |panel: &HtmlElement| {
        let owner = owner.as_ref()?.upgrade()?.child();
        let state = owner.with(|| {
            let open = SendWrapper::new(panel.clone());
            on_cleanup(move || menu::close(&open));
            let mount = |entry: AnyView| {
                let mut state = entry.build();
                state.mount(panel, None);
                state
            };
            untrack(|| entries().into_iter().map(mount).collect::<Vec<_>>())
        });
        Some(Box::new((state, owner)) as Box<dyn Any>)
    };
    let toggle = move |event: &Event, at_end| {
        if let Some(trigger) = event.current_target() {
            menu::toggle(trigger.unchecked_ref(), at_end, &fill);
        }
    };
    let by_click = toggle.clone();
    let by_key = move |event: ev::KeyboardEvent| {
        let is_shortcut = event.ctrl_key() || event.meta_key() || event.alt_key();
        if !is_shortcut && matches!(event.key().as_str(), "ArrowUp" | "ArrowDown") {
            event.prevent_default();
            toggle(&event, event.key() == "ArrowUp");
        }
    };
    view! {
        <{..} aria-haspopup="menu" aria-expanded="false"
            on:click:capture=move |event| by_click(&event, false) on:keydown:capture=by_key/>
    }
}

/// One entry of a menu.
pub(super) struct Entry {
    /// Tracked.
    pub(super) is_enabled: Arc<dyn Fn() -> bool + Send + Sync>,
    pub(super) run: Arc<dyn Fn() + Send + Sync>,
    /// With this it is a check box.
    pub(super) checked: Option<bool>,
    pub(super) class: Option<TextProp>,
}

impl Entry {
    pub(super) fn new(is_enabled: bool, run: Arc<dyn Fn() + Send + Sync>) -> Self {
        Self { is_enabled: Arc::new(move || is_enabled), run, checked: None, class: None }
    }

    pub(super) fn showing(self, content: AnyView) -> AnyView {
        let Self { is_enabled, run, checked, class } = self;
        let role = if checked.is_some() { "menuitemcheckbox" } else { "menuitem" };
        let checked = checked.map(|checked| if checked { "true" } else { "false" });
        let may_run = is_enabled.clone();
        let select = move |event: web_sys::MouseEvent| {
            let run: &dyn Fn() = &|| untrack(&*run);
            menu::choose(&event, untrack(&*may_run).then_some(run));
        };
        view! {
            <button type="button" role=role tabindex="-1" class=classes(class) aria-checked=checked
                aria-disabled=move || (!is_enabled()).then_some("true") on:click:capture=select>
                {content}
            </button>
        }
        .into_any()
    }
}

fn action_entry(row: &RowState, action: RowAction, class: Option<TextProp>) -> AnyView {
    let (label, applies) = (action.wording(row), action.applies(row));
    let row = row.clone();
    Entry { class, ..Entry::new(applies, Arc::new(move || action.perform(&row))) }
        .showing(label.into_any())
}

/// A built-in action as an entry of a [`RowMenu`].
#[component]
pub fn MenuAction(
    /// What it does, which also gives its wording and whether it is disabled.
    action: RowAction,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    RowState::enclosing("<MenuAction>").map(|row| action_entry(&row, action, class))
}

/// An entry of the app's own in a [`RowMenu`].
#[component]
pub fn MenuItem(
    /// Called after the menu has closed.
    on_select: impl Fn() + Send + Sync + 'static,
    /// A disabled entry can be reached, but not chosen. A `bool`, a signal or a closure.
    #[prop(optional, into)]
    disabled: Signal<bool>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
    /// Its label.
    children: Children,
) -> impl IntoView {
    let is_enabled = Arc::new(move || disabled.try_get() == Some(false));
    Entry { is_enabled, run: Arc::new(on_select), checked: None, class }.showing(children())
}

/// A line between the entries of a [`RowMenu`]. It has no props; give it classes with `attr:class`.
#[component]
pub fn MenuSeparator() -> impl IntoView {
    view! { <hr/> }
}
