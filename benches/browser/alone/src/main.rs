//! The demo's `plain` scene as an app of its own, as the other contenders are.

use leptos::prelude::*;
use leptos_sortable::{Handle, Sortable, store::LocalStore, use_order};

fn main() {
    let search = window().location().search().unwrap_or_default();
    let rows: usize = search.trim_start_matches("?rows=").parse().unwrap_or(100);
    let ids: Vec<_> = (0..rows).map(|row| format!("row-{row}")).collect();
    mount_to_body(move || {
        let order = use_order(LocalStore::new("plain"));
        view! {
            <main>
                <Sortable items=ids key=|id| id.clone() order class="plain" let:id>
                    <Handle/> <span>{id.replace("row-", "Row ")}</span>
                </Sortable>
                <h1 class="unseen">"Rows"</h1>
            </main>
        }
    });
}
