//! An order for whoever is signed in. Cy's is in a slow store, the page's `remote`, and a guest
//! is shown no list.

use leptos::{prelude::*, web_sys::js_sys::Promise};
use leptos_sortable::{
    Handle, Sortable,
    order::Place,
    store::{AsyncStore, LocalStore, StoreError},
    use_async_order, use_list, use_order, use_order_for,
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = remote)]
    fn get() -> Promise;
    #[wasm_bindgen(js_namespace = remote)]
    fn set(text: String) -> Promise;
}

struct Remote;

impl AsyncStore for Remote {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        get().await.map(|text| text.as_string()).map_err(|_| StoreError::Blocked)
    }

    async fn set(&self, text: String) -> Result<(), StoreError> {
        set(text).await.map(drop).map_err(|_| StoreError::Blocked)
    }
}

#[component]
pub fn Page() -> impl IntoView {
    let (user, errors) = (RwSignal::new("ann"), RwSignal::new(String::new()));
    let order = use_order_for(
        move || user.get(),
        |user| match user {
            "cy" => use_async_order(Remote),
            _ => use_order(LocalStore::new(user)),
        },
    )
    .on_error(move |error| errors.set(error.to_string()));
    let sign_in = |name| view! { <button on:click=move |_| user.set(name)>{name}</button> };
    let move_both = move |_| {
        _ = order.update(|order| order.move_to("a", Place::last()));
        user.set("bob");
        _ = order.update(|order| order.move_to("d", Place::first()));
    };
    let list = use_list(vec!["a", "b", "c", "d"], |name| *name);
    let is_shown = RwSignal::new(true);
    // Reading the order replaces it at once, and the list goes before it hears of that.
    let sign_out = move |_| {
        is_shown.set(false);
        user.set("guest");
        order.with(|_| ());
    };
    let status = order.status();
    view! {
        {["ann", "bob", "cy"].map(sign_in)}
        <button on:click=sign_out>"Sign out"</button>
        <button on:click=move_both>"Move for both"</button>
        <button disabled=move || !order.with(|order| order.can_undo())>"Undo"</button>
        <button on:click=move |_| _ = list.move_to(&"d", 0)>"Put d first"</button>
        <Show when=move || is_shown.get()>
            <Sortable list order let:name><Handle/> {name}</Sortable>
        </Show>
        <p role="status">{move || format!("{:?}", status.get())}</p>
        <p role="alert">{errors}</p>
    }
}
