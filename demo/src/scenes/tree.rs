use leptos::prelude::*;
use leptos_sortable::*;

use crate::frame::{Demo, Frame};

/// Id, title and parent.
const SECTIONS: [(&str, &str, Option<&str>); 10] = [
    ("start", "Getting started", None),
    ("install", "Installing", Some("start")),
    ("first-list", "Your first list", Some("start")),
    ("guides", "Guides", None),
    ("saving", "Saving the order", Some("guides")),
    ("browser", "In the browser", Some("saving")),
    ("database", "In a database", Some("saving")),
    ("styling", "Styling", Some("guides")),
    ("reference", "Reference", None),
    ("changes", "Changes", None),
];

pub fn scene() -> impl IntoView {
    let demo = Demo::new("tree");
    view! {
        <Frame demo title="Outline"
            hint="Drop on the middle of a row to nest. While a row is held, the right and left arrows indent and outdent.">
            <div class="card">
                <Tree items=SECTIONS key=|section| section.0 parent=|section| section.2 label="Outline" selectable=true
                    order=demo.order on_change=move |change| demo.log(change) attr:class="outline" let:section>
                    <Handle/> <CollapseTrigger/>
                    <code>{move || demo.order.with(|order| order.outline_number(section.0))}</code>
                    <RowTitle>{section.1}</RowTitle> <RowMenu/>
                </Tree>
            </div>
        </Frame>
    }
}
