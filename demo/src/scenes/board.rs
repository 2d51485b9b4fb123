//! Cards in columns that are sortable themselves, with a palette and a bin.

use leptos::prelude::*;
use leptos_sortable::*;
use serde::{Deserialize, Serialize};

use crate::saved::{keep_items, new_id};

const COLUMNS: [(&str, &str); 4] =
    [("backlog", "Backlog"), ("doing", "Doing"), ("review", "Review"), ("done", "Done")];
const LISTS: &[&str] = &["backlog", "doing", "review", "done", "templates"];
const REVIEW_LIMIT: usize = 2;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Card {
    id: String,
    title: String,
    column: String,
}

fn card([id, title, column]: [&str; 3]) -> Card {
    Card { id: id.into(), title: title.into(), column: column.into() }
}

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<String>) + Send + Sync + 'static,
) -> impl IntoView {
    let cards = [
        ["search", "Search by tag", "backlog"],
        ["export", "Export to CSV", "backlog"],
        ["offline", "Work offline", "backlog"],
        ["shortcuts", "List the shortcuts", "backlog"],
        ["themes", "Dark theme", "doing"],
        ["invites", "Invite by link", "doing"],
        ["billing", "Yearly billing", "review"],
        ["new-task", "Task", "templates"],
        ["new-bug", "Bug", "templates"],
    ];
    let list =
        use_list(cards.map(card).into(), |card: &Card| card.id.clone()).with_duplicate(|old| {
            card([&new_id("card"), &format!("New {}", old.title.to_lowercase()), "backlog"])
        });
    let failure = keep_items("board.cards", list, |card| card.id.clone());
    view! {
        {failure}
        <Board list order control lists=LISTS.to_vec() list_of=|card| card.column.clone() selectable=true
            can_drop={|drop| drop.to_list.name() != "review" || drop.total <= REVIEW_LIMIT}
            on_copy=move |change| list.duplicate(&change.item).ok()?
            on_change
            row=|card| view! { <Handle/> <span class="task">{card.title}</span> <RowMenu/> }>
            <div class="tray">
                <span class="caption">"Drag in a new"</span>
                <List name="templates" label="Templates" palette=true orientation=Orientation::Horizontal/>
                <DropZone label="Bin" on_drop=move |id: String| drop(list.remove(&id))>"Bin"</DropZone>
            </div>
            <Sortable items=COLUMNS key=|column| column.0 order orientation=Orientation::Horizontal
                label="Columns" class="columns" let:column>
                <RowHeader>
                    <Handle/> <RowTitle>{column.1}</RowTitle>
                    <span class="badge">{move || order.with(|order| order.len(column.0))}</span>
                    <RowMenu/>
                </RowHeader>
                <List name=column.0 label=column.1 empty=|| "No cards"/>
            </Sortable>
        </Board>
    }
}
