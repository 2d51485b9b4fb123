//! One list in the app's own markup.

use crate::{
    Identify,
    dom::preview::TablePlaceholder,
    view_model::{
        model::SingleList,
        props::{Builder, ForHook, Items, Missing, Present, Props},
        rows::Rows,
    },
};
use leptos::{component::Props as _, prelude::*};
use std::sync::Arc;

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
///         .rows(|(name, price)| view! { <tr><td><Handle/></td><td>{name}</td><td>{price}</td></tr> });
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

impl<T: Clone + Send + Sync + 'static, Id: 'static>
    Builder<T, Id, ForHook, (Present, Present, Missing)>
{
    /// The rows, to put inside the list's element. `view` must give exactly one element, which
    /// stays the same for the row's life.
    pub fn rows<V: IntoView + 'static, F: Fn(T) -> V + Send + Sync + 'static>(
        self,
        view: F,
    ) -> impl IntoView + use<T, Id, V, F> {
        let mut props = self.view(view).props.erased;
        props.config.markup.app_renders_rows = true;
        props.config.options.placeholder = Some(&TablePlaceholder);
        Rows { spec: Arc::new(props.config.list.clone()), model: props.into_model(&SingleList) }
    }
}
