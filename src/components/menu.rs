//! The row menu: every move without dragging, and the app's own entries.

use std::{any::Any, sync::Arc};

use leptos::prelude::*;
use web_sys::HtmlElement;

use super::{
    RowAction,
    attributes::{Attributes, MENU, Naming, button},
    model::RowState,
};
use crate::{
    Text,
    dom::menu::{self, Menu, Popup},
};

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
    let control = row.clone().zip(Some::<Naming>(|label| Text::Menu(label)));
    let entries = Arc::new((row, Owner::current().map(|owner| owner.downgrade()), children));
    let setup = move |trigger: &HtmlElement| {
        let entries = entries.clone();
        let fill = move |popup: &mut Popup| {
            let (row, owner, children) = &*entries;
            let (row, owner) = (row.as_ref()?, owner.as_ref()?.upgrade()?.child());
            let views = owner.with(|| untrack(|| fill(popup, row, children.as_ref())));
            Some(Box::new((views, owner)) as Box<dyn Any>)
        };
        Box::new(Menu::new(trigger, Box::new(fill))) as Box<dyn Any>
    };
    let fixed = [
        "type=button",
        "data-sortable-menu;data-sortable-named=menu",
        "aria-haspopup=menu;aria-expanded=false",
    ];
    let attributes =
        Attributes::<MENU> { fixed, control, label: None, setup: Some(Arc::new(setup)) };
    button(attributes, icon.map(|icon| icon.run()))
}

/// Returns the views that it has mounted.
fn fill(popup: &mut Popup, row: &RowState, children: Option<&ChildrenFn>) -> impl Sized + use<> {
    const MOVES: &[RowAction] = &[
        RowAction::MOVE_UP,
        RowAction::MOVE_DOWN,
        RowAction::MOVE_TO_TOP,
        RowAction::MOVE_TO_BOTTOM,
    ];
    for action in if row.list_spec().sorts() { MOVES } else { &[] } {
        let (label, state) = (row.model.text((action.text)(row)), row.clone());
        let run: Box<dyn Fn()> = Box::new(move || state.perform(*action));
        popup.add_entry(&label, Some(run).filter(|_| (action.applies)(row)));
    }
    let mount = |view: AnyView| {
        let mut state = view.build();
        state.mount(&popup.panel, None);
        state
    };
    let more = row.model.config.more_entries.map(|more| mount(more(row)));
    (more, children.inspect(|_| popup.add_separator()).map(|children| mount(children())))
}

pub(super) fn entry(content: AnyView, disabled: bool, run: Arc<dyn Fn() + Send + Sync>) -> AnyView {
    let select = move |event: web_sys::MouseEvent| {
        menu::choose(&event, Some::<&dyn Fn()>(&|| untrack(&*run)).filter(|_| !disabled));
    };
    view! {
        <button type="button" role="menuitem" tabindex="-1" aria-disabled=disabled.then_some("true")
            on:click=select>
            {content}
        </button>
    }
    .into_any()
}

fn action_entry(row: &RowState, action: RowAction) -> AnyView {
    let (label, applies, row) =
        (row.model.text((action.text)(row)), (action.applies)(row), row.clone());
    entry(label.into_any(), !applies, Arc::new(move || row.perform(action)))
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
