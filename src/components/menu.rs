//! The row menu: every move without dragging, and the app's own entries.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::{prelude::*, tachys::reactive_graph::OwnedView};
use web_sys::Event;

use super::{
    RowAction,
    model::{Model, RowState},
};
use crate::{
    Text,
    dom::menu::{self, Popup},
};

/// The open menu, and its view. A page has one at a time.
struct Open {
    popup: Popup,
    _view: Box<dyn Any>,
}

thread_local! {
    static OPEN: RefCell<Option<Rc<Open>>> = const { RefCell::new(None) };
}

fn close() {
    drop(OPEN.take());
}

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
    let name = row.as_ref().map(|row| row.first_name(|label| Text::Menu(label)));
    let owner = Owner::current().map(|owner| owner.downgrade());
    let open = Arc::new(move |event: &Event, at_end: bool| {
        let trigger = menu::trigger_of(event)?;
        if OPEN.take().is_some_and(|open| open.popup.belongs_to(&trigger)) {
            return None;
        }
        let (row, owner) = (row.as_ref()?, owner.as_ref()?.upgrade()?.child());
        let this = Rc::new(Cell::new(Weak::new()));
        let view = owner.with(|| {
            // The menu goes when its row does.
            let this = send_wrapper::SendWrapper::new(this.clone());
            on_cleanup(move || {
                if this.take().take().upgrade().is_some() {
                    close();
                }
            });
            untrack(|| panel(row, children.as_ref()))
        });
        let (panel, view) = Model::rendered(OwnedView::new_with_owner(view, owner).build())?;
        let open = Rc::new(Open {
            popup: Popup::open(trigger, panel, at_end, Rc::new(close))?,
            _view: view,
        });
        this.set(Rc::downgrade(&open));
        OPEN.replace(Some(open))
    });
    let by_key = open.clone();
    view! {
        <button type="button" data-sortable-menu data-sortable-named="menu"
            aria-label=name aria-haspopup="menu" aria-expanded="false"
            on:click=move |event| drop(open(&event, false))
            on:keydown=move |event| {
                if let Some(at_end) = menu::opens_at_end(&event) {
                    event.prevent_default();
                    by_key(&event, at_end);
                }
            }>
            {icon.map(|icon| icon.run())}
        </button>
    }
}

fn panel(row: &RowState, children: Option<&ChildrenFn>) -> AnyView {
    let moves = [
        RowAction::MOVE_UP,
        RowAction::MOVE_DOWN,
        RowAction::MOVE_TO_TOP,
        RowAction::MOVE_TO_BOTTOM,
    ];
    let mut entries: Vec<AnyView> = moves
        .iter()
        .filter(|_| row.list_spec().sorts())
        .map(|&action| action_entry(row, action))
        .collect();
    entries.extend(row.model.config.more_entries.map(|more| more(row)));
    if let Some(children) = children {
        entries.extend([MenuSeparator().into_any(), children()]);
    }
    view! { <div role="menu" popover="manual" data-sortable-popup>{entries}</div> }.into_any()
}

pub(super) fn entry(content: AnyView, disabled: bool, run: Arc<dyn Fn() + Send + Sync>) -> AnyView {
    let select = move |event: web_sys::MouseEvent| {
        // The entry is inside the row, but a click on it is no click on the row.
        event.stop_propagation();
        event.prevent_default();
        // The menu's own signals live until the action is done.
        if let Some(open) = (!disabled).then(|| OPEN.take()).flatten() {
            open.popup.dismiss();
            untrack(|| run());
        }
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
    // The items may have changed while the menu was open.
    entry(
        label.into_any(),
        !applies,
        Arc::new(move || {
            if (action.applies)(&row) {
                (action.run)(&row);
            }
        }),
    )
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
