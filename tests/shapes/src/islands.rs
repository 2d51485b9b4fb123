//! Islands in a page that is otherwise the server's alone.

use leptos::prelude::*;
use leptos_router::location::RequestUrl;
use leptos_sortable::{store::*, *};

use crate::hydrating::Dependent;

/// The query picks the islands.
#[component]
pub fn Page() -> impl IntoView {
    let url = use_context::<RequestUrl>();
    match url.as_ref().and_then(|url| url.as_ref().split_once('?')).map(|(_, query)| query) {
        Some("closed") => view! { <Toggled is_open=false/> }.into_any(),
        Some("open") => view! { <Toggled is_open=true/> }.into_any(),
        Some("nested") => view! { <Outer><Inner/></Outer> }.into_any(),
        _ => Two().into_any(),
    }
}

#[island]
fn Toggled(is_open: bool) -> impl IntoView {
    let (is_open, first_status) = (RwSignal::new(is_open), RwSignal::new(String::new()));
    let content = move || {
        let order = use_order(LocalStore::new("local"));
        let at_once = order.status().get_untracked();
        Effect::new(move || first_status.set(format!("{at_once:?}")));
        view! { <Dependent id="local" order/> }
    };
    view! {
        <button on:click=move |_| is_open.update(|is_open| *is_open ^= true)>"Toggle"</button>
        <Show when=move || is_open.get()>{untrack(content)}</Show>
        <p role="status">{first_status}</p>
        <Sortable items=["z"] key=|name| *name on_change=|_| {} let:name><Handle/> {name}</Sortable>
    }
}

#[island]
fn Outer(children: Children) -> impl IntoView {
    provide_context(use_order(LocalStore::new("local")));
    view! { <Dependent id="cookie" order=use_order(CookieStore::new("cookie"))/> {children()} }
}

#[island]
fn Inner() -> impl IntoView {
    view! { <Dependent id="local" order=expect_context()/> }
}

#[component]
fn Two() -> impl IntoView {
    let names = |letters: &str| letters.chars().map(String::from).collect::<Vec<_>>();
    view! {
        <Letters store="first".to_owned() names=names("abc")/>
        <h1>"Between the islands"</h1>
        <Letters store="second".to_owned() names=names("xyz")/>
    }
}

#[island]
fn Letters(store: String, names: Vec<String>) -> impl IntoView {
    let order = use_order(LocalStore::new(&store));
    view! {
        <Sortable items=names key=String::clone order attr:id=store let:name>
            <Handle/> {name} <RowMenu/>
        </Sortable>
    }
}
