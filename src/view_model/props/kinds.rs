use std::{fmt, sync::Arc};

use leptos::prelude::*;

use crate::controller::Accepts;

/// What the `accepts` prop takes: an array or slice such as `&["card"]`, or a `Vec` of strings, a signal of one or a
/// closure that returns one.
#[derive(Clone)]
pub struct Kinds(pub(crate) Arc<Accepts>);

impl fmt::Debug for Kinds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Kinds")
    }
}

fn has(kinds: &[impl AsRef<str>], kind: &str) -> bool {
    kinds.iter().any(|other| other.as_ref() == kind)
}

macro_rules! fixed {
    ($([$($generics:tt)*] $kinds:ty),*) => {$(
        impl<$($generics)*> From<$kinds> for Kinds {
            fn from(kinds: $kinds) -> Self {
                Self(Arc::new(move |kind| has(&kinds[..], kind)))
            }
        }
    )*};
}
fixed!(
    [const N: usize] &'static [&'static str; N],
    [const N: usize] [&'static str; N],
    [] &'static [&'static str],
    [] &'static mut [&'static str],
    [] &'static Vec<&'static str>,
    [S: AsRef<str> + Send + Sync + 'static] Vec<S>
);

impl<F: Fn() -> Vec<S> + Send + Sync + 'static, S: AsRef<str>> From<F> for Kinds {
    fn from(read: F) -> Self {
        Self(Arc::new(move |kind| has(&read(), kind)))
    }
}

/// With Leptos's `nightly` feature a signal is a closure too, so `From` cannot be implemented for both.
#[doc(hidden)]
pub enum FromSignal {}

macro_rules! signals {
    ($($signal:ident),*) => {$(
        impl<S: AsRef<str> + Send + Sync + 'static> IntoReactiveValue<Kinds, FromSignal> for $signal<Vec<S>> {
            fn into_reactive_value(self) -> Kinds {
                Kinds(Arc::new(move |kind| self.try_with(|kinds| has(kinds, kind)) == Some(true)))
            }
        }
    )*};
}
signals!(Signal, RwSignal, ReadSignal, Memo, ArcSignal, ArcRwSignal, ArcReadSignal, ArcMemo);
