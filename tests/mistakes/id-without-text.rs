// cannot identify an item
use leptos::prelude::*;
use leptos_sortable::*;

fn main() {
    mount_to_body(|| view! { <Sortable items=[1, 2] key=|n| (*n, *n) let:n>{n}</Sortable> });
}
