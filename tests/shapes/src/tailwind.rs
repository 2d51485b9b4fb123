//! Tailwind's classes on the data attributes, with no theme.

use leptos::prelude::*;
use leptos_sortable::{store::LocalStore, *};

const ROW: &str = "flex h-10 items-center bg-white data-dragging:opacity-50 data-selected:font-bold \
    data-[drop=bottom]:shadow-none data-[drop=bottom]:border-b-4 **:data-sortable-popup:p-2";

#[component]
pub fn Page() -> impl IntoView {
    view! {
        <link rel="stylesheet" href="/pkg/tailwind.css"/>
        <Sortable items=["a", "b", "c"] key=|name| *name order=use_order(LocalStore::new("tailwind"))
            selectable=true drop_line=true class="w-64 data-sorting:outline-2"
            row_attrs=|_| view! { <{..} class=ROW/> } let:name>
            <Handle class="min-w-8 cursor-move"/> {name} <RowMenu class="aria-expanded:underline"/>
        </Sortable>
        <Tree items=["x", "y"] key=|name| *name parent=|name| (*name == "y").then_some("x") let:name>{name}</Tree>
    }
}
