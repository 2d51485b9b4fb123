//! Every closure that the library takes, each noting what it finds of its owner.

use std::{any::Any, cell::RefCell};

use leptos::{context::Provider, prelude::*};
use leptos_sortable::{
    store::{AsyncStore, LocalStore, Store, StoreError},
    *,
};

/// The context around the lists. The page's own buttons are outside it.
#[derive(Clone)]
struct Around;

/// The context inside a row.
#[derive(Clone)]
struct InRow;

struct Call {
    closure: &'static str,
    has_context: bool,
    made: RwSignal<()>,
}

thread_local! {
    static CALLS: RefCell<Vec<Call>> = const { RefCell::new(Vec::new()) };
}

fn note_context<Context: Clone + 'static>(closure: &'static str) {
    let (has_context, made) = (use_context::<Context>().is_some(), RwSignal::new(()));
    CALLS.with_borrow_mut(|calls| calls.push(Call { closure, has_context, made }));
}

/// Notes a call, and returns `result`.
fn note<R>(closure: &'static str, result: R) -> R {
    note_context::<Around>(closure);
    result
}

/// A line for each call since the last report: its closure, and whether it found the context and
/// its signal still works.
fn report() -> String {
    let line = |Call { closure, has_context, made }| {
        format!("{closure} {has_context} {}\n", made.try_get_untracked().is_some())
    };
    CALLS.take().into_iter().map(line).collect()
}

struct NotingStore(LocalStore);

impl Store for NotingStore {
    fn get(&self) -> Result<Option<String>, StoreError> {
        note("get", self.0.get())
    }

    fn set(&self, text: &str) -> Result<(), StoreError> {
        note("set", self.0.set(text))
    }

    fn set_aside(&self, text: &str) -> Result<(), StoreError> {
        self.0.set_aside(text)
    }

    fn watch(&self, changed: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        self.0.watch(changed)
    }
}

impl AsyncStore for NotingStore {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        leptos::task::tick().await;
        note("slow_get", self.0.get())
    }

    async fn set(&self, text: String) -> Result<(), StoreError> {
        note("slow_set", self.0.set(&text))
    }
}

#[component]
pub fn Page() -> impl IntoView {
    let (said, has_rows, board, tree) =
        (RwSignal::new(String::new()), RwSignal::new(true), Control::new(), Control::new());
    view! {
        <style>"[data-sortable] { min-height: 30px } section { display: grid; grid: auto / repeat(5, 1fr) }"</style>
        <button on:click=move |_| board.cancel()>"Cancel"</button>
        <button on:click=move |_| tree.set_open("folder", true)>"Open"</button>
        <button on:click=move |_| has_rows.set(false)>"No rows"</button>
        <button on:click=move |_| said.set(report())>"Report"</button>
        <Provider value=Around>
            <section><Cards control=board has_rows/> <Folders control=tree has_rows/></section>
        </Provider>
        <pre>{said}</pre>
    }
}

#[component]
fn Cards(control: Control, has_rows: RwSignal<bool>) -> impl IntoView {
    provide_translation(|_| note("translation", None));
    let order = use_order(NotingStore(LocalStore::new("cards"))).on_error(|_| note("on_error", ()));
    let numbers = StoredValue::new(1..);
    let new_id = move || format!("new{}", numbers.write_value().next().unwrap_or(0));
    let list =
        use_list(["a", "b", "c", "p"].map(String::from).to_vec(), |id| note("key", id.clone()))
            .with_new(move || note("with_new", new_id()))
            .with_duplicate(move |_| note("with_duplicate", new_id()));
    // This also runs when the page has gone, and cannot report.
    let on_end = |_, outcome| {
        leptos::logging::log!("{outcome:?} {}", use_context::<Around>().is_some());
        note("on_end", ());
    };
    let list_of = |id: &String| match id.as_str() {
        "c" => "done",
        "p" => "palette",
        _ => "todo",
    };
    view! {
        <Board list order control lists=|| note("lists", vec!["palette", "todo", "done"])
            list_of=move |id| note("list_of", list_of(id)) hint=|_| note("hint", 0)
            filter=move |_| note("filter", has_rows.get()) locked=|_| note("locked", false)
            draggable=|_| note("draggable", true) hideable=|_| note("hideable", true)
            kind=|_| note("kind", "card") item_label=|id| note("item_label", id.clone())
            can_drop=|_| note("can_drop", true) modifier=|motion| note("modifier", motion.offset)
            slot_rule=|_| note("slot_rule", 0) on_before_start=|_| note("on_before_start", true)
            on_start=|_| note("on_start", ()) on_move=|_| note("on_move", ()) on_over=|_| note("on_over", ())
            on_end on_change=|_| note("on_change", ()) on_copy=|_| note("on_copy", None)
            preview=|id| note("preview", view! { <div>{id}</div> }) row_attrs=|_| note("row_attrs", ())
            row=|id| note("row", view! { <Card id/> })>
            <List name="palette" label="Palette" palette=true/>
            <List name="todo" label="To do" accepts=&["card"]/>
            <List name="done" label=|| note("label", "Done") accepts=&["card"] empty=|| note("empty", "None")/>
            <DropZone label="Bin" on_drop=|_: String| note("on_drop", ())>"Bin"</DropZone>
        </Board>
        <div><AddButton list/></div>
    }
}

#[component]
fn Card(id: String) -> impl IntoView {
    provide_context(InRow);
    let on_toggle = |_: bool| note_context::<InRow>("on_toggle");
    let on_select = || {
        note_context::<InRow>("on_select");
        Effect::new(|_| note("effect_of_on_select", ()));
    };
    view! {
        <Collapsible on_toggle>
            <Handle/> {id} <CollapseTrigger/>
            <RowButton action=RowAction::MOVE_DOWN/> <RowButton action=RowAction::DUPLICATE/>
            <RowMenu>
                <MenuAction action=RowAction::ADD_BELOW/> <MenuAction action=RowAction::DUPLICATE/>
                <MenuAction action=RowAction::HIDE/>
                <Show when=|| true><MenuItem on_select>"Own"</MenuItem></Show>
            </RowMenu>
        </Collapsible>
    }
}

#[component]
fn Folders(control: Control, has_rows: RwSignal<bool>) -> impl IntoView {
    let (nodes, order) =
        (RwSignal::new(vec!["folder"]), use_async_order(NotingStore(LocalStore::new("folders"))));
    let load = move |_| {
        note("load_children", async move {
            leptos::task::tick().await;
            nodes.write().push("file");
            note("future_of_load_children", Ok::<_, String>(()))
        })
    };
    view! {
        <Tree items=move || note("items", nodes.get()) key=|id| *id order control filter=move |_| has_rows.get()
            parent=|id| note("parent", (*id == "file").then_some("folder"))
            has_children=|id| note("has_children", *id == "folder") default_open=|_| note("default_open", false)
            remember_open=true load_children=load let:id>
            <Handle/> <CollapseTrigger/> {id}
        </Tree>
    }
}
