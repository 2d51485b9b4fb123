//! Things to do to a row without dragging it.

use std::{fmt, sync::Arc};

use leptos::prelude::{Track, untrack};

use super::model::{RowState, Whereabouts};
use crate::{
    Orientation, Text,
    dom::{Landing, ListSpec},
};

/// Something to do to a row, for [`MenuAction`](crate::MenuAction), [`RowButton`](crate::RowButton)
/// and [`Row::perform`](crate::Row::perform). Each knows its wording and where it applies.
#[derive(Clone, Copy)]
pub struct RowAction {
    pub(super) text: fn(&RowState) -> Text<'static>,
    pub(super) applies: fn(&RowState) -> bool,
    pub(super) run: fn(&RowState),
}

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Back,
    On,
    ToStart,
    ToEnd,
}

macro_rules! moving {
    ($way:expr) => {
        Self {
            text: |row| row.wording($way),
            applies: |row| row.slot($way).is_some(),
            run: |row| row.go($way),
        }
    };
}

impl RowAction {
    /// One place towards the start: "Move up", or "Move left" or "Move earlier" as suits the list.
    pub const MOVE_UP: Self = moving!(Way::Back);
    /// One place towards the end.
    pub const MOVE_DOWN: Self = moving!(Way::On);
    /// To the start of the list.
    pub const MOVE_TO_TOP: Self = moving!(Way::ToStart);
    /// To the end of the list.
    pub const MOVE_TO_BOTTOM: Self = moving!(Way::ToEnd);
}

impl fmt::Debug for RowAction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RowAction").finish_non_exhaustive()
    }
}

impl RowState {
    /// The spec of the list that the row is in; on the server, the component's own.
    pub(super) fn list_spec(&self) -> Arc<ListSpec> {
        let shown = self.model.pull();
        let mounted = shown.find(&self.id).and_then(|at| self.model.stage()?.list(at.list));
        mounted.map_or_else(|| self.model.list.clone(), |list| list.spec.clone())
    }

    /// Does an action if it still applies: the items may have changed while a menu was open.
    pub(super) fn perform(&self, action: RowAction) {
        untrack(|| (action.applies)(self).then(|| (action.run)(self)));
    }

    fn wording(&self, way: Way) -> Text<'static> {
        self.model.marks_changed.track();
        let spec = self.list_spec();
        let reversed = self
            .model
            .stage()
            .is_some_and(|stage| stage.list(&spec.id).is_some_and(|list| list.is_reversed()));
        let (back, far) =
            (matches!(way, Way::Back | Way::ToStart), matches!(way, Way::ToStart | Way::ToEnd));
        let (pair, first) = match (spec.orientation, far) {
            (Orientation::Vertical, false) => ([Text::MoveUp, Text::MoveDown], back != reversed),
            (Orientation::Vertical, true) => {
                ([Text::MoveToTop, Text::MoveToBottom], back != reversed)
            }
            (Orientation::Horizontal, false) => {
                ([Text::MoveLeft, Text::MoveRight], back != reversed)
            }
            (Orientation::Grid, false) => ([Text::MoveEarlier, Text::MoveLater], back),
            (_, true) => ([Text::MoveToStart, Text::MoveToEnd], back),
        };
        pair[usize::from(!first)]
    }

    /// The slot that a move leads to, past locked rows and those that move along.
    fn slot(&self, way: Way) -> Option<usize> {
        let (shown, carried) = (self.model.shown(), self.model.carried_with(&self.id));
        let Whereabouts { index, siblings, .. } = shown
            .find(&self.id)
            .filter(|_| !shown.facts(&self.id).fixed && self.list_spec().sorts())?;
        let is_free = |at: usize| {
            siblings.get(at).is_some_and(|id| {
                !shown.facts(id).locked && !carried.iter().any(|other| other == id)
            })
        };
        let (range, from_end) = match way {
            Way::Back => (0..index, true),
            Way::On => (index + 1..siblings.len(), false),
            Way::ToStart => (0..index, false),
            Way::ToEnd => (index + 1..siblings.len(), true),
        };
        let turn = |at| if from_end { range.start + range.end - 1 - at } else { at };
        range.clone().map(turn).find(|&at| is_free(at))
    }

    fn go(&self, way: Way) {
        self.slot(way).inspect(|&slot| self.move_to(&self.list_spec(), slot));
    }

    /// Moves the row as a drop would, announces it, and keeps the focus on it.
    pub(super) fn move_to(&self, list: &ListSpec, slot: usize) {
        let Some(stage) = self.model.stage() else { return };
        let (model, carried, copy) =
            (&self.model, self.model.carried_with(&self.id), self.list_spec().is_palette());
        let (label, control) = (stage.label(&self.id), stage.focused_control(&self.id));
        let others =
            model.pull().items_of(&list.id).iter().filter(|other| **other != self.id).count();
        stage.perform(&carried, &mut || {
            model.land(&self.id, &carried, Landing { list, slot, copy })
        });

        // A controlled list's app may not have applied the change yet.
        let shown = model.pull();
        let landed = shown.find(&self.id).filter(|at| *at.list == list.id && carried.len() > 1);
        let (slot, total) =
            landed.map_or((slot.min(others), others + 1), |at| (at.index, at.siblings.len()));
        let mounted = stage.list(&list.id);
        let list = mounted.as_ref().filter(|_| list.sorts()).map_or(list, |mounted| &mounted.spec);
        stage.say_position(
            &label,
            carried.len() - 1,
            list,
            slot,
            total,
            if list.sorts() { |at| Text::Dropped(at) } else { |at| Text::DroppedOnZone(at) },
        );
        if let (Some(control), Some(list)) = (control, &mounted) {
            stage.focus_row(&self.id, control, list, slot);
        }
    }
}
