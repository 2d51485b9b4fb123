//! Panels from three plug-ins, in two sidebars. They move, fold, hide and resize.

use leptos::prelude::*;
use leptos_sortable::{order::Layout, *};

use crate::content::{chart, facts, search};
use crate::saved::keep;

const SIDES: &[&str] = &["left", "right"];
const GROUPS: [(&str, &str); 3] = [("mail", "Mail"), ("crm", "CRM"), ("notes", "Notes")];

#[derive(Clone, Copy)]
struct Panel {
    group: &'static str,
    id: &'static str,
    title: &'static str,
    hint: f64,
    side: &'static str,
    body: fn() -> AnyView,
}

const MAIL: &[(&str, &str)] = &[
    ("Your invoice is ready", "9:41"),
    ("Release checklist", "8:05"),
    ("Lunch on Friday?", "Mon"),
];
const DEALS_WON: [u32; 12] = [12, 17, 14, 21, 19, 26, 23, 18, 28, 33, 30, 40];

const PANELS: [Panel; 7] = [
    Panel {
        group: "mail",
        id: "inbox",
        title: "Inbox",
        hint: 1.0,
        side: "left",
        body: || resizable(|| search("Search the inbox", MAIL)),
    },
    Panel {
        group: "mail",
        id: "drafts",
        title: "Drafts",
        hint: 2.0,
        side: "left",
        body: || facts(&[("Re: spring launch", "Tue")]),
    },
    Panel {
        group: "crm",
        id: "deals",
        title: "Deals",
        hint: 1.0,
        side: "left",
        body: || resizable(|| chart("Deals won each month, up from 12 to 40", DEALS_WON)),
    },
    Panel {
        group: "notes",
        id: "scratchpad",
        title: "Scratchpad",
        hint: 1.0,
        side: "left",
        body: || {
            view! { <input type="text" aria-label="Note" placeholder="Type here, then move me"/> }
                .into_any()
        },
    },
    Panel {
        group: "notes",
        id: "timer",
        title: "Timer",
        hint: 2.0,
        side: "left",
        body: || view! { <iframe title="Focus timer" src="timer.html"/> }.into_any(),
    },
    Panel {
        group: "crm",
        id: "calls",
        title: "Calls",
        hint: 2.0,
        side: "right",
        body: || resizable(|| facts(&[("Renewal review", "11:00"), ("Onboarding", "15:30")])),
    },
    Panel {
        group: "mail",
        id: "starred",
        title: "Starred",
        hint: 1.5,
        side: "left",
        body: || facts(&[("Travel details", "Mon")]),
    },
];

fn resizable(content: fn() -> AnyView) -> AnyView {
    view! { <Resizable min=32 max=400>{content()}</Resizable> }.into_any()
}

/// The ids of these panels.
fn ids(names: &[&str]) -> Vec<ItemId> {
    let panels = names.iter().filter_map(|name| PANELS.iter().find(|panel| panel.id == *name));
    panels.map(|panel| ItemId::grouped(panel.group, panel.id)).collect()
}

fn presets() -> [(&'static str, Layout); 2] {
    let writing = Layout::new()
        .list("left", ids(&["drafts", "scratchpad", "inbox", "deals"]))
        .list("right", ids(&["timer", "calls"]))
        .folded(ids(&["inbox", "calls"]))
        .hidden(ids(&["deals"]));
    let review = Layout::new()
        .list("left", ids(&["inbox", "drafts", "scratchpad", "timer"]))
        .list("right", ids(&["deals", "calls"]))
        .hidden(ids(&["scratchpad", "timer"]));
    [("Writing", writing), ("Review", review)]
}

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<ItemId>) + Send + Sync + 'static,
) -> impl IntoView {
    let off = RwSignal::new(vec!["starred".to_owned()]);
    let failure = keep("sidebar.off", move || off.get(), move |new| off.set(new));
    let panels = move || {
        PANELS
            .into_iter()
            .filter(|panel| !off.read().iter().any(|off| off == panel.group || off == panel.id))
            .collect::<Vec<_>>()
    };
    let switch = move |(name, label): (&'static str, &'static str)| {
        let toggle = move |event| {
            if event_target_checked(&event) {
                off.write().retain(|off| off != name)
            } else {
                off.write().push(name.into())
            }
        };
        view! {
            <label><input type="checkbox" prop:checked=move || off.read().iter().all(|off| off != name) on:change=toggle/>{label}</label>
        }
    };
    let preset = move |(name, layout): (&'static str, Layout)| {
        view! { <button on:click=move |_| _ = order.update(|order| order.apply(&layout))>{name}</button> }
    };
    let row = |panel: Panel| {
        view! {
            <Collapsible remember=true>
                <RowHeader>
                    <Handle/> <CollapseTrigger/> <RowTitle>{panel.title}</RowTitle>
                    <span class=format!("badge {}", panel.group)>{panel.group}</span>
                    <RowMenu><MenuAction action=RowAction::HIDE/></RowMenu>
                </RowHeader>
                <CollapseContent>{(panel.body)()}</CollapseContent>
            </Collapsible>
        }
    };
    view! {
        {failure}
        <Board items=panels key=|panel| ItemId::grouped(panel.group, panel.id) hint=|panel| panel.hint
            lists=SIDES.to_vec() list_of=|panel| panel.side order control
            item_label=|panel| panel.title.to_owned() hideable=|panel| panel.id != "calls"
            on_change row>
            <div class="card workspace">
                <header><h2>"Workspace"</h2> <CustomizeMenu control/></header>
                <List name="left" label="Left sidebar" empty=|| "Drop a panel here"/>
                <article>
                    <h3>"Plug-ins"</h3>
                    <p class="muted">"Switch one off and on: its panels come back to where you put them."</p>
                    <fieldset><legend class="caption">"Installed"</legend>{GROUPS.map(switch)}</fieldset>
                    <p class="muted">"A panel that is new to the app joins its group, and moves nothing else."</p>
                    {switch(("starred", "Add the Starred panel"))}
                    <p class="muted">"Customize brings hidden panels back. This app does not let Calls be hidden."</p>
                    <fieldset class="presets"><legend class="caption">"Presets"</legend>{presets().map(preset)}</fieldset>
                </article>
                <List name="right" label="Right sidebar" empty=|| "Drop a panel here"/>
            </div>
        </Board>
    }
}
