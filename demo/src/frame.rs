//! What surrounds a scene: the navigation, the inspector beside it, and its source.

use leptos::prelude::*;
use leptos_sortable::{
    Change, Control, Identify, ItemId, ListId, Status, UseOrder, order::Order, store::LocalStore,
    use_order,
};

use crate::{catalogue::FRAMED, listing::Listing, saved::ResetItems, shortcuts::undo_on_ctrl_z};

/// These have no frame, and have the navigation only if their address asks for it.
const MEASURED: [&str; 2] = ["plain", "virtual"];

/// A scene's order and control, and the last change to it.
#[derive(Clone, Copy)]
pub struct Demo {
    pub order: UseOrder,
    pub control: Control,
    last: RwSignal<Option<(ItemId, String)>>,
}

impl Demo {
    pub fn new(name: &'static str) -> Self {
        Self {
            order: use_order(LocalStore::new(name)),
            control: Control::new(),
            last: RwSignal::new(None),
        }
    }

    pub fn log<Id: Identify>(self, change: Change<Id>) {
        let (item, before) = (change.item.item_id(), change.before.map(|before| before.item_id()));
        let before = before.as_ref().map_or("None", ItemId::id);
        let list = change.to_list.parent().map_or(change.to_list.name(), ItemId::id);
        let list = if list.is_empty() { String::new() } else { format!("\nlist: {list}") };
        self.last.set(Some((item.clone(), format!("item: {}\nbefore: {before}{list}", item.id()))));
    }
}

pub struct Scene {
    pub name: &'static str,
    pub title: &'static str,
    pub hint: &'static str,
    /// The top-level lists whose keys the inspector shows.
    pub lists: &'static [&'static str],
    pub view: fn(Demo) -> AnyView,
    /// The text of its source file.
    pub file: &'static str,
}

pub fn frame(&Scene { name, title, hint, lists, view, file }: &Scene) -> impl IntoView + use<> {
    let (demo, reset) = (Demo::new(name), ResetItems::default());
    provide_context(reset);
    undo_on_ctrl_z(demo.control);
    set_title(title);
    let start = format!(
        r#"scene(use_order(store::LocalStore::new("{name}")), Control::new(), |change| leptos::logging::log!("{{change:?}}"))"#
    );
    view! {
        <Navigation current=name/>
        <main class="scene" data-scene=name>
            <header><h1>{title}</h1> <p class="muted">{hint}</p></header>
            <div>{view(demo)}</div>
            <Inspector demo lists reset/>
            <Listing file start/>
        </main>
    }
}

pub fn set_title(title: &str) {
    document().set_title(&format!("{title} · leptos-sortable"));
}

#[component]
pub fn Navigation(current: &'static str) -> impl IntoView {
    let link = |name: &'static str| {
        let label = name[..1].to_uppercase() + &name[1..];
        let href = format!("?scene={name}{}", if MEASURED.contains(&name) { "&nav=1" } else { "" });
        view! { <a href=href aria-current=(name == current).then_some("page")>{label}</a> }
    };
    let scenes = FRAMED.iter().map(|scene| scene.name).chain(MEASURED);
    view! {
        <header class="top">
            <strong>"leptos-"<span>"sortable"</span></strong>
            <nav aria-label="Scenes">{scenes.map(link).collect_view()} <a href="manual/">"Manual"</a></nav>
        </header>
    }
}

/// What the order holds for an item besides its key, in words.
fn remembered(order: &Order, item: &ItemId) -> Option<String> {
    let words = [
        order.is_open(item).map(|is_open| if is_open { "open" } else { "folded" }.to_owned()),
        order.is_hidden(item).then(|| "hidden".to_owned()),
        order.size(item).map(|size| format!("{size} px")),
    ];
    words.into_iter().flatten().reduce(|all, word| format!("{all}, {word}"))
}

#[component]
fn Inspector(demo: Demo, lists: &'static [&'static str], reset: ResetItems) -> impl IntoView {
    let Demo { order, control, last } = demo;
    let keys = move || {
        let changed = last.get().map(|(item, _)| item);
        order.with(|order| {
            let items = lists.iter().flat_map(|&list| order.depth_first(ListId::from(list)));
            let line = |item: &ItemId| {
                let key = order.key(item).map(ToString::to_string);
                view! {
                    <div class:changed=changed.as_ref() == Some(item)>
                        <dt>{item.id().to_owned()}<small>{remembered(order, item)}</small></dt>
                        <dd><code>{key}</code></dd>
                    </div>
                }
            };
            items.map(line).collect_view()
        })
    };
    let status = order.status();
    let failure = move || match status.get() {
        Status::Failed(error) => Some(
            view! { <p class="failed" role="alert">"Not saved as it should be: "{error.to_string()}</p> },
        ),
        _ => None,
    };
    let reset_all = move |_| {
        control.as_one_step(|| {
            reset.0.get_value().inspect(|reset| reset.run(()));
            order.update(Order::reset_all);
        });
        last.set(None);
    };
    view! {
        <section class="card inspector" aria-label="Inspector">
            <h2 class="caption">"Last event"</h2>
            <output aria-live="off"><code>{move || last.get().map_or("Move something.".into(), |(_, text)| text)}</code></output>
            <h2 class="caption">"Keys"</h2>
            <dl>{keys}</dl>
            {failure}
            <footer>
                // A button that is `disabled` would lose the focus.
                <button aria-disabled=move || (!control.can_undo()).to_string()
                    aria-keyshortcuts="Control+Z" on:click=move |_| control.undo()>"Undo"</button>
                <button aria-disabled=move || (!control.can_redo()).to_string()
                    aria-keyshortcuts="Control+Shift+Z" on:click=move |_| control.redo()>"Redo"</button>
                <button on:click=reset_all>"Reset"</button>
            </footer>
        </section>
    }
}
