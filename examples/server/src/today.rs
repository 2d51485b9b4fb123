//! A list of tasks whose keys the server makes.

use leptos::prelude::*;
use leptos_sortable::{Change, Handle, RowMenu, Sortable};
use serde::{Deserialize, Serialize};

use crate::{
    page_user,
    synced::{Rows, Synced},
};

#[derive(Clone, Serialize, Deserialize)]
pub struct Task {
    pub id: i64,
    pub title: String,
    pub key: String,
}

/// All that the server needs of a change, since the page shows the whole list. `before: None` is the end of the list.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Move {
    pub item: i64,
    pub before: Option<i64>,
}

/// What the server has loaded for the page.
#[derive(Clone)]
pub struct Loaded(pub Vec<Task>);

#[component]
pub fn TodayPage() -> impl IntoView {
    let user = page_user();
    let loaded = use_context::<Loaded>().map(|loaded| loaded.0).unwrap_or_default();
    // The browser takes the server's value, so this never runs there.
    let tasks = Resource::new(|| (), move |()| std::future::ready(loaded.clone()));
    view! {
        <main>
            <h1>{format!("Today's tasks of {user}")}</h1>
            <p>"The order is in a database. Open this page in another browser to find it there too."</p>
            <p><a href=format!("/sidebar?user={user}")>"A sidebar that is saved for each user"</a></p>
            <p><a href=format!("/board?user={user}")>"A board that shows a page of each column"</a></p>
            <Suspense>{move || {
                let user = user.clone();
                Suspend::new(async move { view! { <Tasks tasks=tasks.await user/> } })
            }}</Suspense>
        </main>
    }
}

impl Rows for Vec<Task> {
    fn apply(&mut self, change: &Change<i64>) {
        change.apply(self, |task| task.id);
    }

    fn title(&self, id: i64) -> Option<&str> {
        Some(&self.iter().find(|task| task.id == id)?.title)
    }

    fn url(&self, user: &str) -> String {
        format!("/api/lists/today?user={user}")
    }
}

#[component]
fn Tasks(tasks: Vec<Task>, user: String) -> impl IntoView {
    let tasks = Synced::new(tasks, "/api/lists/today/moves", user);
    view! {
        <Sortable items=move || tasks.shown() key=|task| task.id label="Tasks" on_change=move |change| tasks.save(change) let:task>
            <Handle/> <span>{task.title}</span> <RowMenu/>
        </Sortable>
        {tasks.status()}
    }
}
