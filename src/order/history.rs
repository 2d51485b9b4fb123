//! Undo and redo.

use super::{
    KeyChange, Order,
    entry::{Cause, Spot},
};

/// For each slot that one action changed, its spot before and after, and why.
pub(super) type Step = Vec<(usize, Spot, Spot, Cause)>;

pub(super) struct History {
    done: Vec<Step>,
    undone: Vec<Step>,
    limit: usize,
    /// While several operations make up one action, their steps so far.
    joined: Option<Step>,
}

impl History {
    pub(super) fn new(limit: usize) -> Self {
        Self { done: Vec::new(), undone: Vec::new(), limit, joined: None }
    }

    pub(super) fn record(&mut self, mut step: Step) {
        if let Some(joined) = &mut self.joined {
            joined.append(&mut step);
        } else if !step.is_empty() {
            self.undone.clear();
            self.done.push(step);
            if self.done.len() > self.limit {
                self.done.remove(0);
            }
        }
    }

    pub(super) fn clear(&mut self) {
        self.done.clear();
        self.undone.clear();
    }

    /// The stack that undo or redo takes from.
    fn stack(&mut self, undo: bool) -> &mut Vec<Step> {
        if undo { &mut self.done } else { &mut self.undone }
    }
}

impl Order {
    /// Takes back the last action made on this `Order`. An item that another tab has moved since
    /// stays where that tab put it, and an action with nothing left to take back is passed over.
    pub fn undo(&mut self) -> Vec<KeyChange> {
        self.travel(true)
    }

    /// Repeats the last action undone.
    pub fn redo(&mut self) -> Vec<KeyChange> {
        self.travel(false)
    }

    /// Whether [`undo`](Self::undo) would change anything.
    pub fn can_undo(&self) -> bool {
        self.history.done.iter().any(|step| self.still_holds(step))
    }

    /// Whether [`redo`](Self::redo) would change anything.
    pub fn can_redo(&self) -> bool {
        self.history.undone.iter().any(|step| self.still_holds(step))
    }

    /// Runs several operations as one step of the history.
    pub fn as_one_step<R>(&mut self, operations: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.history.joined.replace(Vec::new());
        let result = operations(self);
        let step = std::mem::replace(&mut self.history.joined, outer);
        self.history.record(step.unwrap_or_default());
        result
    }

    fn still_holds(&self, step: &Step) -> bool {
        step.iter().any(|(slot, _, after, _)| self.spot_of(*slot) == *after)
    }

    fn travel(&mut self, undo: bool) -> Vec<KeyChange> {
        let mut inverse = Step::new();
        while inverse.is_empty() {
            let Some(step) = self.history.stack(undo).pop() else { return Vec::new() };
            for (slot, before, after, cause) in step.into_iter().rev() {
                if self.spot_of(slot) == after {
                    // Taking back a re-spacing is no move, and must not beat another tab's.
                    self.write(
                        slot,
                        before.clone(),
                        if cause == Cause::Respacing { cause } else { Cause::Move },
                    );
                    inverse.push((slot, after, before, cause));
                }
            }
        }
        self.history.stack(!undo).push(inverse);
        self.settle();
        self.finish(false)
    }
}
