//! An order for each value of a key, such as the user who is signed in.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;

use super::{autosave::Saver, handle::UseOrder};
use crate::lock;

/// See [`use_order_for`](crate::use_order_for).
pub(crate) fn order_for<Key: Clone + PartialEq + Send + Sync + 'static>(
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
