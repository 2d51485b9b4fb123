//! Things to do to a row without dragging it.

use leptos::prelude::untrack;

use super::{
    action::Action,
    edits::{Add, CopyItem, Remove},
    hide::Hide,
    selected::Toggle,
};
use crate::{
    ItemId,
    list::{LevelMove, RelativeMove},
    view_model::{action, model::RowContext, rows::Now},
};

/// Something to do to a row, for [`MenuAction`](crate::MenuAction), [`RowButton`](crate::RowButton)
/// and [`Row::perform`](crate::Row::perform). Each knows its wording and where it applies.
#[derive(Clone, Copy, Debug)]
pub struct RowAction(&'static dyn Action);

impl RowAction {
    /// One place towards the start: "Move up", or "Move left" or "Move earlier" as suits the list.
    pub const MOVE_UP: Self = Self(&RelativeMove::Back);
    /// One place towards the end.
    pub const MOVE_DOWN: Self = Self(&RelativeMove::Forward);
    /// To the start of the list.
    pub const MOVE_TO_TOP: Self = Self(&RelativeMove::ToStart);
    /// To the end of the list.
    pub const MOVE_TO_BOTTOM: Self = Self(&RelativeMove::ToEnd);
    /// In a tree, makes the row the last child of the row above it.
    pub const INDENT: Self = Self(&LevelMove::Indent);
    /// In a tree, puts the row after its parent.
    pub const OUTDENT: Self = Self(&LevelMove::Outdent);
    /// Adds a new item after the row. It needs [`UseList::with_new`](crate::UseList::with_new).
    pub const ADD_BELOW: Self = Self(&Add::New);
    /// Adds a copy after the row. It needs
    /// [`UseList::with_duplicate`](crate::UseList::with_duplicate).
    pub const DUPLICATE: Self = Self(&Add::Duplicate);
    /// Remembers the row's item for [`PASTE`](Self::PASTE), in any list of the same item type on the
    /// page. The system's clipboard is not used.
    pub const COPY: Self = Self(&CopyItem);
    /// Adds a duplicate of the copied item after the row.
    pub const PASTE: Self = Self(&Add::Paste);
    /// Removes the row's item, unless the row is locked. The focus goes to its neighbour.
    pub const REMOVE: Self = Self(&Remove);
    /// Hides the row, and has the list's `order` remember that. A
    /// [`CustomizeMenu`](crate::CustomizeMenu) shows it again.
    pub const HIDE: Self = Self(&Hide);
    /// Selects or deselects the row, in a list that is `selectable`. The menu has it by default.
    pub const SELECT: Self = Self(&Toggle);

    /// The action's name in the current language. Reactive.
    pub(crate) fn label(self, now: &Now<'_>, id: &ItemId) -> String {
        let label = now.model.translate(self.0.label(now, id));
        if self.0.takes_selection() { now.counted(label, id) } else { label }
    }

    /// Whether the action can be done to this row now. Reactive.
    pub(crate) fn applies(self, row: &RowContext) -> bool {
        self.0.applies(&Now::of(&row.model), &row.id)
    }

    /// [`applies`](Self::applies) for a button in each row. A selected row is judged alone, and by whether there is a row for
    /// its selection to pass. Judging every row with all the others would take O(n²).
    pub(crate) fn is_offered(self, now: &Now<'_>, id: &ItemId) -> bool {
        let direction = self.0.goes_back().filter(|_| now.selection().contains(id));
        self.0.applies(now, id) && direction.is_none_or(|back| now.has_unselected_beside(id, back))
    }

    pub(crate) fn is(self, other: Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }

    /// Does it if it still applies: the items may have changed while a menu was open.
    pub(crate) fn perform(self, row: &RowContext) {
        untrack(|| {
            row.model.update();
            if self.applies(row) {
                action::as_one(|| self.0.perform(row));
            }
        });
    }
}
