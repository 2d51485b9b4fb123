//! The steps that can be undone and redone.

use super::{
    crdt::{Cause, Clock, Entries, EntryIndex, Location, StateField},
    membership::Membership,
};
use crate::ItemId;

/// One entry's change of location. `None` is no place, as after `forget`.
pub(super) struct Relocation {
    pub(super) entry: EntryIndex,
    pub(super) before: Option<Location>,
    pub(super) after: Option<Location>,
    pub(super) cause: Cause,
    /// Whether `before` came from the defaults.
    pub(super) was_following: bool,
    /// The entry's `moved`, if the step left it without a key of its own. It may get any key later.
    pub(super) reset_at: Option<u64>,
}

/// One entry's change of fold, hiding or size.
pub(super) struct StateChange {
    pub(super) entry: EntryIndex,
    pub(super) field: StateField,
    pub(super) before: Vec<u64>,
    pub(super) after: Vec<u64>,
}

/// All that one action changed.
#[derive(Default)]
pub(super) struct Step {
    pub(super) relocations: Vec<Relocation>,
    pub(super) states: Vec<StateChange>,
}

#[derive(Clone, Copy)]
pub(crate) enum Direction {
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
    /// By [`Direction`], how many steps from the top the lists refuse now. The next to go that way
    /// drops them, and notes that in `has_passed_over`.
    refused: [usize; 2],
    has_passed_over: bool,
}

impl Relocation {
    /// Whether nobody has moved the item since. Another tab may have.
    pub(super) fn is_in_force(&self, entries: &Entries) -> bool {
        entries.location(self.entry) == self.after.as_ref()
            || self.reset_at == Some(entries[self.entry].record.moved)
    }

    fn revert(self, entries: &mut Entries, membership: &Membership, clock: &mut Clock) -> Self {
        let Self { entry, before, after, cause, .. } = self;
        let is_following = entries[entry].flags.is_following;
        // Taking back a re-spacing is no move, and must not beat another tab's.
        let written_as = if cause == Cause::Respacing { cause } else { Cause::Move };
        let no_place = || Location { key: None, list: membership.declared_list(entry).clone() };
        entries.write(entry, before.clone().unwrap_or_else(no_place), written_as, clock);
        Self {
            entry,
            reset_at: None,
            was_following: is_following,
            before: after,
            after: before,
            cause,
        }
    }
}

impl StateChange {
    fn is_in_force(&self, entries: &Entries) -> bool {
        entries[self.entry].state.get(self.field) == self.after
    }
}

impl Step {
    fn is_empty(&self) -> bool {
        self.relocations.is_empty() && self.states.is_empty()
    }

    fn can_revert(&self, entries: &Entries) -> bool {
        self.relocations.iter().any(|it| it.is_in_force(entries))
            || self.states.iter().any(|it| it.is_in_force(entries))
    }

    /// Call it once the step's changes are complete.
    pub(super) fn note_resets(&mut self, entries: &Entries) {
        for relocation in &mut self.relocations {
            let has_own_key = relocation.after.is_some() && entries.has_own_key(relocation.entry);
            relocation.reset_at = (!has_own_key).then_some(entries[relocation.entry].record.moved);
        }
    }

    /// The entries that were following the defaults before the step, and that a revert takes back.
    pub(super) fn were_following(&self, entries: &Entries) -> Vec<EntryIndex> {
        let returning =
            self.relocations.iter().filter(|it| it.was_following && it.is_in_force(entries));
        returning.map(|it| it.entry).collect()
    }

    /// Takes back all that is still in force, and returns that as a step.
    pub(super) fn revert(
        self,
        entries: &mut Entries,
        membership: &Membership,
        clock: &mut Clock,
    ) -> Self {
        let mut inverse = Self::default();
        for relocation in self.relocations.into_iter().rev() {
            if relocation.is_in_force(entries) {
                inverse.relocations.push(relocation.revert(entries, membership, clock));
            }
        }
        for change in self.states.into_iter().rev() {
            if change.is_in_force(entries) {
                entries.set_state(change.entry, change.field, &change.before, clock.tick());
                inverse.states.push(StateChange {
                    before: change.after,
                    after: change.before,
                    ..change
                });
            }
        }
        inverse
    }
}

