//! `controlled.rs` as a board of two lists.

use leptos::prelude::*;
use leptos_sortable::{Board, Handle, List};

fn main() {
    let titles = RwSignal::new(vec!["Inbox", "Notes", "Deals"]);
    mount_to_body(move || {
        view! {
            <Board items=titles key=|title| *title lists=["left", "right"]
                row=|title| view! { <Handle/> <h3>{title}</h3> }
                on_change=move |change| change.apply(&mut titles.write(), |title| *title)>
                <List name="left" label="Left"/> <List name="right" label="Right"/>
            </Board>
        }
    });
}
