use leptos::prelude::*;
use leptos_sortable::*;

use crate::frame::{Demo, Frame};

const TAGS: [&str; 7] = ["rust", "webassembly", "leptos", "a11y", "design", "performance", "ui"];

pub fn scene() -> impl IntoView {
    let demo = Demo::new("chips");
    view! {
        <Frame demo title="Chips"
            hint="A horizontal list. The arrow keys and the menu's wording follow the layout.">
            <div class="card">
                <Sortable items=TAGS key=|tag| *tag orientation=Orientation::Horizontal label="Tags"
                    order=demo.order on_change=move |change| demo.log(change) attr:class="chips" let:tag>
                    <Handle/> {tag} <RowMenu/>
                </Sortable>
            </div>
        </Frame>
    }
}
