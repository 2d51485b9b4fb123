//! How a component's actions get into a journal.

use std::{
    panic::AssertUnwindSafe,
    sync::{Arc, Mutex, MutexGuard},
};

use leptos::prelude::{ArcTrigger, Notify};

use super::{action, live_order::UseOrder};
use crate::{
    Change, ItemId, lock,
    order::{Arrangement, During, Journal, Part, RowMove, Step, StepKind},
};

/// The props `order` and `control` each bring one. With both, it is the order's.
pub(crate) trait Recorder: Send + Sync {
    fn record(&self, step: Step);
    /// Makes the moves in the order, if there is one, and records them.
    fn make_drop(&self, drop: &Dropped<'_>);
}

/// A drop that the app has yet to be told of.
pub(crate) struct Dropped<'a> {
    /// Those that the user has moved. `changes` may have locked rows too.
    pub(crate) items: &'a [ItemId],
    pub(crate) changes: &'a [Change<ItemId>],
    /// Gives the component's lists, if anyone listens to its changes.
    pub(crate) lists: Option<&'a dyn Fn() -> Arrangement>,
}

impl Dropped<'_> {
    fn step(&self) -> Step {
        let mut step = Step::named(StepKind::Moved, self.items.to_vec());
        if let Some(lists) = self.lists {
            step.moves = RowMove::of(self.changes, &lists());
        }
        step
    }
}

impl Recorder for UseOrder {
    fn record(&self, step: Step) {
        self.edit_as_declared(|order| order.journal.record(step));
    }

    fn make_drop(&self, drop: &Dropped<'_>) {
        let step = drop.step();
        self.edit_as_declared(|order| order.make_drop(drop.changes, step));
    }
}

/// The journal of a list without an `order`.
#[derive(Default)]
pub(crate) struct OwnJournal {
    journal: Mutex<Journal>,
    pub(super) changed: ArcTrigger,
}

impl OwnJournal {
    pub(super) fn read(&self) -> MutexGuard<'_, Journal> {
        lock(&self.journal)
    }

    pub(super) fn edit<R>(&self, change: impl FnOnce(&mut Journal) -> R) -> R {
        let mut journal = lock(&self.journal);
        journal.during = action::current();
        let result = change(&mut journal);
        journal.during = During::Nothing;
        drop(journal);
        self.changed.notify();
        result
    }
}

impl Recorder for OwnJournal {
    fn record(&self, step: Step) {
        self.edit(|journal| journal.record(step));
    }

    fn make_drop(&self, drop: &Dropped<'_>) {
        self.record(drop.step());
    }
}

/// `step` with a change to the app's data. Both closures get `true` for an undo, and `false` for a redo.
pub(super) fn with_part(
    mut step: Step,
    can_run: impl Fn(bool) -> bool + Send + Sync + 'static,
    run: impl Fn(bool) + Send + Sync + 'static,
) -> Step {
    step.parts.push(Arc::new(Closures(AssertUnwindSafe((Box::new(can_run), Box::new(run))))));
    step
}

type Closure<R> = Box<dyn Fn(bool) -> R + Send + Sync>;

/// An `Order` is unwind-safe, and stays so with these in it: it never calls `run`.
struct Closures(AssertUnwindSafe<(Closure<bool>, Closure<()>)>);

impl Part for Closures {
    fn can_run(&self, undoes: bool) -> bool {
        (self.0.0.0)(undoes)
    }

    fn run(&self, undoes: bool) {
        (self.0.0.1)(undoes);
    }
}
