//! Where the browser's stores keep a damaged text.

/// `NAME.damaged`, then `NAME.damaged.2` and so on. A text goes under the first that is free.
pub(super) fn copy_names(name: &str) -> impl Iterator<Item = String> {
    (1..=100usize).map(move |number| match number {
        1 => format!("{name}.damaged"),
        number => format!("{name}.damaged.{number}"),
    })
}
