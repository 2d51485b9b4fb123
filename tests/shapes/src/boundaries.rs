//! Each kind of list beside a `<For>`, all under the same boundaries and with the same resources.

use leptos::prelude::*;
use leptos_router::hooks::use_query_map;
use leptos_sortable::{store::LocalStore, *};

use crate::resources::letters;

#[server(endpoint = "note")]
async fn load_note() -> Result<String, ServerFnError> {
    tokio::time::sleep(std::time::Duration::from_millis(1)).await;
    Ok("noted".into())
}

#[derive(Clone, Copy)]
struct Data {
    letters: Resource<Vec<String>>,
    /// Only the row `d` reads it.
    note: Resource<String>,
}

impl Data {
    fn items(self) -> impl Fn() -> Vec<String> + Send + Sync {
        move || self.letters.get().unwrap_or_default()
    }

    /// The row `e` fails.
    fn content(self, name: String) -> impl IntoView {
        let note = (name == "d").then_some(move || self.note.get());
        let checked = if name == "e" { Err(std::fmt::Error) } else { Ok(name) };
        view! { <span>{checked} {note}</span> <input/> }
    }

    fn own_markup(self, name: &'static str) -> impl IntoView {
        use_sortable(self.items(), String::clone)
            .order(use_order(LocalStore::new(name)))
            .rows(move |name| view! { <div><Handle/> {self.content(name)}</div> })
    }
}

/// `?count=3&transition`: how many letters there are at first, and which boundary waits for them.
#[component]
pub fn Page() -> impl IntoView {
    let query = use_query_map().get_untracked();
    let count = RwSignal::new(query.get("count").and_then(|it| it.parse().ok()).unwrap_or(3));
    let has_d = Memo::new(move |_| count.get() > 3);
    let data = Data {
        letters: Resource::new(
            move || count.get(),
            |count| async move { letters(count).await.unwrap_or_default() },
        ),
        note: Resource::new(
            move || has_d.get(),
            |_| async { load_note().await.unwrap_or_default() },
        ),
    };
    let is_transition = query.get("transition").is_some();
    let order = |name| use_order(LocalStore::new(name));
    let row = move |name| view! { <Handle/> {data.content(name)} };
    let made_outside = data.own_markup("outside");
    view! {
        <style>"section { display: inline-block; vertical-align: top } input { width: 3em }"</style>
        <button on:click=move |_| *count.write() += 1>"More"</button>
        <button on:click=move |_| *count.write() -= 1>"Fewer"</button>
        <Bounded id="for" is_transition>
            <div><For each=data.items() key=String::clone let:name><div>{data.content(name)}</div></For></div>
        </Bounded>
        <Bounded id="sortable" is_transition>
            <Sortable items=data.items() key=String::clone order=order("sortable") children=row/>
        </Bounded>
        <Bounded id="board" is_transition>
            <Board items=data.items() key=String::clone order=order("board") lists=["all", "none"] row>
                <List name="all" label="All"/> <List name="none" label="None"/>
            </Board>
        </Bounded>
        <Bounded id="tree" is_transition>
            <Tree items=data.items() key=String::clone order=order("tree") children=row/>
        </Bounded>
        <Bounded id="hook" is_transition><div>{data.own_markup("hook")}</div></Bounded>
        <Bounded id="bare" is_transition>{data.own_markup("bare")}</Bounded>
        <Bounded id="outside" is_transition><div>{made_outside}</div></Bounded>
    }
}

#[component]
fn Bounded(id: &'static str, is_transition: bool, children: Children) -> impl IntoView {
    let is_pending = RwSignal::new(false);
    // On a server with several threads, Leptos may set it after the page has gone.
    let set_pending = is_browser().then_some(is_pending);
    let (checked, fallback) = (
        || view! { <ErrorBoundary fallback=|_| view! { <span>"Failed"</span> }>{children()}</ErrorBoundary> },
        || view! { <span>"Loading"</span> },
    );
    let bounded = if is_transition {
        view! { <Transition fallback nostrip:set_pending=set_pending>{checked()}</Transition> }
            .into_any()
    } else {
        view! { <Suspense fallback>{checked()}</Suspense> }.into_any()
    };
    view! { <section id=id aria-busy=move || is_pending.get().then_some("true")>{bounded}</section> }
}

/// Two boundaries share an order, and each list starts with an item that the order has not met.
#[component]
pub fn SharedOrder() -> impl IntoView {
    let stored = r#"{"version":1,"clock":2,"items":[
        {"id":"x1","key":"1"},{"id":"y1","key":"2"},{"id":"y2","key":"3"},{"id":"x2","key":"4"}]}"#;
    let order = use_order(LocalStore::new("shared")).preloaded(Some(stored.into()));
    ["x", "y"].map(|stem| {
        let ids = move |_| async move {
            _ = load_note().await;
            (0..200).map(|number| format!("{stem}{number}")).collect::<Vec<_>>()
        };
        let items = Resource::new(|| (), ids);
        view! {
            <Suspense>
                <Sortable items=move || items.get().unwrap_or_default() key=String::clone order let:id>{id}</Sortable>
            </Suspense>
        }
    })
}

/// Lazy content that a resource opens, and content that it closes.
#[component]
pub fn Lazy() -> impl IntoView {
    let note = Resource::new(|| (), |()| async { load_note().await.unwrap_or_default() });
    let content = move |opens: bool| {
        view! {
            <Collapsible open=Signal::derive(move || note.get().is_some() == opens)>
                <CollapseContent lazy=true><p>{if opens { "Opened" } else { "Closed" }}</p></CollapseContent>
            </Collapsible>
        }
    };
    view! {
        <Suspense>{content(true)} {content(false)}</Suspense>
        <Sortable items=["last"] key=|name| *name let:name><Handle/> {name}</Sortable>
    }
}
