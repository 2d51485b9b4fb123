//! One list in the app's own markup.

use leptos::component::Props as _;

use crate::{
    Identify,
    view_model::props::{Builder, ForHook, Items, Missing, Present, Props},
};

/// Makes the app's own markup sortable: the element around [`rows`](Builder::rows) becomes the
/// list, and the one element that each item renders becomes its row. It takes the props of
/// [`Sortable`](crate::Sortable) as methods, except those for tags and attributes.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_sortable::{Handle, store::LocalStore, use_order, use_sortable};
///
/// #[component]
/// fn Prices() -> impl IntoView {
///     let rows = use_sortable([("Tea", 3), ("Coffee", 4)], |row| row.0)
///         .order(use_order(LocalStore::new("prices")))
///         .rows(|(name, price)| view! {
///             <tr><td><Handle/></td><td>{name}</td><td>{price}</td></tr>
///         });
///     view! { <table><tbody>{rows}</tbody></table> }
/// }
/// ```
pub fn use_sortable<T, Id, Marker>(
    items: impl Items<T, Marker>,
    key: impl Fn(&T) -> Id + Send + Sync + 'static,
) -> Builder<T, Id, ForHook, (Present, Present, Missing)>
where
    T: Clone + Send + Sync + 'static,
    Id: Identify + 'static,
{
    Props::builder().items(items).key(key)
}
