//! The same rows and changes with a bare `<For>`.

use std::collections::{HashMap, HashSet};

use leptos::prelude::*;

use crate::{
    data::{Data, Item, Shape, WIDTH},
    on_act,
};

fn line(item: Item) -> impl IntoView {
    view! { <button data-sortable-handle/> <span>{item.title}</span> }
}

/// An edit gives a row a new key, and so a new title.
fn list(
    class: &'static str,
    each: impl Fn() -> Vec<Item> + Send + 'static,
    row: impl Fn(Item) -> AnyView + Clone + Send + 'static,
) -> impl IntoView {
    view! {
        <div data-sortable data-sortable-branch=class.is_empty() data-orientation="vertical" class=class>
            <For each key=|item| (item.id, item.version) let:item>
                <div data-sortable-item data-id=item.id>{row(item.clone())}</div>
            </For>
        </div>
    }
}

type ByHome = Memo<HashMap<Option<u32>, Vec<Item>>>;

fn under(by_home: ByHome, home: Option<u32>) -> Vec<Item> {
    by_home.read().get(&home).cloned().unwrap_or_default()
}

pub fn page(data: Data) -> AnyView {
    let (is_first_closed, unmoved) = (RwSignal::new(false), data.items.get_untracked());
    on_act(move |name, is_on| match name {
        "fold" => is_first_closed.set(is_on),
        "move" => {
            let half: HashSet<_> = data.half().into_iter().collect();
            data.items.write().sort_by_key(|item| half.contains(&item.id));
        }
        "undo" => data.items.set(unmoved.clone()),
        _ => {}
    });
    let shown = move || {
        let mut items = data.items.get();
        items.retain(|item| data.passes_filter(item));
        items.retain(|item| data.shape != Shape::Tree || data.matches(item) != Some(false));
        items
    };
    let by_home: ByHome = Memo::new(move |_| {
        let mut lists = HashMap::<_, Vec<_>>::new();
        shown().into_iter().for_each(|item| lists.entry(item.home).or_default().push(item));
        lists
    });
    let plain = |item| line(item).into_any();
    match data.shape {
        Shape::List | Shape::Virtual => list("plain", shown, plain).into_any(),
        Shape::Lists => {
            let small = |items: RwSignal<_>| list("small", move || items.get(), plain);
            data.small.get_value().into_iter().map(small).collect_view().into_any()
        }
        Shape::Board => {
            let column = |home| list("plain", move || under(by_home, Some(home)), plain);
            view! { <div class="plain-board">{(0..WIDTH).map(column).collect_view()}</div> }
                .into_any()
        }
        Shape::Tree => {
            let leaf = |item| view! { <div data-sortable-line>{line(item)}</div> }.into_any();
            let branch = move |item: Item| {
                let id = item.id;
                let children = move || match id == 0 && is_first_closed.get() {
                    true => Vec::new(),
                    false => under(by_home, Some(id)),
                };
                (leaf(item), list("", children, leaf)).into_any()
            };
            list("plain plain-tree", move || under(by_home, None), branch).into_any()
        }
    }
}
