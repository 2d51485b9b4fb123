//! A sidebar whose order follows its user from one device to another.

mod store;

use leptos::prelude::*;
use leptos_sortable::{Handle, RowMenu, Sortable, Status, store::LocalStore, use_async_order};
pub use store::StoredOrder;
use store::{ServerStore, load_order};

use crate::page_user;

#[derive(Clone)]
struct Panel {
    id: &'static str,
    title: &'static str,
}

const PANELS: [Panel; 8] = [
    Panel { id: "inbox", title: "Inbox" },
    Panel { id: "calendar", title: "Calendar" },
    Panel { id: "notes", title: "Notes" },
    Panel { id: "contacts", title: "Contacts" },
    Panel { id: "deals", title: "Deals" },
    Panel { id: "files", title: "Files" },
    Panel { id: "reports", title: "Reports" },
    Panel { id: "settings", title: "Settings" },
];

#[component]
pub fn SidebarPage() -> impl IntoView {
    let user = StoredValue::new(page_user());
    let stored = Resource::new_blocking(move || user.get_value(), load_order);
    let sidebar = move || {
        Suspend::new(async move {
            view! { <Sidebar user=user.get_value() stored=stored.await.ok()/> }
        })
    };
    view! {
        <main>
            <h1>{format!("Sidebar of {}", user.get_value())}</h1>
            <p>
                "The order is saved for each user. This example has no passwords: "
                "anyone who types a name can see and change that user's order."
            </p>
            <form class="bar" action="/sidebar">
                <label for="user">"User"</label>
                <input id="user" name="user" value=user.get_value() required maxlength="64"
                    pattern=r"[\p{L}\p{M}\p{N}\u200c\u200d\-]+" title="Letters, digits and hyphens"/>
                <button>"Switch"</button>
            </form>
            <Suspense>{sidebar}</Suspense>
            <p><a href=format!("/?user={}", user.get_value())>"Today's tasks"</a></p>
        </main>
    }
}

/// `stored` is `None` if the server could not read the database. The browser then tries again.
#[component]
fn Sidebar(user: String, stored: Option<StoredOrder>) -> impl IntoView {
    // A name for each user, so that two who share a browser never get each other's moves.
    let copy = LocalStore::new(format!("sidebar/{user}"));
    let mut order = use_async_order(ServerStore { user });
    if let Some(stored) = stored {
        order = order.preloaded(stored.text);
    }
    let order = order.local_copy(copy);
    let status = order.status();
    view! {
        <Sortable items=PANELS.to_vec() key=|panel| panel.id label="Panels" order let:panel>
            <Handle/> <span>{panel.title}</span> <RowMenu/>
        </Sortable>
        <div class="bar">
            <span role="status" id="status">{move || describe(status.get())}</span>
            <button on:click=move |_| order.sync()>"Sync now"</button>
        </div>
    }
}

fn describe(status: Status) -> String {
    match status {
        Status::Saved => "Saved".into(),
        Status::Saving => "Saving…".into(),
        Status::Failed(error) => format!("Not saved: {error}"),
        _ => "Loading…".into(),
    }
}
