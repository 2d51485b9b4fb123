//! `controlled.rs` as a tree.

use leptos::prelude::*;
use leptos_sortable::{CollapseTrigger, Handle, Tree};

fn main() {
    let titles = RwSignal::new(vec!["Inbox", "Notes", "Deals"]);
    mount_to_body(move || {
        view! {
            <Tree items=titles key=|title| *title let:title
                on_change=move |change| change.apply(&mut titles.write(), |title| *title)>
                <Handle/> <CollapseTrigger/> <h3>{title}</h3>
            </Tree>
        }
    });
}
