//! Two islands in a page that is otherwise the server's alone.

use leptos::prelude::*;
use leptos_sortable::{Handle, RowMenu, Sortable, store::LocalStore, use_order};

#[component]
pub fn Page() -> impl IntoView {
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
