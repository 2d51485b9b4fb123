//! The parts that remember more than the order.

use leptos::prelude::*;
use leptos_sortable::*;
use wasm_bindgen::prelude::*;

use crate::state::{Lab, Thing, report};

#[wasm_bindgen]
extern "C" {
    /// Resolves to items with spaces between them.
    #[wasm_bindgen(js_namespace = remote, js_name = children)]
    fn fetch_children(id: &str) -> js_sys::Promise;
}

pub fn panel(lab: Lab, thing: Thing) -> impl IntoView {
    let options = lab.options.get_value();
    let (id, title) = (thing.id.id().to_owned(), thing.id.id().to_uppercase());
    let html = options.html.get(&id).cloned().unwrap_or("Text".into());
    let default_open = !options.closed.contains(&id);
    let max = options.max.get(&id).copied().or((!options.fill).then_some(300));
    let inside = options.inner_fold.then(|| format!("Inside {title}"));
    let inner_fold = |text: String| {
        view! {
            <Collapsible default_open=false><CollapseTrigger/> <CollapseContent>{text}</CollapseContent></Collapsible>
        }
    };
    let body = move || {
        if options.lazy_content && cfg!(target_arch = "wasm32") {
            report("built", id.into());
        }
        view! { {inside.map(inner_fold)} <Resizable min=40 nostrip:max=max><div class="body" inner_html=html/></Resizable> }
    };
    view! {
        <Collapsible remember=true default_open>
            <RowHeader>
                <Handle/> <RowTitle>{title}</RowTitle> <CollapseTrigger/>
                <RowMenu context=options.context_menu><MenuAction action=RowAction::HIDE/></RowMenu>
            </RowHeader>
            <CollapseContent class="content" lazy=options.lazy_content>{body()}</CollapseContent>
        </Collapsible>
    }
}

pub async fn load_children(lab: Lab, parent: Thing) -> Result<(), String> {
    let text = |value: JsValue| value.as_string().unwrap_or_default();
    let children = fetch_children(parent.id.id()).await.map(text).map_err(text)?;
    lab.items.write().extend(children.split_whitespace().map(Thing::parse));
    Ok(())
}
