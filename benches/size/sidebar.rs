//! The README's whole sidebar, with `defaults`.

use leptos::prelude::*;
use leptos_sortable::{store::LocalStore, *};

#[component]
fn Sidebar() -> impl IntoView {
    let defaults = order::Layout::new().folded(["Timeline"]);
    let order = use_order(LocalStore::new("sidebar")).defaults(defaults);
    let control = Control::new();
    view! {
        <CustomizeMenu control/>
        <Sortable items=["Search", "Outline", "Timeline"] key=|name| *name
            item_label=|name| name.to_string() order control let:name>
            <Collapsible remember=true>
                <RowHeader>
                    <Handle/> <CollapseTrigger/> <RowTitle>{name}</RowTitle>
                    <RowMenu><MenuAction action=RowAction::HIDE/></RowMenu>
                </RowHeader>
                <CollapseContent><Resizable>"The content of " {name}</Resizable></CollapseContent>
            </Collapsible>
        </Sortable>
    }
}

fn main() {
    mount_to_body(Sidebar);
}
