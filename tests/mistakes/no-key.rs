// a sortable needs `items`, `key` and a view for each row
use leptos::prelude::*;
use leptos_sortable::*;

fn main() {
    mount_to_body(|| view! { <Sortable items=[1, 2] let:n>{n}</Sortable> });
}
