//! The actions that move a row.

use leptos::prelude::Track;

use super::action::Action;
use crate::{
    ItemId, Orientation, Text,
    list::{LevelMove, Lists, Move, RelativeMove},
    view_model::model::RowContext,
};

impl Action for RelativeMove {
    fn label(&self, row: &RowContext) -> Text<'static> {
        move_label(*self, row)
    }

    fn applies(&self, row: &RowContext) -> bool {
        request(row, *self, Self::request).is_some()
    }

    fn perform(&self, row: &RowContext) {
        send(row, request(row, *self, Self::request));
    }
}

impl Action for LevelMove {
    fn label(&self, _: &RowContext) -> Text<'static> {
        match self {
            Self::Indent => Text::Indent,
            Self::Outdent => Text::Outdent,
        }
    }

    fn applies(&self, row: &RowContext) -> bool {
        row.model.kind.nesting(&[]).is_nested() && request(row, *self, Self::request).is_some()
    }

    fn perform(&self, row: &RowContext) {
        send(row, request(row, *self, Self::request));
    }
}

/// The move that `make` gives for the row and those selected with it. Reactive.
fn request<Step>(
    RowContext { id, model }: &RowContext,
    step: Step,
    make: fn(Step, &ItemId, Vec<ItemId>, Lists<'_>) -> Option<Move>,
) -> Option<Move> {
    let shown = model.shown();
    let lists = model.with_rules(&shown);
    make(step, id, model.selection().moving_with(id, lists), lists)
}

fn send(row: &RowContext, request: Option<Move>) {
    if let Some(request) = request {
        row.model.request(request);
    }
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
