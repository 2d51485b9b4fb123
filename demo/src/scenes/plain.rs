//! The lists that are measured: alone on the page, with default options.

use leptos::prelude::*;
use leptos_sortable::{store::LocalStore, *};

fn ids(rows: usize) -> Vec<String> {
    (0..rows).map(|row| format!("row-{row}")).collect()
}

fn number(id: &str) -> usize {
    id.trim_start_matches("row-").parse().unwrap_or(0)
}

fn row(id: String) -> impl IntoView {
    view! { <Handle/> <span>{id.replace("row-", "Row ")}</span> }
}

/// Each length has a store of its own, so that one run does not inherit another's rows.
fn order(scene: &str, rows: usize) -> UseOrder {
    use_order(LocalStore::new(format!("{scene}-{rows}")))
}

fn page(order: UseOrder, list: impl IntoView) -> AnyView {
    let status = order.status();
    let failure = move || match status.get() {
        Status::Failed(error) => {
            Some(view! { <p role="alert">"The order is not saved: "{error.to_string()}</p> })
        }
        _ => None,
    };
    view! { <main><h1 class="unseen">"Rows"</h1> {list} {failure}</main> }.into_any()
}

pub fn scene(rows: usize) -> AnyView {
    let order = order("plain", rows);
    page(
        order,
        view! { <Sortable items=ids(rows) key=|id| id.clone() order class="plain" children=row/> },
    )
}

pub fn virtual_scene(rows: usize) -> AnyView {
    let (order, virtual_rows) = (order("virtual", rows), VirtualRows::fixed(40.0));
    page(
        order,
        view! { <Sortable items=ids(rows) key=|id| id.clone() order virtual_rows class="plain" children=row/> },
    )
}

/// Twenty lists, which share the rows evenly.
pub fn board_scene(rows: usize) -> AnyView {
    board("plain-board", rows, || None)
}

pub fn virtual_board_scene(rows: usize) -> AnyView {
    board("virtual-board", rows, || Some(VirtualRows::fixed(40.0)))
}

fn board(scene: &str, rows: usize, virtual_rows: fn() -> Option<VirtualRows>) -> AnyView {
    let order = order(scene, rows);
    let lists: Vec<_> = (0..20).map(|list| format!("list-{list}")).collect();
    let list_of = move |id: &String| format!("list-{}", number(id) * 20 / rows);
    let list = move |name: &String| {
        let label = name.replace("list-", "List ");
        view! { <h2>{label.clone()}</h2> <List name label class="plain" nostrip:virtual_rows=virtual_rows()/> }
    };
    page(
        order,
        view! {
            <Board items=ids(rows) key=|id| id.clone() order lists=lists.clone() list_of row>
                <div class="plain-board">{lists.iter().map(list).collect_view()}</div>
            </Board>
        },
    )
}

/// Every tenth row is the parent of the next nine.
pub fn tree_scene(rows: usize) -> AnyView {
    let order = order("plain-tree", rows);
    let parent = |id: &String| {
        let row = number(id);
        (!row.is_multiple_of(10)).then(|| format!("row-{}", row / 10 * 10))
    };
    page(
        order,
        view! { <Tree items=ids(rows) key=|id| id.clone() parent order class="plain plain-tree" children=row/> },
    )
}
