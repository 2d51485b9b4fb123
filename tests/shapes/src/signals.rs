//! Props that change, and the rest that authors reach for by habit.

use leptos::{html, prelude::*};
use leptos_sortable::{self as sortable, store::LocalStore, *};

const CSS: &str =
    "[data-orientation=horizontal] { display: flex } [data-sortable] { min-height: 40px }";

fn switch(name: &'static str) -> (RwSignal<bool>, impl IntoView) {
    let is_on = RwSignal::new(false);
    (is_on, view! { <label><input type="checkbox" bind:checked=is_on/>{name}</label> })
}

#[component]
pub fn List() -> impl IntoView {
    let [(is_wide, a), (selectable, b), (is_busy, c), (is_strict, d)] =
        ["Wide", "Selectable", "Busy", "Strict"].map(switch);
    let language = RwSignal::new(String::new());
    provide_translation(move |text| match language.read().as_str() {
        "es" => language::spanish(text),
        "pt" => language::portuguese(text),
        _ => None,
    });
    let (list, said) = (NodeRef::<html::Ul>::new(), RwSignal::new(String::new()));
    Effect::new(move |_| list.get().map(|list| said.set(list.tag_name())));
    let orientation =
        Signal::derive(
            move || if is_wide.get() { Orientation::Horizontal } else { Orientation::Vertical },
        );
    view! {
        <style>{CSS}</style>
        {(a, b, c, d)} <input aria-label="Language" bind:value=language/>
        <Sortable items=["a", "b", "c", "d", "e"] key=|name| *name order=use_order(LocalStore::new("signals"))
            orientation selectable tag="ul" node_ref=list class=move || if is_wide.get() { "wide" } else { "tall" }
            can_drop=move |drop| !is_strict.get() || ![0, 3].contains(&drop.index) let:name>
            <RowHeader class="header">
                <Handle class="handle"/> <RowTitle class="title">{name}</RowTitle>
                <RowToolbar class="toolbar"><RowButton action=RowAction::MOVE_UP class="action"/></RowToolbar>
                <RowMenu moves=false class="menu">
                    <MenuAction action=RowAction::MOVE_TO_TOP class="entry"/>
                    <MenuItem class="own" disabled=move || is_busy.get() on_select=move || said.set(format!("Sent {name}"))>"Send"</MenuItem>
                </RowMenu>
            </RowHeader>
            <Collapsible>
                <CollapseTrigger class="trigger"/>
                <CollapseContent class="content"><Resizable min=20 class="pane">"Text"</Resizable></CollapseContent>
            </Collapsible>
        </Sortable>
        <p role="status">{said}</p>
    }
}

#[component]
pub fn Kinds() -> impl IntoView {
    let (takes_bugs, switch) = switch("Bugs");
    let accepts =
        Memo::new(move |_| vec![if takes_bugs.get() { "bug" } else { "task" }.to_owned()]);
    let (done, control, said) =
        (NodeRef::<html::Div>::new(), Control::new(), RwSignal::new(String::new()));
    Effect::new(move |_| done.get().map(|done| said.set(done.class_name())));
    let cards =
        [("a", "task", "todo"), ("b", "bug", "todo"), ("x", "task", "done"), ("y", "task", "done")];
    view! {
        <style>{CSS}</style>
        {switch} <CustomizeMenu control class="customize"/>
        <Board items=cards key=|card| card.0 kind=|card| card.1.to_owned() list_of=|card| card.2 lists=["todo", "done"]
            order=use_order(LocalStore::new("kinds")) control can_drop=|drop| drop.index == 1
            row=|card| view! { <Handle/> {card.0} <RowMenu moves=false><MenuMoveTo class="entry"/></RowMenu> }>
            <sortable::List name="todo" label="To do" class="todo"/>
            <sortable::List name="done" label="Done" class="done" accepts node_ref=done/>
            <DropZone label="Bin" class="bin" accepts on_drop=|_: &'static str| ()>"Bin"</DropZone>
        </Board>
        <p role="status">{said}</p>
    }
}
