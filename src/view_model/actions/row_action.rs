//! Things to do to a row without dragging it.

use leptos::prelude::{Track, untrack};

use super::editor::{Editor, NewItem};
use crate::{
    ItemId, ListId, Orientation, Text,
    controller::Input,
    list::{ListRole, Move, RelativeMove},
    order::Nesting,
    view_model::model::{RowContext, ViewModel},
};

/// Something to do to a row, for [`MenuAction`](crate::MenuAction), [`RowButton`](crate::RowButton)
/// and [`Row::perform`](crate::Row::perform). Each knows its wording and where it applies.
#[derive(Clone, Copy, Debug)]
pub struct RowAction(Action);

#[derive(Clone, Copy, Debug)]
enum Action {
    Move(RelativeMove),
    AddBelow,
    Duplicate,
    Copy,
    Paste,
    Remove,
    Hide,
}

impl RowAction {
    /// One place towards the start: "Move up", or "Move left" or "Move earlier" as suits the list.
    pub const MOVE_UP: Self = Self(Action::Move(RelativeMove::Back));
    /// One place towards the end.
    pub const MOVE_DOWN: Self = Self(Action::Move(RelativeMove::Forward));
    /// To the start of the list.
    pub const MOVE_TO_TOP: Self = Self(Action::Move(RelativeMove::ToStart));
    /// To the end of the list.
    pub const MOVE_TO_BOTTOM: Self = Self(Action::Move(RelativeMove::ToEnd));
    /// In a tree, makes the row the last child of the row above it.
    pub const INDENT: Self = Self(Action::Move(RelativeMove::Indent));
    /// In a tree, puts the row after its parent.
    pub const OUTDENT: Self = Self(Action::Move(RelativeMove::Outdent));
    /// Adds a new item after the row. It needs [`UseList::with_new`](crate::UseList::with_new).
    pub const ADD_BELOW: Self = Self(Action::AddBelow);
    /// Adds a copy after the row. It needs
    /// [`UseList::with_duplicate`](crate::UseList::with_duplicate).
    pub const DUPLICATE: Self = Self(Action::Duplicate);
    /// Remembers the row's item for [`PASTE`](Self::PASTE), in any list of the same item type on the
    /// page. The system's clipboard is not used.
    pub const COPY: Self = Self(Action::Copy);
    /// Adds a duplicate of the copied item after the row.
    pub const PASTE: Self = Self(Action::Paste);
    /// Removes the row's item, unless the row is locked. The focus goes to its neighbour.
    pub const REMOVE: Self = Self(Action::Remove);
    /// Hides the row, and has the list's `order` remember that. A
    /// [`CustomizeMenu`](crate::CustomizeMenu) shows it again.
    pub const HIDE: Self = Self(Action::Hide);

    /// The action's name in the current language. Reactive.
    pub(crate) fn label(self, row: &RowContext) -> String {
        row.model.translate(match self.0 {
            Action::Move(relative_move) => move_label(relative_move, row),
            Action::AddBelow => Text::AddBelow,
            Action::Duplicate => Text::Duplicate,
            Action::Copy => Text::Copy,
            Action::Paste => Text::Paste,
            Action::Remove => Text::Remove,
            Action::Hide => Text::Hide,
        })
    }

    /// Whether the action can be done to this row now. Reactive.
    pub(crate) fn applies(self, row: &RowContext) -> bool {
        let RowContext { id, model } = row;
        let shown = model.shown();
        let role = || shown.find(id).map(|position| model.with_rules(&shown).role(&position.list));
        let is_outside_palette = || role() != Some(ListRole::Palette);
        match self.0 {
            Action::Move(relative_move) => move_request(relative_move, row).is_some(),
            Action::AddBelow => can_add(model, NewItem::New) && is_outside_palette(),
            Action::Duplicate => can_add(model, NewItem::CopyOf(id)) && is_outside_palette(),
            Action::Paste => can_add(model, NewItem::Clipboard) && is_outside_palette(),
            Action::Hide => model.can_hide(id),
            Action::Copy => model.config.editor.is_some(),
            Action::Remove => {
                model.config.editor.is_some() && shown.can_move(id) && is_outside_palette()
            }
        }
    }

