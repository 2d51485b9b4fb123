//! The steps that can be undone and redone.

use super::crdt::{Cause, Clock, Entries, EntryIndex, Location};

/// One entry's change of location. `None` is no place, as after `forget`.
pub(super) struct Relocation {
    pub(super) entry: EntryIndex,
    pub(super) before: Option<Location>,
    pub(super) after: Option<Location>,
    pub(super) cause: Cause,
}

/// All that one action changed.
#[derive(Default)]
pub(super) struct Step(Vec<Relocation>);

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Undo,
    Redo,
}

/// Invariant: no step is empty, and the two stacks together hold no more than `limit`.
pub(super) struct History {
    /// By [`Direction`], with the next step on top.
    stacks: [Vec<Step>; 2],
    limit: usize,
    /// While several operations make up one action, what they have changed so far.
    batch: Option<Step>,
}

impl Step {
    pub(super) fn push(&mut self, relocation: Relocation) {
        self.0.push(relocation);
    }

    /// Whether any of its items is still where the step put it. Another tab may have moved them.
    fn can_revert(&self, entries: &Entries) -> bool {
        self.0.iter().any(|it| entries.location(it.entry) == it.after.as_ref())
    }

    /// Puts those items back, and returns that as a step.
    pub(super) fn revert(self, entries: &mut Entries, clock: &mut Clock) -> Self {
        let mut inverse = Self::default();
        for Relocation { entry, before, after, cause } in self.0.into_iter().rev() {
            if entries.location(entry) == after.as_ref() {
                // Taking back a re-spacing is no move, and must not beat another tab's.
                let written_as = if cause == Cause::Respacing { cause } else { Cause::Move };
                entries.write(entry, before.clone().unwrap_or_default(), written_as, clock);
                inverse.push(Relocation { entry, before: after, after: before, cause });
            }
        }
        inverse
    }
}

impl History {
    pub(super) fn new(limit: usize) -> Self {
        Self { stacks: Default::default(), limit, batch: None }
    }

    pub(super) fn record(&mut self, mut step: Step) {
        let [undo, redo] = &mut self.stacks;
        if let Some(batch) = &mut self.batch {
            batch.0.append(&mut step.0);
        } else if !step.0.is_empty() {
            redo.clear();
            undo.push(step);
            if undo.len() > self.limit {
                undo.remove(0);
            }
        }
    }

    pub(super) fn clear(&mut self) {
        self.stacks = Default::default();
    }

    pub(super) fn can_go(&self, direction: Direction, entries: &Entries) -> bool {
        self.stacks[direction as usize].iter().any(|step| step.can_revert(entries))
    }

    /// The next step that has anything left to revert. Those on top of it are dropped.
    pub(super) fn pop(&mut self, direction: Direction, entries: &Entries) -> Option<Step> {
        let stack = &mut self.stacks[direction as usize];
        std::iter::from_fn(|| stack.pop()).find(|step| step.can_revert(entries))
    }

    /// Takes the inverse of a step that was popped for `direction`.
    pub(super) fn push_inverse(&mut self, direction: Direction, inverse: Step) {
        let [undo, redo] = &mut self.stacks;
        match direction {
            Direction::Undo => redo.push(inverse),
            Direction::Redo => undo.push(inverse),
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

#[cfg(test)]
impl History {
    pub(super) fn check_invariant(&self) {
        assert!(self.stacks.iter().flatten().all(|step| !step.0.is_empty()));
        assert!(self.stacks.iter().flatten().count() <= self.limit);
    }
}
