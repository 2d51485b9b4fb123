//! The steps to undo, and those to redo.

use super::{
    edits::{Cause, Edits, StateChange},
    step::Step,
};
use crate::ItemId;

const DEFAULT_LIMIT: usize = 100;
const MOST_SPENT: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    Undo,
    Redo,
}

/// What is going on while a step is recorded.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum During {
    /// Each step is an action of its own.
    #[default]
    Nothing,
    /// The action with this number, whose steps become one.
    Action(u32),
    /// An undo or a redo. What the app does in answer to it is no step.
    Replay,
}

/// Invariant: `undo` and `redo` together hold no more than `limit` steps. Each has its next step last.
pub(crate) struct Journal {
    pub(super) undo: Vec<Step>,
    pub(super) redo: Vec<Step>,
    /// Steps that have left the other two, for as long as a server may yet refuse their moves.
    pub(super) spent: Vec<Step>,
    limit: usize,
    pub(crate) during: During,
    /// What was going on when the next step to undo was recorded.
    last_recorded: During,
}

impl Default for Journal {
    fn default() -> Self {
        Self::new(DEFAULT_LIMIT)
    }
}

impl Journal {
    pub(crate) fn new(limit: usize) -> Self {
        let (undo, redo, spent, during, last_recorded) = Default::default();
        Self { undo, redo, spent, limit, during, last_recorded }
    }

    /// The next step first.
    pub(crate) fn steps(&self, direction: Direction) -> impl Iterator<Item = &Step> {
        match direction {
            Direction::Undo => self.undo.iter().rev(),
            Direction::Redo => self.redo.iter().rev(),
        }
    }

    /// Whether the running action has a step already, which the next would join.
    pub(crate) fn has_open_step(&self) -> bool {
        matches!(self.during, During::Action(_)) && self.last_recorded == self.during
    }

    pub(crate) fn record(&mut self, step: Step) {
        if self.has_open_step()
            && let Some(open) = self.undo.last_mut()
        {
            open.append(step);
        } else if self.during != During::Replay && !step.is_empty() {
            self.last_recorded = self.during;
            self.drop_steps(Direction::Redo, usize::MAX);
            self.undo.push(step);
            if self.undo.len() > self.limit {
                let oldest = self.undo.remove(0);
                self.spend(oldest);
            }
        }
    }

    /// Passes over the next steps for good.
    pub(crate) fn drop_steps(&mut self, direction: Direction, count: usize) {
        for _ in 0..count {
            let Some(step) = self.stack(direction).pop() else { return };
            self.spend(step);
        }
    }

    /// Takes out the step that has `depth` others before it, which are dropped.
    pub(crate) fn take(&mut self, direction: Direction, depth: usize) -> Option<Step> {
        self.drop_steps(direction, depth);
        self.end_step();
        self.stack(direction).pop()
    }

    /// Takes the inverse of a step that has been taken back.
    pub(crate) fn push_inverse(&mut self, inverse: Step) {
        let direction = if inverse.is_undo { Direction::Redo } else { Direction::Undo };
        self.stack(direction).extend((!inverse.is_empty()).then_some(inverse));
    }

    /// The next step that is recorded joins none before it.
    pub(crate) fn end_step(&mut self) {
        self.last_recorded = During::Nothing;
    }

    pub(crate) fn clear(&mut self) {
        *self = Self::new(self.limit);
    }

    /// Takes out the steps to undo, oldest first.
    pub(crate) fn take_steps(&mut self) -> Vec<Step> {
        std::mem::take(&mut self.undo)
    }

    pub(in crate::order) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        self.all_mut().for_each(|step| step.rename(old, new));
    }

    /// A merge has replaced the pins, so the keys from before mean nothing.
    pub(in crate::order) fn note_lost_keys(&mut self) {
        for step in self.all_mut().filter(|step| !step.edits.relocations.is_empty()) {
            (step.edits, step.has_lost_keys) = (Edits::default(), true);
        }
    }

    /// The edits of the last step to undo that took this item into another list.
    pub(in crate::order) fn last_change_of_list(&mut self, item: &ItemId) -> Option<&mut Edits> {
        self.undo.iter_mut().rev().map(|step| &mut step.edits).find(|edits| {
            let mut moves = edits.relocations.iter().filter(|it| it.id == *item);
            moves.any(|it| it.cause.is_move() && it.before.location.list != it.after.location.list)
        })
    }

    /// A resize is no step. But a pane that goes back to its old list gets the size that it had there.
    pub(in crate::order) fn note_resize(&mut self, resize: StateChange) {
        let Some(Edits { states, .. }) = self.last_change_of_list(&resize.id) else { return };
        match states.iter_mut().find(|it| (&it.id, it.field) == (&resize.id, resize.field)) {
            Some(earlier) => earlier.after = resize.after,
            None => states.push(resize),
        }
    }

    fn spend(&mut self, mut step: Step) {
        if !step.moves.is_empty() {
            step.parts.clear();
            // A first move's undo holds the pins of its whole list.
            step.edits.relocations.retain(|it| it.cause != Cause::Bystander);
            step.edits.relocations.shrink_to_fit();
            if self.spent.len() == MOST_SPENT {
                self.spent.remove(0);
            }
            self.spent.push(step);
        }
    }

    fn stack(&mut self, direction: Direction) -> &mut Vec<Step> {
        match direction {
            Direction::Undo => &mut self.undo,
            Direction::Redo => &mut self.redo,
        }
    }

    pub(super) fn all_mut(&mut self) -> impl Iterator<Item = &mut Step> {
        [&mut self.spent, &mut self.undo, &mut self.redo].into_iter().flatten()
    }
}
