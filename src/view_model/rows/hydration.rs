//! Taking over the server's HTML.

use leptos::prelude::*;

/// Until it is over, views must be what the server's were.
pub(crate) fn is_hydrating() -> bool {
    let context = Owner::current_shared_context();
    context.is_some_and(|context| context.during_hydration())
}

/// Hydration leaves attributes as they were served, and the stored state may have changed since.
pub(crate) fn correct_after_hydration(correct: impl Fn() + 'static) {
    if is_hydrating() {
        Effect::new(move |_| untrack(&correct));
    }
}
