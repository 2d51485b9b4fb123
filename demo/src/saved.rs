//! The library keeps the order. Scenes whose items can be edited keep those themselves.

use std::rc::Rc;

use gloo_storage::{LocalStorage, Storage};
use leptos::{ev, prelude::*};
use leptos_sortable::UseList;
use serde::{Serialize, de::DeserializeOwned};

/// In the context, this takes a scene's items back to how they began.
#[derive(Clone, Copy, Default)]
pub struct ResetItems(pub StoredValue<Option<Callback<()>>>);

/// Keeps a list's items in `localStorage` under `name`. The view says so if that fails.
pub fn keep_items<T>(
    name: &'static str,
    list: UseList<T, String>,
    key: fn(&T) -> String,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + Serialize + DeserializeOwned + 'static,
{
    // In an order that no move changes, so that a move writes the stored order and nothing else.
    let initial: Vec<_> = untrack(|| list.items()).iter().map(key).collect();
    let items = move || {
        let mut items = list.items();
        let first_place = |id: &String| initial.iter().position(|other| other == id).ok_or(());
        items.sort_by_cached_key(|item| (first_place(&key(item)), key(item)));
        items
    };
    if let Some(ResetItems(reset)) = use_context() {
        reset.set_value(Some(Callback::new(move |()| list.reset())));
    }
    keep(name, items, move |items| list.set(items))
}

/// Keeps a value in `localStorage` under `name`, and follows other tabs' changes to it. The view
/// says so if saving fails.
pub fn keep<T: PartialEq + Serialize + DeserializeOwned + 'static>(
    name: &'static str,
    get: impl Fn() -> T + 'static,
    set: impl Fn(T) + 'static,
) -> impl IntoView {
    // gloo-storage aborts where storage is blocked.
    let has_storage = matches!(window().local_storage(), Ok(Some(_)));
    let read = move || has_storage.then(|| LocalStorage::get(name).ok()).flatten();
    // What another tab has written is not written back, since that tab may have gone on by then.
    let (get, stored) = (Rc::new(get), StoredValue::new_local(None));
    let now = get.clone();
    let load = move || {
        if let Some(value) = read() {
            set(value);
            stored.set_value(Some(untrack(&*now)));
        }
    };
    load();
    let listener = window_event_listener(ev::storage, move |event| {
        if event.key().as_deref() == Some(name) {
            load();
        }
    });
    on_cleanup(move || listener.remove());

    let has_failed = RwSignal::new(false);
    let save = move |value: &T, before: Option<&T>, _| {
        let was_stored = stored.try_update_value(Option::take).flatten();
        if Some(value) != was_stored.as_ref().or(before) {
            has_failed.set(!has_storage || LocalStorage::set(name, value).is_err());
        }
    };
    Effect::watch(move || get(), save, false);
    view! {
        <Show when=move || has_failed.get()>
            <p class="failed" role="alert">"Not saved: this browser's storage is full or blocked."</p>
        </Show>
    }
}

/// An id that no other tab is likely to make.
pub fn new_id(kind: &str) -> String {
    format!("{kind}-{:x}", (leptos::web_sys::js_sys::Math::random() * 1e9) as u32)
}
