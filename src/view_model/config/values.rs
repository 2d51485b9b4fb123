//! Props that may be signals.

use std::sync::Arc;

use leptos::prelude::*;

/// A closure that reads and tracks a signal. Once the signal is disposed, it gives the default.
pub(crate) fn reader<T>(signal: Signal<T>) -> Arc<dyn Fn() -> T + Send + Sync>
where
    T: Clone + Default + Send + Sync + 'static,
{
    Arc::new(move || signal.try_get().unwrap_or_default())
}
