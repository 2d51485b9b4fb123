// a `<Board>` has no list of its own
use leptos::prelude::*;
use leptos_sortable::*;

fn main() {
    mount_to_body(|| view! { <Board items=[1] key=|n| *n row=|n| n label="Tasks"/> });
}
