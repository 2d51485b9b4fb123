//! A Leptos list with no sorting, to tell the framework's weight from the library's.

use leptos::prelude::*;

fn main() {
    let panels = RwSignal::new(vec!["Inbox", "Notes", "Deals"]);
    mount_to_body(move || view! { <For each=move || panels.get() key=|title| *title let:title><h3>{title}</h3></For> });
}
