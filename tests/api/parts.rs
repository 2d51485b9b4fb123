//! Each `#[component]` part, with only the props that it requires and then with all of them.

use leptos::prelude::*;
use leptos_sortable::{
    AddButton, CollapseContent, CollapseTrigger, Collapsible, Control, CustomizeMenu, DropZone,
    Handle, List, ListId, MenuAction, MenuItem, MenuMoveTo, MenuSeparator, Orientation, Resizable,
    RowAction, RowButton, RowHeader, RowMenu, RowTitle, RowToolbar, UseList,
};

use crate::{Id, Task, any};

fn handle() -> impl IntoView {
    view! {
        <Handle />
        <Handle>"a"</Handle>
        <Handle children={any::<Children>()} />
    }
}

fn menu(action: RowAction) -> impl IntoView {
    view! {
        <RowMenu />
        <RowMenu icon=|| "a">"a"</RowMenu>
        <RowMenu icon={any::<ViewFn>()} children={any::<ChildrenFn>()} />
        <MenuAction action=action />
        <MenuItem on_select=|| ()>"a"</MenuItem>
        <MenuItem on_select=|| () disabled=true children={any::<Children>()} />
        <MenuSeparator />
    }
}

fn row_kit(action: RowAction, list: UseList<Task, Id>) -> impl IntoView {
    view! {
        <RowHeader children={any::<Children>()} />
        <RowTitle children={any::<Children>()} />
        <RowToolbar children={any::<Children>()} />
        <RowButton action=action />
        <RowButton action=action children={any::<Children>()} />
        <AddButton list=list />
        <AddButton list=list to="a">"a"</AddButton>
        <AddButton list=list to=ListId::MAIN children={any::<Children>()} />
    }
}

fn sidebar(control: Control) -> impl IntoView {
    view! {
        <CustomizeMenu control=control />
        <CustomizeMenu control=control children={any::<Children>()} />
        <Resizable children={any::<Children>()} />
        <Resizable min=1 max=2 orientation=Orientation::Horizontal>"a"</Resizable>
        <Collapsible remember=true>"a"</Collapsible>
        <MenuAction action=RowAction::HIDE />
        <MenuAction action=RowAction::SELECT />
    }
}

fn editor() -> impl IntoView {
    view! {
        <List name="a" label="a" fill=true />
        <List name="a" label="a" fill={any::<bool>()} />
        <List name="a" label="a" virtual_rows={any::<leptos_sortable::VirtualRows>()} />
        <leptos_sortable::Tree items=[1] key=|n| *n search={|_| any::<Option<bool>>()} let:n>{n}</leptos_sortable::Tree>
        <RowMenu context=true />
        <RowMenu context={any::<bool>()} />
        <CollapseContent lazy=true>"a"</CollapseContent>
        <leptos_sortable::Sortable items=[1] key=|n| *n fill={any::<bool>()} let:n>{n}</leptos_sortable::Sortable>
    }
}

fn control(control: Control, id: Id) {
    let _: [fn(Control); 5] = [
        Control::open_all,
        Control::close_all,
        Control::undo,
        Control::redo,
        Control::clear_history,
    ];
    let _: [fn(Control) -> bool; 3] = [Control::can_undo, Control::can_redo, Control::is_replaying];
    control.as_one_step(|| control.record(|| {}, || {}));
    let _: [(); 2] = [control.reveal(&id), control.focus("a")];
}

fn collapsible(open: RwSignal<bool>) -> impl IntoView {
    view! {
        <Collapsible children={any::<Children>()} />
        <Collapsible open=open default_open=false on_toggle=|_: bool| ()>"a"</Collapsible>
        <Collapsible open=true on_toggle={any::<Callback<(bool,)>>()}>"a"</Collapsible>
        <Collapsible open={any::<Signal<bool>>()}>"a"</Collapsible>
        <CollapseTrigger />
        <CollapseTrigger children={any::<Children>()} />
        <CollapseContent children={any::<Children>()} />
    }
}

fn board(kinds: &'static [&'static str], label: Signal<String>) -> impl IntoView {
    view! {
        <List name="a" label="a" />
        <List name={any::<String>()} label={any::<String>()} accepts=&["a"] empty=|| "a" />
        <List
            name=ListId::MAIN
            label=label
            accepts=kinds
            palette=true
            orientation=Orientation::Grid
            empty={any::<ViewFn>()}
        />
        <DropZone label="a" on_drop=|_: Id| () accepts=&["a"]>"a"</DropZone>
        <DropZone label=label on_drop=|_: Id| () accepts=kinds>"a"</DropZone>
        <DropZone label={any::<TextProp>()} on_drop=|_: Id| () children={any::<Children>()} />
    }
}

fn kinds(fixed: Option<&'static [&'static str]>, way: Option<Orientation>) -> impl IntoView {
    view! {
        <List name="a" label="a" accepts=&[] nostrip:orientation=way />
        <List name="a" label="a" nostrip:accepts=fixed />
        <List name="a" label="a" accepts=vec!["a"].leak() />
        <List name="a" label="a" accepts={any::<&'static Vec<&'static str>>()} />
        <List name="a" label="a" accepts=if any() { vec!["a"] } else { vec!["a", "b"] } />
        <List name="a" label="a" accepts={any::<Vec<String>>()} />
        <List name="a" label="a" accepts={any::<Signal<Vec<String>>>()} />
        <DropZone label="a" on_drop=|_: Id| () accepts=|| vec![any::<String>()]>"a"</DropZone>
        <List name="a" label="a" orientation={any::<Signal<Orientation>>()} node_ref=NodeRef::new() />
        <Resizable orientation={any::<Signal<Orientation>>()}>"a"</Resizable>
        <MenuItem on_select=|| () disabled={any::<Signal<bool>>()}>"a"</MenuItem>
        {MenuSeparator()}
    }
}

fn classes(action: RowAction, list: UseList<Task, Id>, control: Control) -> impl IntoView {
    view! {
        <Handle class={any::<Signal<String>>()} />
        <RowMenu class="a" moves=false />
        <MenuAction class="a" action />
        <MenuItem class="a" on_select=|| ()>"a"</MenuItem>
        <MenuMoveTo />
        <MenuMoveTo class="a" />
        <RowHeader class="a">"a"</RowHeader>
        <RowTitle class="a">"a"</RowTitle>
        <RowToolbar class="a">"a"</RowToolbar>
        <RowButton class="a" action />
        <AddButton class="a" list />
        <CustomizeMenu class="a" control />
        <Resizable class="a">"a"</Resizable>
        <CollapseTrigger class="a" />
        <CollapseContent class="a">"a"</CollapseContent>
        <List class="a" name="a" label="a" />
        <DropZone class="a" label="a" on_drop=|_: Id| ()>"a"</DropZone>
    }
}
