//! What clicks and keys do to the selection.

use std::sync::Arc;

use crate::{
    ItemId,
    dom::{
        element,
        events::CapturedEvent,
        rows::{Row, markers::INTERACTIVE},
    },
    list::{ListPosition, SelectedItems, Selection, Shown},
};

pub(crate) trait SelectionHandler: Sync {
    /// `None` if the event does nothing to the selection.
    fn select(
        &self,
        event: &CapturedEvent,
        row: &Row,
        cx: &SelectionContext<'_>,
    ) -> Option<SelectionUpdate>;
}

pub(crate) struct SelectionContext<'a> {
    pub(super) selection: &'a dyn Selection,
    pub(super) shown: &'a Shown,
    /// Whether the row's list runs against its axis.
    pub(super) is_reversed: &'a dyn Fn() -> bool,
}

pub(crate) enum SelectionUpdate {
    /// There is a new selection, and perhaps another row is to get the focus.
    Replace { selection: Arc<dyn Selection>, focus: Option<ItemId> },
    /// A plain click clears the selection, and still reaches the app.
    ClickedAway,
}

/// Ctrl, Cmd and Shift, as in a file manager.
pub(crate) struct ModifierKeySelection;

impl SelectionHandler for ModifierKeySelection {
    fn select(
        &self,
        event: &CapturedEvent,
        row: &Row,
        cx: &SelectionContext<'_>,
    ) -> Option<SelectionUpdate> {
        let SelectionContext { selection, shown, is_reversed } = *cx;
        let first = selection.items().first().unwrap_or(&row.item);
        let (new, focus) = match intent(event, row)? {
            Intent::Clear | Intent::ClickAway if selection.items().is_empty() => return None,
            Intent::ClickAway => return Some(SelectionUpdate::ClickedAway),
            Intent::Clear => (SelectedItems::default(), None),
            Intent::Toggle => (SelectedItems::toggling(selection, &row.item), None),
            Intent::ExtendHere => (SelectedItems::between(first, &row.item, shown), None),
            Intent::ExtendByOne { is_onwards } => {
                let ListPosition { list, index } = row.position()?;
                let next =
                    index.saturating_add_signed(if is_onwards == is_reversed() { -1 } else { 1 });
                let next = shown.items_of(&list).get(next).unwrap_or(&row.item);
                (SelectedItems::between(first, next, shown), Some(next.clone()))
            }
        };
        Some(SelectionUpdate::Replace { selection: new.only(&|item| shown.can_move(item)), focus })
    }
}

enum Intent {
    Toggle,
    ExtendHere,
    /// Onwards is to the row below or to the right.
    ExtendByOne {
        is_onwards: bool,
    },
    Clear,
    ClickAway,
}

fn intent(event: &CapturedEvent, row: &Row) -> Option<Intent> {
    let (target, activator) = (event.target.as_ref()?, row.activator());
    match event.name {
        "click" => {
            let on_handle = activator != row.element && activator.contains(Some(target));
            let on_control = ["button,a", INTERACTIVE]
                .into_iter()
                .filter_map(|controls| element::closest(target, controls))
                .any(|control| !control.contains(Some(&row.element)));
            let click = event.pointer();
            if on_control && !on_handle {
                None
            } else if click.shift_key() {
                Some(Intent::ExtendHere)
            } else if click.ctrl_key() || click.meta_key() {
                Some(Intent::Toggle)
            } else {
                (!on_handle).then_some(Intent::ClickAway)
            }
        }
        "keydown" if *target == activator => {
            let keys = event.keyboard();
            match event.key().as_str() {
                " " if keys.shift_key() || keys.ctrl_key() || keys.meta_key() => {
                    Some(Intent::Toggle)
                }
                "ArrowDown" | "ArrowRight" if keys.shift_key() => {
                    Some(Intent::ExtendByOne { is_onwards: true })
                }
                "ArrowUp" | "ArrowLeft" if keys.shift_key() => {
                    Some(Intent::ExtendByOne { is_onwards: false })
                }
                "Escape" => Some(Intent::Clear),
                _ => None,
            }
        }
        _ => None,
    }
}
