// cannot be the `items` of a sortable list
use leptos::prelude::*;
use leptos_sortable::*;

fn main() {
    mount_to_body(|| view! { <Sortable items=1..3 key=|n: &u8| *n let:n>{n}</Sortable> });
}
