//! Items from a `Resource`. The order lives outside the boundary, as an app would have it.

use leptos::prelude::*;
use leptos_sortable::{Handle, Sortable, store::LocalStore, use_order};

/// The first `count` letters.
#[server(endpoint = "letters")]
pub async fn letters(count: usize) -> Result<Vec<String>, ServerFnError> {
    leptos::task::tick().await;
    Ok(('a'..='z').take(count).map(String::from).collect())
}

fn load() -> (Resource<Vec<String>>, impl IntoView) {
    let count = RwSignal::new(3);
    let items = Resource::new(
        move || count.get(),
        |count| async move { letters(count).await.unwrap_or_default() },
    );
    (items, view! { <button on:click=move |_| *count.write() += 1>"More"</button> })
}

/// The list is built anew from each answer.
#[component]
pub fn UnderSuspense() -> impl IntoView {
    let (order, (items, more)) = (use_order(LocalStore::new("letters")), load());
    let list = move || {
        Suspend::new(async move {
            view! { <Sortable items=items.await key=String::clone order let:name><Handle/> {name} <input/></Sortable> }
        })
    };
    view! { {more} <Suspense fallback=|| "Loading">{list}</Suspense> }
}

/// One list reads the resource, and keeps its rows.
#[component]
pub fn UnderTransition() -> impl IntoView {
    let (order, (items, more)) = (use_order(LocalStore::new("letters")), load());
    view! {
        {more}
        <Transition fallback=|| "Loading">
            <Sortable items=move || items.get().unwrap_or_default() key=String::clone order let:name>
                <Handle/> {name} <input/>
            </Sortable>
        </Transition>
    }
}
