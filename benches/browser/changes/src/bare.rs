//! The same rows and changes with a bare `<For>`.

use std::collections::{HashMap, HashSet};

use leptos::prelude::*;

use crate::{
    data::{Data, Item, Shape, WIDTH},
    on_act,
};

/// With an index, it has the elements that all our parts and hooks would add. Only the index ever changes.
fn line(item: Item, index: Option<ReadSignal<usize>>) -> impl IntoView {
    let parts = index.map(|index| {
        view! {
            {index} <i/> <i/> <button data-sortable-menu/>
            <button data-sortable-action>"Move up"</button> <button data-sortable-collapse/>
        }
    });
    view! { <button data-sortable-handle/> <span>{item.title}</span> {parts} }
}

/// An edit gives a row a new key, and so a new title.
fn list(
    class: &'static str,
    has_parts: bool,
    each: impl Fn() -> Vec<Item> + Send + 'static,
    row: impl Fn(Item, Option<ReadSignal<usize>>) -> AnyView + Copy + Send + 'static,
) -> impl IntoView {
    let key = |item: &Item| (item.id, item.version);
    let row = move |item: Item, index| {
        view! { <div data-sortable-item data-id=item.id>{row(item.clone(), index)}</div> }
    };
    let rows = match has_parts {
        true => view! { <ForEnumerate each key children=move |at, item| row(item, Some(at))/> }
            .into_any(),
        false => view! { <For each key children=move |item| row(item, None)/> }.into_any(),
    };
    view! {
        <div data-sortable data-sortable-branch=class.is_empty() data-orientation="vertical" class=class>
            {rows}
        </div>
    }
}

type ByHome = Memo<HashMap<Option<u32>, Vec<Item>>>;

fn under(by_home: ByHome, home: Option<u32>) -> Vec<Item> {
    by_home.read().get(&home).cloned().unwrap_or_default()
}

pub fn page(data: Data, has_parts: bool) -> AnyView {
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
    let plain = |item, index| line(item, index).into_any();
    match data.shape {
        Shape::List | Shape::Virtual => list("plain", has_parts, shown, plain).into_any(),
        Shape::Lists => {
            let small = |items: RwSignal<_>| list("small", has_parts, move || items.get(), plain);
            data.small.get_value().into_iter().map(small).collect_view().into_any()
        }
        Shape::Board => {
            let column = |home| list("plain", has_parts, move || under(by_home, Some(home)), plain);
            view! { <div class="plain-board">{(0..WIDTH).map(column).collect_view()}</div> }
                .into_any()
        }
        Shape::Tree => {
            let leaf = |item, index| {
                view! { <div data-sortable-line>{line(item, index)}</div> }.into_any()
            };
            let branch = move |item: Item, index| {
                let id = item.id;
                let children = move || match id == 0 && is_first_closed.get() {
                    true => Vec::new(),
                    false => under(by_home, Some(id)),
                };
                (leaf(item, index), list("", has_parts, children, leaf)).into_any()
            };
            list("plain plain-tree", has_parts, move || under(by_home, None), branch).into_any()
        }
    }
}
