// a list's `name` is a fixed string
use leptos::prelude::*;
use leptos_sortable::*;

fn main() {
    mount_to_body(|| view! { <List name=move || "todo" label="To do"/> });
}
