//! One list, as a component and as a hook.

use std::sync::Arc;

use leptos::{attr::custom::CustomAttribute, component::Props as _, html::custom, prelude::*};

use super::{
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

pub(super) fn single_list(config: Config) -> impl IntoView {
    let model = with_row_elements(config);
    list_element(model.config.list.clone(), model)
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
        let model = Model::new(self.view(view).props.config);
        Rows { spec: model.config.list.clone(), model }
    }
}

pub(super) fn with_row_elements(mut config: Config) -> Arc<Model> {
    config.row_element.get_or_insert_with(|| {
        Box::new(|config, _, content| row_element(config, content).into_any())
    });
    Model::new(config)
}

pub(super) fn row_element(config: &Config, content: AnyView) -> impl IntoView + use<> {
    let tag = config.row_tag.unwrap_or(match config.tag {
        Some("ul" | "ol" | "menu") => "li",
        Some("tbody") => "tr",
        _ => "div",
    });
    custom(tag)
        .attr("role", (config.tag.is_none() && tag == "div").then_some("listitem"))
        .child(content)
}

pub(super) fn list_element(spec: ListSpec, model: Arc<Model>) -> impl IntoView {
    let orientation = match spec.orientation {
        Orientation::Vertical => "vertical",
        Orientation::Horizontal => "horizontal",
        Orientation::Grid => "grid",
    };
    let (tag, label) = (model.config.tag, spec.label.clone());
    // Rows such as links and sections have roles of their own, which a list may not hold.
    let role = if model.config.row_tag.is_none_or(|tag| tag == "div" || tag == "li") {
        "list"
    } else {
        "group"
    };
    custom(tag.unwrap_or("div"))
        .attr("role", tag.is_none().then_some(role))
        .attr("data-sortable", Some(""))
        .attr("data-orientation", Some(orientation))
        .attr("data-sortable-branch", spec.id.parent().map(|_| ""))
        .attr("aria-label", move || label.as_ref().map(|label| label()))
        .child(Rows { model, spec })
}
