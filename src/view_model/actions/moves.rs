//! The actions that move a row.

use super::action::Action;
use crate::{
    ItemId, Orientation, Text,
    list::{LevelMove, Lists, Move, NothingSelected, RelativeMove},
    view_model::{
        model::RowContext,
        rows::{Asker, Now},
    },
};

impl Action for RelativeMove {
    fn label(&self, now: &Now<'_>, id: &ItemId) -> Text<'static> {
        move_label(*self, now, id)
    }

    fn applies(&self, now: &Now<'_>, id: &ItemId) -> bool {
        request(now, id, *self, Self::request).is_some()
    }

    fn perform(&self, row: &RowContext) {
        send(row, request(&Now::of(&row.model), &row.id, *self, Self::request));
    }

    fn goes_back(&self) -> Option<bool> {
        Some(matches!(self, Self::Back | Self::ToStart))
    }
}

impl Action for LevelMove {
    fn label(&self, _: &Now<'_>, _: &ItemId) -> Text<'static> {
        match self {
            Self::Indent => Text::Indent,
            Self::Outdent => Text::Outdent,
        }
    }

    fn applies(&self, now: &Now<'_>, id: &ItemId) -> bool {
        now.model.kind.nesting(&[]).is_nested() && request(now, id, *self, Self::request).is_some()
    }

    fn perform(&self, row: &RowContext) {
        send(row, request(&Now::of(&row.model), &row.id, *self, Self::request));
    }

    fn goes_back(&self) -> Option<bool> {
        (*self == Self::Indent).then_some(true)
    }
}

/// The move that `make` gives for the row and those selected with it. Reactive.
fn request<Step>(
    now: &Now<'_>,
    id: &ItemId,
    step: Step,
    make: fn(Step, &ItemId, Vec<ItemId>, Lists<'_>) -> Option<Move>,
) -> Option<Move> {
    let lists = now.lists();
    let selection = if now.asker == Asker::User { now.selection() } else { &NothingSelected };
    make(step, id, selection.moving_with(id, lists), lists)
}

fn send(row: &RowContext, request: Option<Move>) {
    if let Some(request) = request {
        row.model.request(request);
    }
}

/// Names a move by its direction on screen: in a right-to-left row, a move towards the start is
/// "Move right".
fn move_label(relative_move: RelativeMove, now: &Now<'_>, id: &ItemId) -> Text<'static> {
    let (model, list) = (now.model, now.shown().find(id).map(|it| it.list).unwrap_or_default());
    let orientation = model.spec(&list).as_deref().unwrap_or(&model.config.list).orientation();
    let is_reversed = now.is_reversed(&list);
    let as_seen = |usual, reversed| if is_reversed { reversed } else { usual };
    match (relative_move, orientation) {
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
