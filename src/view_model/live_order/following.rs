//! An order for each value of a key, such as the user who is signed in.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;

use super::{autosave::Autosave, handle::UseOrder};
use crate::lock;

/// See [`use_order_for`](crate::use_order_for).
pub(crate) fn order_for<Key: Clone + PartialEq + Send + Sync + 'static>(
    key: impl Fn() -> Key + Send + Sync + 'static,
    make: impl Fn(Key) -> UseOrder + Send + Sync + 'static,
) -> UseOrder {
    let (key, parent) = (ArcMemo::new(move |_| key()), Owner::new());
    let latest = Mutex::new(None::<KeyedOrder<Key>>);
    let order = UseOrder::following(Arc::new(move || {
        let key = key.get();
        let last = lock(&latest).clone();
        if let Some(last) = last.as_ref().filter(|last| last.key == key) {
            return last.order.autosave();
        }
        let owner = parent.child();
        let order = owner.with(|| untrack(|| make(key.clone())));
        *lock(&latest) = Some(KeyedOrder { key, owner, order });
        if let Some(last) = last {
            last.hand_over_to(order.autosave());
        }
        order.autosave()
    }));
    // It is read at once, as any other order is.
    untrack(|| order.autosave());
    order
}

#[derive(Clone)]
struct KeyedOrder<Key> {
    key: Key,
    owner: Owner,
    order: UseOrder,
}

impl<Key> KeyedOrder<Key> {
    fn hand_over_to(self, next: Option<Arc<Autosave>>) {
        if let Some((next, own)) = next.zip(self.order.autosave()) {
            next.take_over_from(&own);
        }
        // The clean-up saves its last changes, to its own store.
        untrack(|| self.owner.cleanup());
    }
}
