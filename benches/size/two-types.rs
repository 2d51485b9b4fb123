//! The drop-in example, with a second list of another item and id type.

use leptos::prelude::*;
use leptos_sortable::{Handle, RowMenu, Sortable, THEME, store::LocalStore, use_order};

#[derive(Clone)]
struct Panel {
    id: &'static str,
    title: &'static str,
}

#[component]
fn Sidebar() -> impl IntoView {
    let panels = vec![
        Panel { id: "inbox", title: "Inbox" },
        Panel { id: "notes", title: "Notes" },
        Panel { id: "deals", title: "Deals" },
    ];
    // Remembers the user's order. This is all the set-up there is.
    let order = use_order(LocalStore::new("sidebar"));
    view! {
        <style>{THEME}</style>
        <Sortable items=panels key=|panel| panel.id order let:panel>
            <Handle/> <h3>{panel.title}</h3> <RowMenu/>
        </Sortable>
    }
}

#[derive(Clone)]
struct Tag {
    id: u32,
    name: String,
}

#[component]
fn Tags() -> impl IntoView {
    let tags = vec![Tag { id: 1, name: "rust".into() }, Tag { id: 2, name: "wasm".into() }];
    let order = use_order(LocalStore::new("tags"));
    view! {
        <Sortable items=tags key=|tag| tag.id order let:tag>
            <Handle/> <span>{tag.name}</span> <RowMenu/>
        </Sortable>
    }
}

fn main() {
    mount_to_body(|| (Sidebar(), Tags()));
}
