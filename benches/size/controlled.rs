//! A list with a handle, whose order the app keeps. It saves nothing.

use leptos::prelude::*;
use leptos_sortable::{Handle, Sortable};

fn main() {
    let titles = RwSignal::new(vec!["Inbox", "Notes", "Deals"]);
    mount_to_body(move || {
        view! {
            <Sortable items=titles key=|title| *title let:title
                on_change=move |change| change.apply(&mut titles.write(), |title| *title)>
                <Handle/> <h3>{title}</h3>
            </Sortable>
        }
    });
}
