use gloo_timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos_sortable::*;

/// Id, title and parent.
type Section = (&'static str, &'static str, Option<&'static str>);

const SECTIONS: [Section; 10] = [
    ("start", "Getting started", None),
    ("install", "Installing", Some("start")),
    ("first-list", "Your first list", Some("start")),
    ("guides", "Guides", None),
    ("saving", "Saving the order", Some("guides")),
    ("browser", "In the browser", Some("saving")),
    ("database", "In a database", Some("saving")),
    ("styling", "Styling", Some("guides")),
    ("reference", "Reference", None),
    ("changes", "Changes", None),
];

/// These are loaded once their branch is open.
const RELEASES: [Section; 2] = [
    ("latest", "Latest release", Some("changes")),
    ("earlier", "Earlier releases", Some("changes")),
];

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<&'static str>) + Send + Sync + 'static,
) -> impl IntoView {
    let has_releases = RwSignal::new(false);
    let load_children = move |_: Section| async move {
        // An app would ask its server here.
        TimeoutFuture::new(600).await;
        has_releases.set(true);
        Ok::<(), String>(())
    };
    let sections = move || {
        let releases = RELEASES.into_iter().filter(|_| has_releases.get());
        SECTIONS.into_iter().chain(releases).collect::<Vec<_>>()
    };
    // It fails only for a section that has gone.
    let reset = move |id: &str| _ = order.update(|order| order.reset_subtree(id));
    let query = RwSignal::new(String::new());
    // A search loads no branch, so an app would ask its server for the matches here.
    Effect::watch(move || query.track(), move |(), _, _| has_releases.set(true), false);
    let search = move |section: &Section| {
        let query = query.read().trim().to_lowercase();
        (!query.is_empty()).then(|| section.1.to_lowercase().contains(&query))
    };
    view! {
        <div class="card">
            <div class="finder">
                <input type="search" aria-label="Search the outline" placeholder="Search" bind:value=query/>
                <button on:click=move |_| control.open_all()>"Open all"</button>
                <button on:click=move |_| control.close_all()>"Close all"</button>
            </div>
            <Tree items=sections key=|section| section.0 parent=|section| section.2 label="Outline" selectable=true
                remember_open=true has_children=|section| section.0 == "changes" load_children
                search empty=|| "Nothing matches." order control on_change class="outline" let:section>
                <Handle/> <CollapseTrigger/>
                <code>{move || order.with(|order| order.outline_number(section.0))}</code>
                <RowTitle>{section.1}</RowTitle>
                <RowMenu><MenuItem on_select=move || reset(section.0)>"Reset this branch"</MenuItem></RowMenu>
            </Tree>
        </div>
    }
}
