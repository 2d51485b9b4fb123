//! Props that may be signals.

use std::sync::Arc;

use leptos::{prelude::*, tachys::html::class::IntoClass};

/// A `class` prop, as the value of the attribute.
pub(super) fn classes(class: Option<TextProp>) -> impl IntoClass {
    class.map(|class| move || class.get().into_owned())
}

/// Reads a signal, tracked. One that has been disposed gives the default.
pub(super) fn reader<T>(signal: Signal<T>) -> Arc<dyn Fn() -> T + Send + Sync>
where
    T: Clone + Default + Send + Sync + 'static,
{
    Arc::new(move || signal.try_get().unwrap_or_default())
}

/// What the `accepts` prop takes: `&["card"]`, a `Vec` of names, or a signal of such a `Vec`.
pub struct Kinds(pub(super) Arc<dyn Fn(&str) -> bool + Send + Sync>);

impl Kinds {
    fn fixed<Kind: AsRef<str>>(kinds: impl AsRef<[Kind]> + Send + Sync + 'static) -> Self {
        Self(Arc::new(move |kind| has(kinds.as_ref(), kind)))
    }
}

fn has(kinds: &[impl AsRef<str>], kind: &str) -> bool {
    kinds.iter().any(|other| other.as_ref() == kind)
}

impl<const N: usize> From<&'static [&'static str; N]> for Kinds {
    fn from(kinds: &'static [&'static str; N]) -> Self {
        Self::fixed(kinds)
    }
}

macro_rules! from_fixed {
    ($($kinds:ty),*) => {$(
        impl From<$kinds> for Kinds {
            fn from(kinds: $kinds) -> Self {
                Self::fixed(kinds)
            }
        }
    )*};
}
// All that coerces to a slice of literals, and then the owned forms.
from_fixed!(&'static [&'static str], &'static mut [&'static str], &'static Vec<&'static str>);
from_fixed!(Vec<&'static str>, Vec<String>);

macro_rules! from_signal {
    ($($signal:ident),*) => {$(
        impl<Kind: AsRef<str> + Send + Sync + 'static> From<$signal<Vec<Kind>>> for Kinds {
            fn from(kinds: $signal<Vec<Kind>>) -> Self {
                Self(Arc::new(move |kind| kinds.try_with(|kinds| has(kinds, kind)) == Some(true)))
            }
        }
    )*};
}
from_signal!(Signal, ReadSignal, RwSignal, Memo);
