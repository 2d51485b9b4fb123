//! An order for each value of a key, such as the user who is signed in.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;

use super::{hook::UseOrder, saver::Saver};
use crate::lock;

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
///     use_order_for(move || user.get(), |user| use_order(LocalStore::new(format!("sidebar/{user}"))))
/// }
/// ```
pub fn use_order_for<Key: Clone + PartialEq + Send + Sync + 'static>(
    key: impl Fn() -> Key + Send + Sync + 'static,
    make: impl Fn(Key) -> UseOrder + Send + Sync + 'static,
) -> UseOrder {
    let (key, parent) = (ArcMemo::new(move |_| key()), Owner::new());
    let made = Mutex::new(None::<Made<Key>>);
    let order = UseOrder::following(Arc::new(move || {
        let key = key.get();
        let last = lock(&made).clone();
        if let Some(last) = last.as_ref().filter(|last| last.key == key) {
            return last.order.saver();
        }
        let owner = parent.child();
        let order = owner.with(|| untrack(|| make(key.clone())));
        *lock(&made) = Some(Made { key, owner, order });
        if let Some(last) = last {
            last.give_way_to(order.saver());
        }
        order.saver()
    }));
    // It is read at once, as any other order is.
    untrack(|| order.saver());
    order
}

#[derive(Clone)]
struct Made<Key> {
    key: Key,
    owner: Owner,
    order: UseOrder,
}

impl<Key> Made<Key> {
    fn give_way_to(self, next: Option<Arc<Saver>>) {
        if let Some((next, own)) = next.zip(self.order.saver()) {
            next.succeed(&own);
        }
        // This saves what is due to its own store.
        untrack(|| self.owner.cleanup());
    }
}
