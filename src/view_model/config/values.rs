//! Props that may be signals.

use std::sync::Arc;

use leptos::{prelude::*, tachys::html::class::IntoClass};

/// A `class` prop, as the value of the attribute.
pub(crate) fn classes(class: Option<TextProp>) -> impl IntoClass {
    reactive_text(class)
}

/// A text prop, as the value of an attribute.
pub(crate) fn reactive_text(text: Option<TextProp>) -> Option<impl Fn() -> String + Send + Clone> {
    text.map(|text| move || text.get().into_owned())
}

/// A closure that reads and tracks a signal. Once the signal is disposed, it gives the default.
pub(crate) fn reader<T>(signal: Signal<T>) -> Arc<dyn Fn() -> T + Send + Sync>
where
    T: Clone + Default + Send + Sync + 'static,
{
    Arc::new(move || signal.try_get().unwrap_or_default())
}
