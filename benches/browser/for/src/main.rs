//! The markup of the demo's `plain` scene from a bare `<For>`, which neither drags nor saves.

use leptos::prelude::*;

fn main() {
    let search = window().location().search().unwrap_or_default();
    let rows: usize = search.trim_start_matches("?rows=").parse().unwrap_or(100);
    let ids = move || (0..rows).map(|row| format!("row-{row}")).collect::<Vec<_>>();
    let row = |id: String| {
        let label = id.replace("row-", "Row ");
        view! {
            <div role="listitem" data-sortable-item data-id=id>
                <button type="button" data-sortable-handle data-sortable-named="handle"
                    aria-label=format!("Reorder {label}")></button>
                <span>{label.clone()}</span>
            </div>
        }
    };
    mount_to_body(move || {
        view! {
            <main>
                <div role="list" data-sortable data-orientation="vertical" class="plain">
                    <For each=ids key=|id| id.clone() children=row/>
                </div>
                <h1 class="unseen">"Rows"</h1>
            </main>
        }
    });
}
