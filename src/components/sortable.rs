//! One list, as a component and as a hook.

use std::sync::Arc;

use leptos::{component::Props as _, prelude::*};

use super::{
    model::Kind,
    props::{Builder, Erased, ForHook, ForSortable, Items, Missing, Present, Props},
    rows_view::{Rows, list_element},
};
use crate::{Identify, dom::stand_in::TablePlaceholder};

struct SingleList;

impl Kind for SingleList {}

/// A list whose rows the user can reorder. Its props are the methods of [`Builder`]; attributes
/// (`attr:id`) go to the list's element.
///
/// With a [`Handle`](crate::Handle) in the row only that drags; otherwise the whole row does.
/// On the server it renders the rows in the app's own order.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_sortable::{Handle, RowMenu, Sortable, store::LocalStore, use_order};
///
/// #[component]
/// fn Folders() -> impl IntoView {
///     let order = use_order(LocalStore::new("folders"));
///     view! {
///         <Sortable items=["Inbox", "Drafts", "Sent"] key=|name| *name order let:name>
///             <Handle/> {name} <RowMenu/>
///         </Sortable>
///     }
/// }
/// ```
#[allow(non_snake_case)]
pub fn Sortable<T, Id>(props: Props<T, Id, ForSortable>) -> impl IntoView + use<T, Id> {
    single_list(props.erased)
}

fn single_list(props: Erased) -> impl IntoView {
    let spec = props.config.list.clone();
    list_element(props.into_model(&SingleList), spec)
}

/// Makes the app's own markup sortable: the element around [`rows`](Builder::rows) becomes the
/// list, and the one element that each item renders becomes its row. It takes the props of
/// [`Sortable`] as methods, except those for tags and attributes.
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
        props.config.markup.is_apps_own = true;
        props.config.options.placeholder = Some(&TablePlaceholder);
        Rows { spec: Arc::new(props.config.list.clone()), model: props.into_model(&SingleList) }
    }
}
