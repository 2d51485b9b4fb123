//! The row menu: every move without dragging, and the app's own entries.

use leptos::prelude::*;

use super::{
    context::ContextMenu,
    entry::{MenuSeparator, action_entry, add_target_entries},
    trigger::{render_entries, trigger_attrs},
};
use crate::{
    Text,
    collections::CollectVec,
    view_model::{
        actions::RowAction, config::FixedAttributes, model::RowContext, reactive::classes,
    },
};

const ATTRIBUTES: FixedAttributes = FixedAttributes(&[
    ("type", "button"),
    ("data-sortable-menu", ""),
    ("data-sortable-named", "menu"),
]);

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
    /// `false` leaves the built-in moves out. Put in those that you want as
    /// [`MenuAction`](crate::MenuAction)s, and in a board as a [`MenuMoveTo`](crate::MenuMoveTo).
    #[prop(default = true)]
    moves: bool,
    /// `true` also opens the menu at the pointer on a right click on the row, or on its header if it
    /// has one, except in fields. The menu key and Shift+F10 do the same.
    #[prop(optional, into)]
    context: ContextMenu,
    /// Classes for the button.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let row = RowContext::enclosing("<RowMenu>");
    let name = row.as_ref().and_then(|row| row.name_on_server(|label| Text::Menu(label)));
    let entries = move || {
        let mut entries = match &row {
            Some(row) if moves => built_in_moves(row),
            _ => Vec::new(),
        };
        if let Some(children) = &children {
            if moves {
                entries.push(MenuSeparator().into_any());
            }
            entries.push(children());
        }
        entries
    };
    let entries = render_entries(Box::new(entries));
    context.connect(&entries);
    view! {
        <button {..classes(class)} {..ATTRIBUTES} aria-label=name>
            {icon.map(|icon| icon.run())}
        </button>
    }
    .add_any_attr(trigger_attrs(entries))
}

fn built_in_moves(row: &RowContext) -> Vec<AnyView> {
    row.model.update();
    let shown = row.model.shown();
    let sorts = shown
        .find(&row.id)
        .is_none_or(|position| row.model.with_rules(&shown).sorts(&position.list));
    let moves = if sorts { &MOVES[..] } else { &[] };
    let mut entries = moves.iter().map(|&action| action_entry(row, action, None)).collect_vec();
    entries.extend(row.model.kind.menu_entries(row));
    add_target_entries(row, None, &mut entries);
    let select = row.model.config.select_entry.and_then(|it| it.downcast_ref::<RowAction>());
    entries.extend(select.filter(|it| it.applies(row)).map(|&it| action_entry(row, it, None)));
    entries
}
