//! Taking over the server's HTML.

use leptos::prelude::*;

/// Whether hydration is under way. Until it ends, views must match the server's HTML.
pub(crate) fn is_hydrating() -> bool {
    let context = Owner::current_shared_context();
    context.is_some_and(|context| context.during_hydration())
}

/// Runs `correct` once after hydration, if that is under way. Hydration leaves attributes as the
/// server wrote them, and the stored state may have changed since.
pub(crate) fn correct_after_hydration(correct: impl Fn() + 'static) {
    if is_hydrating() {
        Effect::new(move |_| untrack(&correct));
    }
}
