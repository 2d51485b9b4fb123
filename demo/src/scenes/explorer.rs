//! Folders above files. A click or Enter opens a file, and its menu renames it in place. Rows go to Favourites or the bin,
//! and files come from the desktop.

use leptos::{ev::KeyboardEvent, html::Input, prelude::*};
use leptos_sortable::*;

/// In the context, this adds that many files.
#[derive(Clone, Copy)]
pub struct MoreFiles(pub usize);

#[derive(Clone, PartialEq)]
struct Entry {
    id: String,
    name: String,
    parent: Option<String>,
}

impl Entry {
    /// A folder's path ends in a slash.
    fn at(path: &str) -> Self {
        let (parent, name) = path.trim_end_matches('/').rsplit_once('/').unwrap_or(("", path));
        let parent = (!parent.is_empty()).then(|| format!("{parent}/"));
        Self { id: path.into(), name: name.trim_end_matches('/').into(), parent }
    }

    fn is_folder(&self) -> bool {
        self.id.ends_with('/')
    }
}

const PATHS: &str = "Notes/ Notes/Ideas.md Notes/Journal/ Notes/Journal/Monday.md Photos/ \
    Photos/Beach.jpg Photos/Hills.jpg Projects/ Budget.csv Readme.md";

fn sorted(mut entries: Vec<Entry>) -> Vec<Entry> {
    entries.sort_by_cached_key(|entry| (!entry.is_folder(), entry.name.to_lowercase()));
    entries
}

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<String>) + Send + Sync + 'static,
) -> impl IntoView {
    let more = (0..use_context().map_or(0, |MoreFiles(count)| count)).map(|at| match at % 100 {
        0 => Entry::at(&format!("Projects/Batch {:04}/", at / 100)),
        file => Entry::at(&format!("Projects/Batch {:04}/File {file:02}.txt", at / 100)),
    });
    let list =
        use_list(sorted(PATHS.split(' ').map(Entry::at).chain(more).collect()), |it| it.id.clone());
    let (query, opened, renaming) =
        (RwSignal::new(String::new()), RwSignal::new(None), RwSignal::new(None));
    let search = move |entry: &Entry| {
        let query = query.read().trim().to_lowercase();
        (!query.is_empty()).then(|| entry.name.to_lowercase().contains(&query))
    };
    let on_activate = move |id: String| match id.ends_with('/') {
        true => control.set_open(&id, !control.is_open(&id)),
        false => opened.set(list.items().into_iter().find(|it| it.id == id).map(|it| it.name)),
    };
    let add_files = move |arrival: Arrival<String>| {
        let folder = arrival.parent.clone().unwrap_or_default();
        let new =
            arrival.files().into_iter().map(|file| Entry::at(&format!("{folder}{}", file.name())));
        let added = new.filter(|entry| list.push(entry.clone()).is_ok()).map(|it| it.id).collect();
        list.set(sorted(list.items()));
        added
    };
    // Lists that share an order have different ids.
    let favourites = use_list(Vec::new(), |entry: &Entry| format!("favourite:{}", entry.id));
    let add_favourites = move |arrival: Arrival<String>| {
        let (ids, mut entries) = (arrival.ids::<String>(), list.items());
        entries.retain(|entry| ids.contains(&entry.id));
        entries.into_iter().for_each(|entry| _ = favourites.push(entry));
        ids.iter().map(|id| format!("favourite:{id}")).collect()
    };
    let bin = move |id: String| _ = (list.remove(&id), favourites.remove(&id));
    let is_renaming = Selector::new(move || renaming.get());
    view! {
        <div class="card files">
            <div class="finder"><input type="search" aria-label="Search the files" placeholder="Search" bind:value=query/></div>
            <Tree list parent=|entry| entry.parent.clone() item_label=|entry| entry.name.clone() label="Files"
                presorted=true selectable=true single_tab_stop=true remember_open=true virtual_rows=VirtualRows::fixed(36.0)
                can_drop=|drop| drop.to_list.parent().is_none_or(|parent| parent.id().ends_with('/'))
                kind=|_| "entry" accepts=["Files"] on_receive=add_files
                search empty=|| "Nothing matches." on_activate order control on_change class="explorer" let:entry>
                <Line list control renaming is_renaming=is_renaming.clone() entry/>
            </Tree>
            <aside aria-label="Shortcuts">
                <h2>"Favourites"</h2>
                <Sortable list=favourites order label="Favourites" kind=|_| "favourite" accepts=["entry"]
                    on_receive=add_favourites empty=|| "Drop a row here." let:entry>
                    <RowTitle>{entry.name}</RowTitle> <RowMenu/>
                </Sortable>
                <DropZone label="Bin" accepts=["entry", "favourite"] on_drop=bin>"Bin"</DropZone>
            </aside>
            <p class="muted" role="status">{move || opened.get().map_or("No file is open.".into(), |name| format!("{name} is open."))}</p>
        </div>
    }
}

#[component]
fn Line(
    list: UseList<Entry, String>,
    control: Control,
    renaming: RwSignal<Option<String>>,
    is_renaming: Selector<Option<String>>,
    entry: Entry,
) -> impl IntoView {
    let (is_folder, id, entry) =
        (entry.is_folder(), StoredValue::new(entry.id.clone()), use_item(entry));
    let field = move || {
        let input = NodeRef::<Input>::new();
        input.on_load(|input| {
            request_animation_frame(move || (_ = input.focus(), input.select()).1)
        });
        let on_key = move |event: KeyboardEvent| {
            let name = event_target_value(&event).trim().to_owned();
            if event.key() == "Enter" && !name.is_empty() {
                _ = list.update(&id.get_value(), |entry| entry.name = name);
                list.set(sorted(list.items()));
            } else if event.key() != "Escape" {
                return;
            }
            control.focus(&id.get_value());
            renaming.set(None);
        };
        view! {
            <input type="text" aria-label="Name" node_ref=input value=entry.get_untracked().name
                on:keydown=on_key on:blur=move |_| _ = renaming.try_set(None)/>
        }
    };
    view! {
        <CollapseTrigger/> <span class="icon" class:folder=is_folder/>
        <Show when=move || !is_renaming.selected(&Some(id.get_value())) fallback=field>
            <RowTitle>{move || entry.get().name}</RowTitle>
        </Show>
        <RowMenu context=true>
            <MenuItem on_select=move || renaming.set(Some(id.get_value()))>"Rename"</MenuItem>
            <MenuAction action=RowAction::REMOVE/>
        </RowMenu>
    }
}