impl History {
    pub(super) fn new(limit: usize) -> Self {
        Self {
            stacks: Default::default(),
            limit,
            batch: None,
            refused: [0; 2],
            has_passed_over: false,
        }
    }

    pub(super) fn record(&mut self, mut step: Step) {
        let [undo, redo] = &mut self.stacks;
        if let Some(batch) = &mut self.batch {
            batch.relocations.append(&mut step.relocations);
            batch.states.append(&mut step.states);
        } else if !step.is_empty() {
            redo.clear();
            self.refused = [0; 2];
            undo.push(step);
            if undo.len() > self.limit {
                undo.remove(0);
            }
        }
    }

    pub(super) fn clear(&mut self) {
        self.stacks = Default::default();
    }

    pub(super) fn rename(&mut self, old: (EntryIndex, &ItemId), new: (EntryIndex, &ItemId)) {
        for step in self.stacks.iter_mut().flatten().chain(&mut self.batch) {
            let of_states = step.states.iter_mut().map(|it| &mut it.entry);
            let entries = step.relocations.iter_mut().map(|it| &mut it.entry).chain(of_states);
            entries.filter(|entry| **entry == old.0).for_each(|entry| *entry = new.0);
            for Relocation { before, after, .. } in &mut step.relocations {
                before.iter_mut().chain(after).for_each(|it| it.rename_parent(old.1, new.1));
            }
        }
    }

    /// Takes out the move that brought an entry to a location, and any step that then only re-spaces.
    #[cfg(feature = "components")]
    pub(super) fn forget_move(&mut self, entry: EntryIndex, to: &Location) {
        let is_it = |it: &Relocation| it.entry == entry && it.after.as_ref() == Some(to);
        let undo = &mut self.stacks[Direction::Undo as usize];
        if let Some(at) = undo.iter().rposition(|step| step.relocations.iter().any(is_it)) {
            let Step { relocations, states } = &mut undo[at];
            relocations.retain(|it| !is_it(it));
            if states.is_empty() && relocations.iter().all(|it| it.cause == Cause::Respacing) {
                undo.remove(at);
            }
        }
    }

    /// The steps that have anything left to revert, from the top, each with how many lie on top of it.
    #[cfg(feature = "components")]
    pub(super) fn upcoming<'a>(
        &'a self,
        direction: Direction,
        entries: &'a Entries,
    ) -> impl Iterator<Item = (usize, &'a Step)> {
        let from_top = self.stacks[direction as usize].iter().rev().enumerate();
        from_top.filter(|(_, step)| step.can_revert(entries))
    }

    /// Returns whether any steps have been passed over since the last call.
    #[cfg(feature = "components")]
    pub(super) fn set_refused(&mut self, refused: [usize; 2]) -> bool {
        self.refused = refused;
        std::mem::take(&mut self.has_passed_over)
    }

    pub(super) fn can_go(&self, direction: Direction, entries: &Entries) -> bool {
        self.stacks[direction as usize].iter().any(|step| step.can_revert(entries))
    }

    /// The next step that has anything left to revert. Those on top of it are dropped.
    pub(super) fn pop(&mut self, direction: Direction, entries: &Entries) -> Option<Step> {
        let stack = &mut self.stacks[direction as usize];
        let refused = std::mem::take(&mut self.refused)[direction as usize];
        stack.truncate(stack.len().saturating_sub(refused));
        self.has_passed_over |= refused > 0;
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
        assert!(self.stacks.iter().flatten().all(|step| !step.is_empty()));
        assert!(self.stacks.iter().flatten().count() <= self.limit);
    }
}
