//! The parts that remember more than the order.

use leptos::prelude::*;
use leptos_sortable::*;
use wasm_bindgen::prelude::*;

use crate::state::{Lab, Thing};

#[wasm_bindgen]
extern "C" {
    /// Resolves to items with spaces between them.
    #[wasm_bindgen(js_namespace = remote, js_name = children)]
    fn fetch_children(id: &str) -> js_sys::Promise;
}

pub fn panel(thing: Thing) -> impl IntoView {
    view! {
        <Collapsible remember=true>
            <RowHeader>
                <Handle/> <RowTitle>{thing.id.id().to_uppercase()}</RowTitle> <CollapseTrigger/>
                <RowMenu><MenuAction action=RowAction::HIDE/></RowMenu>
            </RowHeader>
            <CollapseContent>
                <Resizable min=40 max=300><div class="body">"Text"</div></Resizable>
            </CollapseContent>
        </Collapsible>
    }
}

pub async fn load_children(lab: Lab, parent: Thing) -> Result<(), String> {
    let text = |value: JsValue| value.as_string().unwrap_or_default();
    let children = fetch_children(parent.id.id()).await.map(text).map_err(text)?;
    lab.items.write().extend(children.split_whitespace().map(Thing::parse));
    Ok(())
}
