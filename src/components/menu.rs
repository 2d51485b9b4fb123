//! The row menu: every move without dragging, and the app's own entries.

use std::{any::Any, sync::Arc};

use leptos::{attr::Attribute, ev, prelude::*, wasm_bindgen::JsCast};
use send_wrapper::SendWrapper;
use web_sys::{Event, HtmlElement};

use super::{action::RowAction, model::RowState};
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
) -> impl IntoView {
    let row = RowState::enclosing("<RowMenu>");
    let name = row.as_ref().and_then(|row| row.served_name(|label| Text::Menu(label)));
    let entries = move || row.as_ref().map_or_else(Vec::new, |row| entries(row, children.as_ref()));
    view! {
        <button type="button" data-sortable-menu data-sortable-named="menu" aria-label=name>
            {icon.map(|icon| icon.run())}
        </button>
    }
    .add_any_attr(opens_menu(Arc::new(entries)))
}

fn entries(row: &RowState, children: Option<&ChildrenFn>) -> Vec<AnyView> {
    let shown = row.model.latest_shown();
    let sorts =
        shown.find(&row.id).is_none_or(|spot| row.model.with_rules(&shown).sorts(&spot.list));
    let moves = if sorts { &MOVES[..] } else { &[] };
    let mut entries: Vec<_> = moves.iter().map(|&action| action_entry(row, action)).collect();
    entries.extend(row.model.kind.menu_entries(row));
    if let Some(children) = children {
        entries.extend([MenuSeparator().into_any(), children()]);
    }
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

pub(super) fn entry(content: AnyView, disabled: bool, run: Arc<dyn Fn() + Send + Sync>) -> AnyView {
    entry_as(None, content, disabled, run)
}

/// With `checked` it is a check box.
pub(super) fn entry_as(
    checked: Option<bool>,
    content: AnyView,
    disabled: bool,
    run: Arc<dyn Fn() + Send + Sync>,
) -> AnyView {
    let role = if checked.is_some() { "menuitemcheckbox" } else { "menuitem" };
    let checked = checked.map(|checked| if checked { "true" } else { "false" });
    let select = move |event: web_sys::MouseEvent| {
        menu::choose(&event, Some::<&dyn Fn()>(&|| untrack(&*run)).filter(|_| !disabled));
    };
    view! {
        <button type="button" role=role tabindex="-1" aria-checked=checked aria-disabled=disabled.then_some("true")
            on:click:capture=select>
            {content}
        </button>
    }
    .into_any()
}

fn action_entry(row: &RowState, action: RowAction) -> AnyView {
    let (label, applies) = (action.wording(row), action.applies(row));
    let row = row.clone();
    entry(label.into_any(), !applies, Arc::new(move || action.perform(&row)))
}

/// A built-in action as an entry of a [`RowMenu`].
#[component]
pub fn MenuAction(
    /// What it does, which also gives its wording and whether it is disabled.
    action: RowAction,
) -> impl IntoView {
    RowState::enclosing("<MenuAction>").map(|row| action_entry(&row, action))
}

/// An entry of the app's own in a [`RowMenu`].
#[component]
pub fn MenuItem(
    /// Called after the menu has closed.
    on_select: impl Fn() + Send + Sync + 'static,
    /// A disabled entry can be reached, but not chosen.
    #[prop(optional)]
    disabled: bool,
    /// Its label.
    children: Children,
) -> impl IntoView {
    entry(children(), disabled, Arc::new(on_select))
}

/// A line between the entries of a [`RowMenu`].
#[component]
pub fn MenuSeparator() -> impl IntoView {
    view! { <hr/> }
}
