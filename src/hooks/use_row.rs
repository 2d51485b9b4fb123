//! Hooks for the inside of a row.

use leptos::prelude::*;

use crate::view_model::rows::{Row, item_signal};

/// The state of the enclosing row.
///
/// ```
/// use leptos::prelude::*;
///
/// #[component]
/// fn Number() -> impl IntoView {
///     let row = leptos_sortable::use_row();
///     let index = row.index();
///     view! { <span class:held=row.dragging()>{move || index.get() + 1}</span> }
/// }
/// ```
pub fn use_row() -> Row {
    Row::enclosing()
}

/// Follows the row's item as the app changes it, without the row being rebuilt. Give it the value
/// that the row was built with.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::{Sortable, use_item};
/// # fn app(notes: RwSignal<Vec<(u32, String)>>) -> impl IntoView {
/// view! {
///     <Sortable items=notes key=|note| note.0 let:note>
///         { let note = use_item(note); move || note.read().1.clone() }
///     </Sortable>
/// }
/// # }
/// ```
pub fn use_item<T: Clone + PartialEq + Send + Sync + 'static>(item: T) -> Signal<T> {
    item_signal(item)
}
