//! The manual's snippet that needs `reactive_stores`, which doctests lack. It is only compiled, and
//! `tests/core/manual.rs` checks that the manual has the same text.

#![allow(dead_code, reason = "it is here to be compiled")]

use leptos::prelude::*;
use leptos_sortable::{Handle, Sortable};
use reactive_stores::Store;

#[derive(Store)]
struct State {
    #[store(key: u32 = |task| task.id)]
    tasks: Vec<Task>,
}

#[derive(Store, Clone)]
struct Task {
    id: u32,
    title: String,
}

fn keyed_field(state: Store<State>) -> impl IntoView {
    view! {
        <Sortable items=move || state.tasks().into_iter().collect() key=|task| task.key()
            on_change=move |change| change.apply(&mut state.tasks().write(), |task| task.id) let:task>
            <Handle/> {move || task.title().get()}
        </Sortable>
    }
}
