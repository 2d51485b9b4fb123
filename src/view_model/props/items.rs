use leptos::prelude::Get;

/// What the `items` prop takes: a `Vec` or array, a signal or memo of a `Vec`, or a closure that
/// returns one. `Marker` only tells these apart.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the `items` of a sortable list",
    label = "expected a `Vec`, an array, a signal of a `Vec`, or a closure that returns a `Vec`",
    note = "a list from `use_list` goes in the `list` prop"
)]
pub trait Items<T, Marker>: Send + Sync + 'static {
    /// The current items; `None` if their signal has been disposed. Reactive.
    fn read(&self) -> Option<Vec<T>>;
}

impl<T: Clone + Send + Sync + 'static> Items<T, ()> for Vec<T> {
    fn read(&self) -> Option<Vec<T>> {
        Some(self.clone())
    }
}

impl<T: Clone + Send + Sync + 'static, const N: usize> Items<T, ()> for [T; N] {
    fn read(&self) -> Option<Vec<T>> {
        Some(self.to_vec())
    }
}

impl<T, S: Get<Value = Vec<T>> + Send + Sync + 'static> Items<T, Vec<T>> for S {
    fn read(&self) -> Option<Vec<T>> {
        self.try_get()
    }
}

impl<T, F: Fn() -> Vec<T> + Send + Sync + 'static> Items<T, fn()> for F {
    fn read(&self) -> Option<Vec<T>> {
        Some(self())
    }
}
