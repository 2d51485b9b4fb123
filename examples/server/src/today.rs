//! A list of tasks whose keys the server makes.

use std::collections::VecDeque;

use leptos::{prelude::*, task::spawn_local, web_sys::AbortSignal};
use leptos_sortable::{Change, Handle, RowMenu, Sortable};
use serde::{Deserialize, Serialize};

use crate::page_user;

const TIMEOUT_MS: u32 = 10_000;

#[derive(Clone, Serialize, Deserialize)]
pub struct Task {
    pub id: i64,
    pub title: String,
    pub key: String,
}

/// All that the client sends. `before: None` is the end of the list.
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
    let loaded = use_context::<Loaded>().map(|loaded| loaded.0).unwrap_or_default();
    // The browser takes the server's value, so this never runs there.
    let tasks = Resource::new(|| (), move |()| std::future::ready(loaded.clone()));
    view! {
        <main>
            <h1>"Today"</h1>
            <p>"The order is in a database. Open this page in another browser to find it there too."</p>
            <p><a href=format!("/sidebar?user={}", page_user())>"A sidebar that is saved for each user"</a></p>
            <Suspense>{move || Suspend::new(async move { view! { <Tasks tasks=tasks.await/> } })}</Suspense>
        </main>
    }
}

#[component]
fn Tasks(tasks: Vec<Task>) -> impl IntoView {
    let confirmed = RwSignal::new(tasks);
    let pending = RwSignal::new(VecDeque::<Change<i64>>::new());
    let message = RwSignal::new(String::new());

    // A move shows at once, and rolls back by leaving `pending` without entering `confirmed`.
    let shown = move || {
        let mut tasks = confirmed.get();
        pending.read().iter().for_each(|change| change.apply(&mut tasks, |task| task.id));
        tasks
    };
    // One at a time, so that the server sees the moves in the order that the user made them.
    let send_all = move || async move {
        while let Some(change) =
            pending.try_with_untracked(|pending| pending.front().cloned()).flatten()
        {
            match send(Move { item: change.item, before: change.before }).await {
                Ok(()) => confirmed.update(|tasks| change.apply(tasks, |task| task.id)),
                Err(cause) => message.set(format!("That move was not saved: {cause}")),
            }
            pending.update(|pending| drop(pending.pop_front()));
        }
    };
    let on_change = move |change| {
        message.set(String::new());
        pending.write().push_back(change);
        if pending.read_untracked().len() == 1 {
            spawn_local(send_all());
        }
    };
    view! {
        <Sortable items=shown key=|task| task.id label="Tasks" on_change let:task>
            <Handle/> <span>{task.title}</span> <RowMenu/>
        </Sortable>
        <p role="alert">{message}</p>
    }
}

async fn send(request: Move) -> Result<(), String> {
    let url = format!("/api/lists/today/moves{}", location().search().unwrap_or_default());
    let timeout = AbortSignal::timeout_with_u32(TIMEOUT_MS);
    let post = gloo_net::http::Request::post(&url).abort_signal(Some(&timeout));
    let response = match post.json(&request).map_err(|error| error.to_string())?.send().await {
        Ok(response) => response,
        Err(_) if timeout.aborted() => return Err("the server did not answer in time".into()),
        Err(_) => return Err("the server could not be reached".into()),
    };
    // The server gives its causes as plain text. A page, or nothing, comes from someone else.
    let is_plain =
        response.headers().get("content-type").is_some_and(|it| it.contains("text/plain"));
    match (response.status(), response.text().await.unwrap_or_default()) {
        (204, _) => Ok(()),
        (_, cause) if is_plain && !cause.is_empty() => Err(cause),
        (status, _) => Err(format!(
            "a gateway or a sign-in page answered in the server's place (status {status})"
        )),
    }
}
