//! Items and changes in the forms that apps have them.

use std::{cell::Cell, rc::Rc};

use leptos::{prelude::*, task::spawn_local};
use leptos_sortable::{store::LocalStore, *};
use reactive_stores::Store;
use send_wrapper::SendWrapper;

/// The change goes there in a form's encoding, and back as JSON.
#[server(endpoint = "echo")]
async fn echo(change: Change<ItemId>) -> Result<Change<ItemId>, ServerFnError> {
    Ok(change)
}

#[component]
pub fn ServerFunction() -> impl IntoView {
    let answers = RwSignal::new(String::new());
    let on_change = move |change: Change<ItemId>| {
        spawn_local(async move {
            let answer = echo(change.clone()).await;
            let is_same = answer.as_ref() == Ok(&change);
            answers.write().push_str(&if is_same {
                "same ".into()
            } else {
                format!("{answer:?} ")
            });
        })
    };
    let items = [ItemId::new("a"), ItemId::grouped("g&[=]", "b"), ItemId::new("c")];
    view! {
        <Tree items key=ItemId::clone order=use_order(LocalStore::new("tree")) on_change let:item>
            <Handle/> {item.id().to_owned()} <RowMenu/>
        </Tree>
        <p role="status">{answers}</p>
    }
}

#[derive(Store)]
struct State {
    #[store(key: u32 = |task| task.id)]
    tasks: Vec<Task>,
}

#[derive(Store, Clone)]
struct Task {
    id: u32,
    title: String,
}

#[component]
pub fn KeyedField() -> impl IntoView {
    let task = |id| Task { id, title: format!("Task {id}") };
    let state = Store::new(State { tasks: [1, 2, 3].map(task).into() });
    let remove = move |id| state.tasks().write().retain(|task| task.id != id);
    view! {
        <button on:click=move |_| state.tasks().write().push(task(9))>"Add"</button>
        <button on:click=move |_| remove(1)>"Remove"</button>
        <Sortable items=move || state.tasks().into_iter().collect() key=|task| task.key()
            item_label=|task| task.title().get() locked=|task| task.title().read().is_empty() on_end=|_, _| ()
            on_change=move |change| change.apply(&mut state.tasks().write(), |task| task.id) let:task>
            <Handle/>
            <input prop:value=move || task.title().get() on:input:target=move |event| task.title().set(event.target().value())/>
            <RowMenu><MenuItem on_select=move || remove(task.key())>"Delete"</MenuItem></RowMenu>
        </Sortable>
        <p role="status">{move || state.tasks().read().iter().map(|task| task.title.clone()).collect::<Vec<_>>().join(", ")}</p>
    }
}

#[derive(Clone)]
struct Counter {
    name: &'static str,
    count: Rc<Cell<u32>>,
}

#[component]
pub fn NotSend() -> impl IntoView {
    let counters = RwSignal::new_local(
        ["a", "b", "c"].map(|name| Counter { name, count: Rc::default() }).to_vec(),
    );
    let row = |counter: SendWrapper<Counter>| {
        let (name, shown) = (counter.name, RwSignal::new(0));
        let count = move |_| {
            counter.count.set(counter.count.get() + 1);
            shown.set(counter.count.get());
        };
        view! { <Handle/> <button on:click=count>{name} " " {shown}</button> }
    };
    view! {
        <Sortable items=move || counters.get().into_iter().map(SendWrapper::new).collect() key=|counter| counter.name
            order=use_order(LocalStore::new("counters")) children=row/>
    }
}
