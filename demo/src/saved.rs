//! The library keeps the order. Scenes whose items can be edited keep those themselves.

use gloo_storage::{LocalStorage, Storage};
use leptos::prelude::*;
use leptos_sortable::{UseList, use_list};
use serde::{Serialize, de::DeserializeOwned};

/// A list whose items are kept in `localStorage` under `name`.
pub fn saved_list<T>(
    name: &'static str,
    initial: Vec<T>,
    key: fn(&T) -> String,
) -> UseList<T, String>
where
    T: Clone + Send + Sync + Serialize + DeserializeOwned + 'static,
{
    let list = use_list(initial, key);
    if !has_storage() {
        return list;
    }
    if let Ok(items) = LocalStorage::get(name) {
        list.set(items);
    }
    // By id, so that a move changes the stored order and nothing else.
    let by_id = move || {
        let mut items = list.items();
        items.sort_by_key(key);
        items
    };
    Effect::watch(by_id, move |items, _, _| drop(LocalStorage::set(name, items)), false);
    list
}

/// A signal whose value is kept in `localStorage` under `name`.
pub fn saved_signal<T>(name: &'static str, initial: T) -> RwSignal<T>
where
    T: Clone + Send + Sync + Serialize + DeserializeOwned + 'static,
{
    let signal = RwSignal::new(initial);
    if has_storage() {
        if let Ok(value) = LocalStorage::get(name) {
            signal.set(value);
        }
        Effect::watch(
            move || signal.get(),
            move |new, _, _| drop(LocalStorage::set(name, new)),
            false,
        );
    }
    signal
}

/// gloo-storage aborts where storage is blocked.
fn has_storage() -> bool {
    matches!(window().local_storage(), Ok(Some(_)))
}

/// An id that no other tab is likely to make.
pub fn new_id(kind: &str) -> String {
    format!("{kind}-{:x}", (leptos::web_sys::js_sys::Math::random() * 1e9) as u32)
}
