//! Pages whose HTML is not all that the browser wants.

use leptos::prelude::*;
use leptos_sortable::{store::MemoryStore, *};

const STORED: &str = r#"{"version":1,"clock":9,"items":[
    {"id":"c","key":"1","moved":8},{"id":"a","key":"2","size":[9,70]},{"id":"b","key":"3"}]}"#;

/// The server has an older order than the browser, as if its HTML came from a cache.
#[component]
pub fn Cached() -> impl IntoView {
    let text =
        if is_browser() { STORED.into() } else { STORED.replace(r#""1","moved":8"#, r#""4""#) };
    let order = use_order(MemoryStore::default()).preloaded(Some(text));
    view! {
        <Sortable items=["a", "b", "c"] key=|id| *id order let:id>
            <Handle/> <b>{id} {use_row().index()}</b> <RowButton action=RowAction::MOVE_UP/>
            <Resizable min=20><p>"One"</p> <p>"Two"</p> <p>"Three"</p></Resizable>
        </Sortable>
    }
}

/// A mistake: the second `tr` would be left behind by a move.
#[component]
pub fn SecondElement() -> impl IntoView {
    let order = use_order(MemoryStore::default());
    let rows = use_sortable(["a", "b", "c"], |id| *id).order(order).rows(|id| {
        view! { <tr><td><Handle/> {id}</td></tr> <Show when=|| false><tr/></Show> }
    });
    view! { <table><tbody>{rows}</tbody></table> }
}
