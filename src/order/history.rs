//! The steps that can be undone and redone.

use super::crdt::{Cause, Location};

/// One entry's change of spot.
pub(super) struct Shift {
    pub(super) slot: usize,
    pub(super) before: Location,
    pub(super) after: Location,
    pub(super) cause: Cause,
}

/// All that one action changed.
pub(super) type Step = Vec<Shift>;

pub(super) struct History {
    pub(super) done: Vec<Step>,
    pub(super) undone: Vec<Step>,
    limit: usize,
    /// While several operations make up one action, their steps so far.
    pub(super) joined: Option<Step>,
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
}
