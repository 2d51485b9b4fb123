//! A board whose columns are shown a page at a time. The database has each card's column and key.

use leptos::prelude::*;
use leptos_sortable::{Board, Change, Handle, List, RowMenu};
use serde::{Deserialize, Serialize};

use crate::{
    page_user,
    synced::{Rows, Synced},
};

/// Each column's name in the database, and its label.
pub const COLUMNS: [(&str, &str); 3] = [("todo", "To do"), ("doing", "Doing"), ("done", "Done")];

#[derive(Clone, Serialize, Deserialize)]
pub struct Card {
    pub id: i64,
    pub title: String,
    pub status: String,
}

/// One page of each column.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Pages {
    pub cards: Vec<Card>,
    /// These are by column, and count from 0.
    pub shown: [i64; 3],
    pub last: [i64; 3],
    /// The page that the user has turned to, until it has been read.
    #[serde(skip)]
    pub wanted: [Option<i64>; 3],
}

impl Rows for Pages {
    fn apply(&mut self, change: &Change<i64>) {
        change.apply(&mut self.cards, |card| card.id);
        if let Some(card) = self.cards.iter_mut().find(|card| card.id == change.item) {
            card.status = change.to_list.name().into();
        }
    }

    fn title(&self, id: i64) -> Option<&str> {
        Some(&self.cards.iter().find(|card| card.id == id)?.title)
    }

    /// A page grows by the cards that are dropped on it, so that none of them is pushed out of sight.
    fn url(&self, user: &str) -> String {
        let query = |(column, (name, _)): (usize, (&str, &str))| match self.wanted[column] {
            Some(page) => format!("&{name}={page}"),
            None => {
                let size = self.cards.iter().filter(|card| card.status == name).count();
                format!("&{name}={}&{name}_size={size}", self.shown[column])
            }
        };
        format!("/api/board?user={user}")
            + &COLUMNS.into_iter().enumerate().map(query).collect::<String>()
    }
}

#[component]
pub fn BoardPage() -> impl IntoView {
    let user = page_user();
    let first = SharedValue::new(expect_context::<Pages>).into_inner();
    let (title, home) = (format!("Board of {user}"), format!("/?user={user}"));
    let pages = Synced::new(first, "/api/board/moves", user);
    view! {
        <main class="wide">
            <h1>{title}</h1>
            <p><a href=home>"Today's tasks"</a></p>
            <Board items=move || pages.shown().cards key=|card| card.id lists=COLUMNS.map(|column| column.0)
                list_of=|card| card.status.clone() on_change=move |change| pages.save(change)
                row=|card| view! { <Handle/> <span>{card.title}</span> <RowMenu/> }>
                <div class="columns">{[0, 1, 2].map(|column| view! { <Column column pages/> })}</div>
            </Board>
            {pages.status()}
        </main>
    }
}

#[component]
fn Column(column: usize, pages: Synced<Pages>) -> impl IntoView {
    let (name, label) = COLUMNS[column];
    let numbers = move || {
        let Pages { shown, last, .. } = pages.shown();
        (shown[column], last[column])
    };
    let turn = move |step: i64| {
        let (shown, last) = numbers();
        pages.read_again(|pages| pages.wanted[column] = Some((shown + step).clamp(0, last)));
    };
    view! {
        <section aria-label=label>
            <h2>{label}</h2>
            <List name label attr:id=name/>
            <div class="bar">
                <button on:click=move |_| turn(-1)>"Previous"</button>
                <span>{move || format!("{} of {}", numbers().0 + 1, numbers().1 + 1)}</span>
                <button on:click=move |_| turn(1)>"Next"</button>
            </div>
        </section>
    }
}
