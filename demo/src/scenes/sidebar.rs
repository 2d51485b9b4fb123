//! Panels from three plug-ins, in two sidebars.

use leptos::prelude::*;
use leptos_sortable::*;

use crate::frame::{Demo, Frame};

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

fn facts<const N: usize>(facts: [(&'static str, &'static str); N]) -> AnyView {
    facts.map(|(name, value)| view! { <p class="fact"><span>{name}</span> <small>{value}</small></p> }).into_any()
}

const PANELS: [Panel; 7] = [
    Panel {
        group: "mail",
        id: "inbox",
        title: "Inbox",
        hint: 1.0,
        side: "left",
        body: || facts([("Your invoice is ready", "9:41"), ("Release checklist", "8:05")]),
    },
    Panel {
        group: "mail",
        id: "drafts",
        title: "Drafts",
        hint: 2.0,
        side: "left",
        body: || facts([("Re: spring launch", "Tue")]),
    },
    Panel {
        group: "crm",
        id: "deals",
        title: "Deals",
        hint: 1.0,
        side: "left",
        body: || facts([("Open", "12"), ("Won this month", "4")]),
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
        body: || facts([("Renewal review", "11:00"), ("Onboarding", "15:30")]),
    },
    Panel {
        group: "mail",
        id: "starred",
        title: "Starred",
        hint: 1.5,
        side: "left",
        body: || facts([("Travel details", "Mon")]),
    },
];

pub fn scene() -> impl IntoView {
    let demo = Demo::new("sidebar");
    let off = RwSignal::new(vec!["starred"]);
    let panels = move || {
        PANELS
            .into_iter()
            .filter(|panel| !off.read().iter().any(|&off| off == panel.group || off == panel.id))
            .collect::<Vec<_>>()
    };
    let switch = move |(name, label): (&'static str, &'static str)| {
        let toggle = move |event| {
            if event_target_checked(&event) {
                off.write().retain(|&off| off != name)
            } else {
                off.write().push(name)
            }
        };
        view! {
            <label><input type="checkbox" prop:checked=move || !off.read().contains(&name) on:change=toggle/>{label}</label>
        }
    };
    let row = |panel: Panel| {
        view! {
            <RowHeader>
                <Handle/> <RowTitle>{panel.title}</RowTitle>
                <span class=format!("badge {}", panel.group)>{panel.group}</span> <RowMenu/>
            </RowHeader>
            <div data-sortable-content>{(panel.body)()}</div>
        }
    };
    view! {
        <Frame demo lists=SIDES title="Sidebar panels"
            hint="Drag a panel by its handle, or press Space on it, or use its menu. Then reload the page.">
            <Board items=panels key=|panel| ItemId::grouped(panel.group, panel.id) hint=|panel| panel.hint
                lists=SIDES.to_vec() list_of=|panel| panel.side order=demo.order
                on_change=move |change| demo.log(change) row>
                <div class="card workspace">
                    <List name="left" label="Left sidebar" empty=|| "Drop a panel here"/>
                    <article>
                        <h2>"Plug-ins"</h2>
                        <p class="muted">"Switch one off and on: its panels come back to where you put them."</p>
                        <fieldset><legend class="caption">"Installed"</legend>{GROUPS.map(switch)}</fieldset>
                        <p class="muted">"A panel that is new to the app joins its group, and moves nothing else."</p>
                        {switch(("starred", "Add the Starred panel"))}
                    </article>
                    <List name="right" label="Right sidebar" empty=|| "Drop a panel here"/>
                </div>
            </Board>
        </Frame>
    }
}
