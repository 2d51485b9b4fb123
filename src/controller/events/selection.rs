//! What clicks and keys do to the selection, and which of them open a row.

use std::sync::Arc;

use crate::{
    ItemId, Text,
    controller::options::RowEvent,
    dom::{
        element,
        events::CapturedEvent,
        rows::{Row, markers::INTERACTIVE},
    },
    list::{ListRole, Select, SelectedItems, Selection},
};

/// Ctrl, Cmd and Shift, as in a file manager. Returns whether nothing else should see the event.
pub(crate) fn select(cx: &mut RowEvent<'_>) -> bool {
    try_select(cx) == Some(true)
}

fn try_select(cx: &mut RowEvent<'_>) -> Option<bool> {
    let RowEvent { host, shown, row, event, .. } = *cx;
    let old = host.is_selectable().then(|| host.selection())?;
    let (mut selection, has_any) = (SelectedItems::of(&*old), !old.items().is_empty());
    let can_select = |item: &&ItemId| shown.can_select(item) && !host.is_undisplayed(item);
    let (action, item) = match intent(event, row)? {
        // A finger has no Ctrl key, so once one row is selected a tap selects more.
        Intent::Click if cx.is_touch && has_any => (Select::Toggle, row.item.clone()),
        Intent::Click => {
            host.select(Arc::new(selection.after(&Select::Anchor, &row.item, &Vec::new)));
            return None;
        }
        Intent::Select(Select::Anchor) if !has_any => return None,
        Intent::Select(action) => (action, row.item.clone()),
        Intent::ExtendByOne { is_onwards } => {
            let rows = cx.kind.focus_order(host, shown, &row.position()?.list);
            let (before, after) = rows.split_at(rows.iter().position(|it| **it == row.item)?);
            let next = match is_onwards != (cx.is_reversed)() {
                true => after[1..].iter().copied().find(can_select),
                false => before.iter().copied().rfind(can_select),
            };
            if !old.contains(&row.item) {
                selection = selection.after(&Select::Toggle, &row.item, &Vec::new);
            }
            cx.focus = next.cloned();
            (Select::Extend, next.unwrap_or(&row.item).clone())
        }
    };
    // A row that cannot be selected still ends a range.
    let rows = || {
        rows_as_shown(cx).into_iter().filter(|it| **it == item || can_select(it)).cloned().collect()
    };
    let new = selection
        .after(&action, &item, &rows)
        .mapped(&|it| Some(it).filter(|it| shown.can_select(it)).cloned());
    cx.announcement = Some(host.translate(Text::Selected(new.items().len())));
    host.select(Arc::new(new));
    Some(true)
}

/// A palette's rows count only from within it.
fn rows_as_shown<'a>(cx: &RowEvent<'a>) -> Vec<&'a ItemId> {
    let (host, own, kind) = (cx.host, cx.row.position().map(|it| it.list), cx.kind);
    let lists = cx.shown.app_lists.iter().filter(|&list| {
        own.as_ref() == Some(list)
            || (host.is_in_sight(list) && host.role(list) != Some(ListRole::Palette))
    });
    lists.flat_map(|list| kind.focus_order(host, cx.shown, list)).collect()
}

/// Whether the event opens the row, for `on_activate`.
pub(crate) fn activates(event: &CapturedEvent, row: &Row) -> bool {
    match event.name {
        // In a tree, the indentation of a branch is inside its parent's row.
        "click" => {
            let is_in_list = event
                .target
                .as_ref()
                .is_some_and(|it| *it != row.element && element::matches(it, "[data-sortable]"));
            matches!(intent(event, row), Some(Intent::Click))
                && !event.pointer().alt_key()
                && !is_in_list
        }
        // A row that is a link or a button clicks itself.
        "keydown" if event.key() == "Enter" && event.target == Some(row.activator()) => {
            let clicks_itself = event.target.as_ref() == Some(&row.element)
                && element::matches(&row.element, "a[href],button");
            !(clicks_itself || event.has_modifier() || event.keyboard().shift_key())
        }
        _ => false,
    }
}

enum Intent {
    /// One with no modifier, on none of the row's controls.
    Click,
    Select(Select),
    /// Onwards is to the row below or to the right.
    ExtendByOne {
        is_onwards: bool,
    },
}

fn intent(event: &CapturedEvent, row: &Row) -> Option<Intent> {
    let (target, activator) = (event.target.as_ref()?, row.activator());
    match event.name {
        "click" => {
            let on_handle = activator != row.element && activator.contains(Some(target));
            let on_control = ["button,a,label,summary,[role=button]", INTERACTIVE]
                .into_iter()
                .filter_map(|controls| element::closest(target, controls))
                .any(|control| !control.contains(Some(&row.element)));
            let click = event.pointer();
            if on_control && !on_handle {
                None
            } else if click.shift_key() {
                Some(Intent::Select(Select::Extend))
            } else if click.ctrl_key() || click.meta_key() {
                Some(Intent::Select(Select::Toggle))
            } else {
                (!on_handle).then_some(Intent::Click)
            }
        }
        "keydown" if *target == activator => {
            let keys = event.keyboard();
            let (has_shift, has_ctrl) = (keys.shift_key(), keys.ctrl_key() || keys.meta_key());
            Some(match event.key().as_str() {
                " " if has_shift || has_ctrl => Intent::Select(Select::Toggle),
                "a" | "A" if has_ctrl && !has_shift && !keys.alt_key() => {
                    Intent::Select(Select::All)
                }
                "ArrowDown" | "ArrowRight" if has_shift => Intent::ExtendByOne { is_onwards: true },
                "ArrowUp" | "ArrowLeft" if has_shift => Intent::ExtendByOne { is_onwards: false },
                "Escape" => Intent::Select(Select::Anchor),
                _ => return None,
            })
        }
        _ => None,
    }
}
