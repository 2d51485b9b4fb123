//! Taking over the server's HTML.

use leptos::prelude::*;

/// Runs `correct` once after hydration, if that may be under way. Hydration leaves attributes as the
/// server wrote them, and the stored state may have changed since.
pub(crate) fn correct_after_hydration(correct: impl Fn() + 'static) {
    if Owner::current_shared_context().is_some_and(|context| context.during_hydration()) {
        Effect::new(move |_| untrack(&correct));
    }
}
