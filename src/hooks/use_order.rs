//! Orders that save themselves.

use std::sync::Arc;

use crate::{
    store::{AsyncStore, Store},
    view_model::live_order::{UseOrder, order_for},
};

/// Keeps the user's order in a store. It is read at once, written after each change, and follows
/// other tabs if the store reports their writes.
///
/// Unless the store [is readable there](Store::is_readable_on_server), it is never touched on the
/// server, and is read once hydration has ended.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_sortable::{store::LocalStore, use_order};
///
/// #[component]
/// fn Toolbar() -> impl IntoView {
///     let order = use_order(LocalStore::new("sidebar"));
///     view! {
///         <button disabled=move || !order.with(|order| order.can_undo())
///             on:click=move |_| { order.update(|order| order.undo()); }>"Undo"</button>
///     }
/// }
/// ```
pub fn use_order(store: impl Store + Send + Sync + 'static) -> UseOrder {
    UseOrder::with_store(Arc::new(store))
}

/// [`use_order`] for a store that answers later. Until it does, lists show the app's own order,
/// and moves made meanwhile are made again on the stored one.
///
/// One read and write runs at a time, and changes made during it share the next. A call that fails
/// or hangs is tried again until it succeeds, after delays that grow to 30 seconds. The browser warns
/// on leaving while a change is unsent, unless a [`local_copy`](UseOrder::local_copy) has it.
pub fn use_async_order(store: impl AsyncStore + Send + Sync + 'static) -> UseOrder {
    UseOrder::with_async_store(store)
}

/// An order that follows `key`: whenever that changes, `make` makes a new one in its place.
///
/// Each order has its own store, history and waiting writes, so nothing of one reaches another.
/// Name the store from `make`'s argument, and call [`local_copy`](UseOrder::local_copy) and
/// [`preloaded`](UseOrder::preloaded) inside it. A drag is cancelled when the order changes.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_sortable::{UseOrder, store::LocalStore, use_order, use_order_for};
///
/// fn sidebar_order(user: Signal<String>) -> UseOrder {
///     use_order_for(move || user.get(), |user| {
///         use_order(LocalStore::new(format!("sidebar/{user}")))
///     })
/// }
/// ```
pub fn use_order_for<Key: Clone + PartialEq + Send + Sync + 'static>(
    key: impl Fn() -> Key + Send + Sync + 'static,
    make: impl Fn(Key) -> UseOrder + Send + Sync + 'static,
) -> UseOrder {
    order_for(key, make)
}
