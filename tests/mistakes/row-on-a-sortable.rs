// only a `<Board>` takes `row`; here the children are the row
use leptos::prelude::*;
use leptos_sortable::*;

fn main() {
    mount_to_body(|| view! { <Sortable items=[1, 2] key=|n| *n row=|n| n/> });
}
