//! One list.

use leptos::prelude::*;

use crate::{
    list::FlatKind,
    view_model::{
        props::{ErasedProps, ForSortable, Props},
        rows::list_element,
    },
};

/// A list whose rows the user can reorder. Its props are the methods of
/// [`Builder`](crate::props::Builder); attributes (`attr:id`) go to the list's element.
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

fn single_list(mut props: ErasedProps) -> impl IntoView {
    let (spec, fills) = (props.config.take_list(), props.fills);
    let model = props.into_model(&FlatKind);
    let spec = fills.add_to(spec, &model);
    list_element(model, spec)
}
