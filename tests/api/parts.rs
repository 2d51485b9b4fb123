//! Each `#[component]` part, with only the props that it requires and then with all of them.

use leptos::prelude::*;
use leptos_sortable::{
    AddButton, CollapseContent, CollapseTrigger, Collapsible, Control, CustomizeMenu, DropZone,
    Handle, List, ListId, MenuAction, MenuItem, MenuSeparator, Orientation, Resizable, RowAction,
    RowButton, RowHeader, RowMenu, RowTitle, RowToolbar, UseList,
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
    }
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
