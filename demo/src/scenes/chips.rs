use leptos::prelude::*;
use leptos_sortable::*;

const TAGS: [&str; 7] = ["rust", "webassembly", "leptos", "a11y", "design", "performance", "ui"];

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<&'static str>) + Send + Sync + 'static,
) -> impl IntoView {
    view! {
        <div class="card">
            <Sortable items=TAGS key=|tag| *tag orientation=Orientation::Horizontal label="Tags"
                order control on_change class="chips" let:tag>
                <Handle/> {tag} <RowMenu/>
            </Sortable>
        </div>
    }
}
