//! One list, as a component and as a hook.

use std::sync::Arc;

use leptos::{component::Props as _, html::custom, prelude::*};

use super::{
    attributes::{Attributes, LIST},
    config::Config,
    model::Model,
    props::{Builder, ForHook, ForSortable, Items, Missing, Present, Props},
    rows_view::Rows,
};
use crate::{Identify, Orientation, dom::ListSpec};

/// A list whose rows the user can reorder. Its props are the methods of [`Builder`]; attributes
/// (`attr:class`) go to the list's element.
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
    single_list(props.config)
}

pub(super) fn single_list(config: Box<Config>) -> impl IntoView {
    let model = with_row_elements(config);
    list_element(model.list.clone(), model)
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
        let mut config = self.view(view).props.config;
        config.allow_tables();
        let model = Model::new(config);
        Rows { spec: model.list.clone(), model }
    }
}

pub(super) fn with_row_elements(mut config: Box<Config>) -> Arc<Model> {
    config.makes_rows = true;
    Model::new(config)
}

pub(super) fn list_element(spec: Arc<ListSpec>, model: Arc<Model>) -> impl IntoView {
    let role = match (model.config.tag, model.config.row_tag) {
        (Some(_), _) => "",
        (None, None | Some("div" | "li")) => "role=list",
        // Rows such as links and sections have roles of their own, which a list may not hold.
        (None, Some(_)) => "role=group",
    };
    let orientation = match spec.orientation {
        Orientation::Vertical => "data-orientation=vertical",
        Orientation::Horizontal => "data-orientation=horizontal",
        Orientation::Grid => "data-orientation=grid",
    };
    let kind = spec.id.parent().map_or("data-sortable", |_| "data-sortable;data-sortable-branch");
    let (fixed, label) = ([role, kind, orientation], spec.label.clone());
    custom(model.config.tag.unwrap_or("div"))
        .add_any_attr(Attributes::<LIST> { fixed, label, ..Attributes::default() })
        .child(Rows { model, spec })
}
