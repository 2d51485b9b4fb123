//! Pages whose items depend on the order, or outlive their component.

use leptos::prelude::*;
use leptos_sortable::*;

use crate::{
    row::content,
    state::{Lab, Thing},
};

fn list_of(
    lab: Lab,
    has: impl Fn(&order::Order, &ItemId) -> bool + Send + Sync + 'static,
) -> Option<impl IntoView> {
    let order = lab.order?;
    let items = move || {
        let mut items = lab.items.get();
        items.retain(|thing| order.with(|order| has(order, &thing.id)));
        items
    };
    Some(
        view! { <Sortable items key=|thing| thing.id.clone() order children=move |thing| content(lab, thing)/> },
    )
}

/// The open items, and in a second list the folded ones.
pub fn by_fold(lab: Lab) -> AnyView {
    let list =
        |open: bool| list_of(lab, move |order, id| order.is_open(id).unwrap_or(true) == open);
    (list(true), list(false)).into_any()
}

/// It has just the items that the order lacks, so it never comes to rest.
pub fn restless(lab: Lab) -> AnyView {
    list_of(lab, |order, id| id.id() == "a" || order.rank(id).is_none()).into_any()
}

/// A tree from `use_list`, whose `parent` reads a signal that goes when it unmounts.
pub fn owned_tree(lab: Lab) -> AnyView {
    let is_nested = RwSignal::new(true);
    let parent = move |thing: &Thing| {
        if is_nested.get() { thing.place.as_ref().map(ItemId::new) } else { None }
    };
    let row = move |thing| content(lab, thing);
    lab.order.map(|order| view! { <Tree list=lab.list order parent children=row/> }).into_any()
}

/// A controlled board from `use_list`.
pub fn owned_board(lab: Lab) -> AnyView {
    let column = |name: String| view! { <List name=name.clone() label=name.clone() attr:id=name/> };
    view! {
        <Board list=lab.list lists=lab.lists list_of=|thing| thing.place.clone().unwrap_or_default()
            row=move |thing| content(lab, thing)>
            <For each=move || lab.lists.get() key=String::clone children=column/>
        </Board>
    }
    .into_any()
}

/// A board whose columns are sortable too, with one order for both.
pub fn columns(lab: Lab) -> AnyView {
    let board = move |order: UseOrder| {
        view! {
            <Board items=lab.items key=|thing| thing.id.clone() order control=lab.control lists=lab.lists selectable=true
                list_of=|thing| thing.place.clone().unwrap_or_default() row=move |thing| content(lab, thing)>
                <Sortable items=lab.lists key=String::clone order let:name>
                    <Handle/>
                    <Collapsible remember=true>
                        <CollapseContent lazy=lab.options.read_value().lazy_content><List name=name.clone() label=name.clone() attr:id=name/></CollapseContent>
                    </Collapsible>
                </Sortable>
            </Board>
        }
    };
    lab.order.map(board).into_any()
}

/// Two lists with one order: the items, with a `<CustomizeMenu>`, and the ids in `lists` while `open` is set.
pub fn two_lists(lab: Lab) -> AnyView {
    let row = move |thing| content(lab, thing);
    let both = move |order: UseOrder| {
        let others = move || lab.lists.read().iter().map(|id| Thing::parse(id)).collect();
        view! {
            <CustomizeMenu control=lab.control/>
            <Sortable items=lab.items key=|thing| thing.id.clone() order control=lab.control children=row/>
            <Show when=move || lab.open.get()>
                <Sortable items=others key=|thing| thing.id.clone() order attr:id="others" children=row/>
            </Show>
        }
    };
    lab.order.map(both).into_any()
}