    /// Does it if it still applies: the items may have changed while a menu was open.
    pub(crate) fn perform(self, row: &RowContext) {
        let RowContext { id, model } = row;
        let add_below = |from| {
            let list =
                model.shown_untracked().find(id).map(|position| position.list).unwrap_or_default();
            add(model, from, Some(id), &list);
        };
        untrack(|| match self.0 {
            _ if !self.applies(row) => {}
            Action::Move(relative_move) => {
                if let Some(request) = move_request(relative_move, row) {
                    model.send(Input::Move(request));
                }
            }
            Action::Hide => set_hidden(model, id, true),
            Action::AddBelow => add_below(NewItem::New),
            Action::Duplicate => add_below(NewItem::CopyOf(id)),
            Action::Paste => add_below(NewItem::Clipboard),
            Action::Copy => {
                edit_and_announce(row, |editor| editor.copy(id), |label| Text::Copied(label))
            }
            Action::Remove => {
                edit_and_announce(row, |editor| editor.remove(id), |label| Text::Removed(label))
            }
        });
    }
}

fn move_request(
    relative_move: RelativeMove,
    RowContext { id, model }: &RowContext,
) -> Option<Move> {
    if matches!(relative_move, RelativeMove::Indent | RelativeMove::Outdent)
        && model.kind.nesting() == Nesting::Flat
    {
        return None;
    }
    let shown = model.shown();
    let lists = model.with_rules(&shown);
    relative_move.request(id, model.selection().moving_with(id, lists), lists)
}

/// Names a move by its direction on screen: in a right-to-left row, a move towards the start is
/// "Move right".
fn move_label(relative_move: RelativeMove, RowContext { id, model }: &RowContext) -> Text<'static> {
    model.row_state_changed.track();
    let list = model.shown_untracked().find(id).map(|position| position.list).unwrap_or_default();
    let orientation = model.spec(&list).as_deref().unwrap_or(&model.config.list).orientation();
    let is_reversed =
        model.controller().is_some_and(|controller| controller.registry.is_reversed(&list));
    let as_seen = |usual, reversed| if is_reversed { reversed } else { usual };
    match (relative_move, orientation) {
        (RelativeMove::Indent, _) => Text::Indent,
        (RelativeMove::Outdent, _) => Text::Outdent,
        (RelativeMove::Back, Orientation::Vertical) => as_seen(Text::MoveUp, Text::MoveDown),
        (RelativeMove::Forward, Orientation::Vertical) => as_seen(Text::MoveDown, Text::MoveUp),
        (RelativeMove::ToStart, Orientation::Vertical) => {
            as_seen(Text::MoveToTop, Text::MoveToBottom)
        }
        (RelativeMove::ToEnd, Orientation::Vertical) => {
            as_seen(Text::MoveToBottom, Text::MoveToTop)
        }
        (RelativeMove::Back, Orientation::Horizontal) => as_seen(Text::MoveLeft, Text::MoveRight),
        (RelativeMove::Forward, Orientation::Horizontal) => {
            as_seen(Text::MoveRight, Text::MoveLeft)
        }
        (RelativeMove::Back, Orientation::Grid) => Text::MoveEarlier,
        (RelativeMove::Forward, Orientation::Grid) => Text::MoveLater,
        (RelativeMove::ToStart, _) => Text::MoveToStart,
        (RelativeMove::ToEnd, _) => Text::MoveToEnd,
    }
}

/// Whether the component is enabled, and its list can make such an item. Reactive.
pub(crate) fn can_add(model: &ViewModel, from: NewItem<'_>) -> bool {
    !model.shown().is_disabled
        && model.config.editor.as_ref().is_some_and(|editor| editor.can_add(from))
}

/// Adds an item after another, or else at the end of `list`.
pub(crate) fn add(model: &ViewModel, from: NewItem<'_>, after: Option<&ItemId>, list: &ListId) {
    if let Some(new) = model.config.editor.as_ref().and_then(|editor| editor.add(from, after, list))
    {
        model.shown_untracked();
        model.send(Input::Added(new));
    }
}

fn edit_and_announce(
    RowContext { id, model }: &RowContext,
    edit: impl FnOnce(&dyn Editor),
    text: fn(&str) -> Text<'_>,
) {
    let (Some(controller), Some(editor)) = (model.controller(), &model.config.editor) else {
        return;
    };
    let announcement = model.translate(text(&controller.registry.label(id)));
    edit(&**editor);
    model.shown_untracked();
    controller.send(Input::Refresh { animate: true });
    controller.send(Input::Announce(announcement));
}

/// Hides or shows an item, and says so.
pub(crate) fn set_hidden(model: &ViewModel, id: &ItemId, hidden: bool) {
    let (Some(controller), Some(order)) = (model.controller(), model.config.order) else { return };
    let label_before = controller.registry.label(id);
    if order.update(|order| order.set_hidden(id, hidden)).is_ok() {
        model.shown_untracked();
        controller.send(Input::Refresh { animate: true });
        let label = controller.registry.label(id);
        let text = if hidden { Text::Hidden(&label_before) } else { Text::Shown(&label) };
        controller.send(Input::Announce(model.translate(text)));
    }
}
