//! Which action of the user's is running. All that it changes is one step to undo, in whichever journal.

use std::cell::Cell;

use crate::order::During;

thread_local! {
    static CURRENT: Cell<During> = const { Cell::new(During::Nothing) };
    static COUNT: Cell<u32> = const { Cell::new(0) };
}

pub(crate) fn current() -> During {
    CURRENT.get()
}

/// Runs `work` as an action, or as part of the one that is running.
pub(crate) fn as_one<R>(work: impl FnOnce() -> R) -> R {
    let during = match current() {
        During::Nothing => {
            COUNT.set(COUNT.get().wrapping_add(1));
            During::Action(COUNT.get())
        }
        outer => outer,
    };
    run(during, work)
}

/// Runs `work` so that nothing that it changes is a step.
pub(crate) fn unrecorded<R>(work: impl FnOnce() -> R) -> R {
    run(During::Replay, work)
}

fn run<R>(during: During, work: impl FnOnce() -> R) -> R {
    let outer = CURRENT.replace(during);
    let result = work();
    CURRENT.set(outer);
    result
}
