//! The steps that can be undone and redone.

use super::{
    items::Component,
    record::{Placement, StateField},
};
use crate::{ItemId, ListId};

/// Why an item has got another place or key.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Cause {
    /// It keeps its place, and has lost its pin or got a new key to make room.
    Bystander,
    Move,
    /// Its `before` is the stored placement, whether or not that showed.
    Reset,
}

/// One item's change of place, as it was shown. Each side has a key only if that was stored.
#[derive(Clone)]
pub(super) struct Relocation {
    pub(super) id: ItemId,
    pub(super) before: Placement,
    pub(super) after: Placement,
    pub(super) cause: Cause,
}

/// One item's change of fold, hiding or size.
pub(super) struct StateChange {
    pub(super) id: ItemId,
    pub(super) field: StateField,
    pub(super) before: Vec<u64>,
    pub(super) after: Vec<u64>,
}

/// One component's rows in one list.
pub(super) type Scope = (ListId, Component);

/// All that one action changed.
#[derive(Default)]
pub(super) struct Step {
    pub(super) relocations: Vec<Relocation>,
    pub(super) states: Vec<StateChange>,
    /// The lists that followed the app until then.
    pub(super) pinned: Vec<Scope>,
}

#[derive(Clone, Copy)]
pub(crate) enum Direction {
    Undo,
    Redo,
}

/// Invariant: no step is empty, and the two stacks together hold no more than `limit`.
pub(super) struct History {
    undo: Vec<Step>,
    redo: Vec<Step>,
    limit: usize,
    /// While several operations make up one action, what they have changed so far.
    batch: Option<Step>,
}

impl Relocation {
    pub(super) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        if self.id == *old {
            self.id = new.clone();
        }
        self.before.rename_parent(old, new);
        self.after.rename_parent(old, new);
    }
}

impl Step {
    fn is_empty(&self) -> bool {
        self.relocations.is_empty() && self.states.is_empty()
    }

    pub(super) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        self.relocations.iter_mut().for_each(|relocation| relocation.rename(old, new));
        self.states.iter_mut().filter(|it| it.id == *old).for_each(|it| it.id = new.clone());
        let under_old = self.pinned.iter_mut().filter(|(list, _)| list.parent() == Some(old));
        under_old.for_each(|(list, _)| *list = ListId::under(new));
    }
}

impl History {
    pub(super) fn new(limit: usize) -> Self {
        Self { undo: Vec::new(), redo: Vec::new(), limit, batch: None }
    }

    /// With the next step last.
    pub(super) fn steps(&self, direction: Direction) -> &[Step] {
        match direction {
            Direction::Undo => &self.undo,
            Direction::Redo => &self.redo,
        }
    }

    pub(super) fn steps_mut(&mut self, direction: Direction) -> &mut Vec<Step> {
        match direction {
            Direction::Undo => &mut self.undo,
            Direction::Redo => &mut self.redo,
        }
    }

    pub(super) fn record(&mut self, mut step: Step) {
        if let Some(batch) = &mut self.batch {
            batch.relocations.append(&mut step.relocations);
            batch.states.append(&mut step.states);
            batch.pinned.append(&mut step.pinned);
        } else if !step.is_empty() {
            self.redo.clear();
            self.undo.push(step);
            if self.undo.len() > self.limit {
                self.undo.remove(0);
            }
        }
    }

    /// Takes the inverse of a step that was taken in `direction`.
    pub(super) fn push_inverse(&mut self, direction: Direction, inverse: Step) {
        let stack = match direction {
            Direction::Undo => &mut self.redo,
            Direction::Redo => &mut self.undo,
        };
        stack.extend((!inverse.is_empty()).then_some(inverse));
    }

    pub(super) fn clear(&mut self) {
        (self.undo, self.redo) = Default::default();
    }

    pub(super) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        let steps = self.undo.iter_mut().chain(&mut self.redo).chain(&mut self.batch);
        steps.for_each(|step| step.rename(old, new));
    }

    /// Takes out this move, and its step if that then only re-spaces.
    pub(super) fn forget(&mut self, made: &Relocation) {
        let is_it =
            |it: &Relocation| it.id == made.id && it.after.location.is_at(&made.after.location);
        if let Some(at) = self.undo.iter().rposition(|step| step.relocations.iter().any(is_it)) {
            let Step { relocations, states, .. } = &mut self.undo[at];
            relocations.retain(|it| !is_it(it));
            if states.is_empty() && relocations.iter().all(|it| it.cause == Cause::Bystander) {
                self.undo.remove(at);
            }
        }
    }

    /// Collects the steps that follow into one. Batches may nest, so the outer one is returned, to be
    /// given to [`end_batch`](Self::end_batch).
    pub(super) fn begin_batch(&mut self) -> Option<Step> {
        self.batch.replace(Step::default())
    }

    pub(super) fn end_batch(&mut self, outer: Option<Step>) {
        let step = std::mem::replace(&mut self.batch, outer);
        self.record(step.unwrap_or_default());
    }
}
