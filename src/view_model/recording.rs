//! How a component's actions get into a journal.

use std::{
    cell::RefCell,
    panic::AssertUnwindSafe,
    sync::{Arc, Mutex, MutexGuard, Weak},
};

use leptos::prelude::{ArcTrigger, Notify};

use super::{action, live_order::UseOrder};
use crate::{
    Change, ItemId, lock,
    order::{Declared, During, Journal, Part, RowMove, Step, StepKind},
};

/// The props `order` and `control` each bring one. With both, it is the order's.
pub(crate) trait Recorder: Send + Sync {
    fn record(&self, step: Step);
    /// Makes the moves in the order, if there is one, and records them.
    fn make_drop(&self, drop: Dropped<'_>);
}

thread_local! {
    /// An action that spans components, and the journal that it goes in.
    static TAKEN_OVER: RefCell<Option<(During, Weak<dyn Recorder>)>> = const { RefCell::new(None) };
}

/// Sends the app's edits to this journal for the rest of the running action. So a row that one list gains and another
/// loses is one step, even if the two have different histories.
pub(super) fn take_over_action(recorder: &Arc<dyn Recorder>) {
    TAKEN_OVER.set(Some((action::current(), Arc::downgrade(recorder))));
}

/// Records an edit of the app's data in `own`, unless another journal has taken the action over.
pub(super) fn record_edit(own: Option<&dyn Recorder>, step: Step) {
    let taken = TAKEN_OVER.with_borrow(Clone::clone).filter(|it| it.0 == action::current());
    if let Some(recorder) = taken.and_then(|it| it.1.upgrade()).as_deref().or(own) {
        recorder.record(step);
    }
}

/// A drop that the app has yet to be told of.
pub(crate) struct Dropped<'a> {
    /// Those that the user has moved. `changes` may have locked rows too.
    pub(crate) items: &'a [ItemId],
    pub(crate) changes: &'a [Change<ItemId>],
    /// The changes by their neighbours, if the app listens to them.
    pub(crate) moves: Vec<RowMove>,
    pub(crate) declared: &'a Arc<Declared>,
}

impl Dropped<'_> {
    fn into_step(self) -> Step {
        let mut step = Step::named(StepKind::Moved, self.items.to_vec());
        step.moves = self.moves;
        step
    }
}

impl Recorder for UseOrder {
    fn record(&self, step: Step) {
        self.edit_as_declared(|order| order.journal.record(step));
    }

    fn make_drop(&self, drop: Dropped<'_>) {
        self.edit_as_declared(|order| order.make_drop(drop.changes, drop.into_step()));
    }
}

/// The journal of a list without an `order`.
#[derive(Default)]
pub(crate) struct OwnJournal {
    journal: Mutex<Journal>,
    pub(super) changed: ArcTrigger,
    /// The moves that the app has been told of since it last gave new lists, which are these.
    unapplied: Mutex<(Weak<Declared>, Vec<RowMove>)>,
}

impl OwnJournal {
    /// The moves that the app may yet apply, as after a server's answer.
    pub(super) fn unapplied(&self, declared: &Arc<Declared>) -> Vec<RowMove> {
        let (then, moves) = &*lock(&self.unapplied);
        if then.as_ptr() == Arc::as_ptr(declared) { moves.clone() } else { Vec::new() }
    }

    pub(super) fn note_reported(&self, declared: &Arc<Declared>, moves: &[RowMove]) {
        let mut all = self.unapplied(declared);
        all.extend_from_slice(moves);
        *lock(&self.unapplied) = (Arc::downgrade(declared), all);
    }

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

    fn make_drop(&self, drop: Dropped<'_>) {
        self.note_reported(drop.declared, &drop.moves);
        self.record(drop.into_step());
    }
}

/// `step` with a change to the app's data. Both closures get `true` for an undo and `false` for a redo, and the present ids
/// of the step's items.
pub(super) fn with_part(
    mut step: Step,
    can_run: impl Fn(bool, &[ItemId]) -> bool + Send + Sync + 'static,
    run: impl Fn(bool, &[ItemId]) + Send + Sync + 'static,
) -> Step {
    let items = step.deed.as_ref().map(|deed| deed.items.clone()).unwrap_or_default();
    step.parts.push(Arc::new(Closures {
        items: Mutex::new(items),
        can_run: AssertUnwindSafe(Box::new(can_run)),
        run: AssertUnwindSafe(Box::new(run)),
    }));
    step
}

/// An `Order` is unwind-safe, and stays so with these in it: it never calls `run`.
type Closure<R> = AssertUnwindSafe<Box<dyn Fn(bool, &[ItemId]) -> R + Send + Sync>>;

struct Closures {
    items: Mutex<Vec<ItemId>>,
    can_run: Closure<bool>,
    run: Closure<()>,
}

impl Closures {
    fn items(&self) -> Vec<ItemId> {
        lock(&self.items).clone()
    }
}

impl Part for Closures {
    fn can_run(&self, undoes: bool) -> bool {
        (self.can_run.0)(undoes, &self.items())
    }

    fn run(&self, undoes: bool) {
        (self.run.0)(undoes, &self.items());
    }

    fn rename(&self, old: &ItemId, new: &ItemId) {
        lock(&self.items).iter_mut().filter(|id| *id == old).for_each(|id| *id = new.clone());
    }
}
