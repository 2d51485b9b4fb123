//! Every prop of `Sortable`, `Board`, `Tree` and `use_sortable`.

use leptos::prelude::*;
use leptos_sortable::{
    Activation, Animation, Arrival, AutoScroll, Board, Change, Control, DragEvent, DropQuery,
    ListId, Motion, Orientation, Outcome, Point, SlotQuery, Sortable, Tree, UseList, UseOrder,
    VirtualRows,
    props::{
        Builder, FlatLists, ForBoard, ForHook, ForSortable, ForTree, Items, Missing, Present, Props,
    },
    use_sortable,
};

use crate::{Id, Task, any};

type Of<Kind> = Builder<Task, Id, Kind>;

fn every_kind<Kind>(builder: Of<Kind>) -> Of<Kind> {
    builder
        .order(any::<UseOrder>())
        .hint(|_: &Task| any::<f64>())
        .hint(|_: &Task| any::<i32>())
        .filter(|_: &Task| true)
        .locked(|_: &Task| true)
        .disabled(true)
        .disabled(|| true)
        .disabled(any::<RwSignal<bool>>())
        .disabled(any::<Signal<bool>>())
        .orientation(any::<Orientation>())
        .item_label(|_: &Task| "a")
        .item_label(|_: &Task| any::<String>())
        .animation(any::<Animation>())
        .auto_scroll(any::<AutoScroll>())
        .mouse_activation(any::<Activation>())
        .touch_activation(any::<Activation>())
        .lock_axis(true)
        .keep_inside(true)
        .cancel_outside(1.0)
        .single_tab_stop(true)
        .draggable(|_: &Task| true)
        .hideable(|_: &Task| true)
        .snap(any::<Point>())
        .modifier(|_: Motion| any::<Point>())
        .preview(|_: Task| "a")
        .selectable(true)
        .selectable(any::<RwSignal<bool>>())
        .orientation(any::<Signal<Orientation>>())
        .orientation(any::<Memo<Orientation>>())
        .can_drop(|_: DropQuery<'_, Task>| true)
        .control(any::<Control>())
        .on_change(|_: Change<Id>| ())
        .selectable(|| true)
        .orientation(|| Orientation::Grid)
        .kind(|_: &Task| any::<String>())
        .on_receive(|arrival: Arrival<Id>| {
            let _: (Vec<leptos::web_sys::File>, Option<String>) = (arrival.files(), arrival.text());
            let _: (bool, usize) = (arrival.list.is_outside(), arrival.index);
            let _: [&Option<Id>; 3] = [&arrival.parent, &arrival.before, &arrival.after];
            let _ = Outcome::Received;
            arrival.ids()
        })
        .on_activate(|_: Id| ())
        .on_before_start(|_: Id| true)
        .on_start(|_: DragEvent<Id>| ())
        .on_move(|_: DragEvent<Id>| ())
        .on_over(|_: DragEvent<Id>| ())
        .on_end(|_: DragEvent<Id>, _: Outcome| ())
}

fn flat<Kind: FlatLists>(builder: Of<Kind>) -> Of<Kind> {
    builder.slot_rule(|_: SlotQuery<'_>| any::<usize>()).drop_line(true)
}

fn required<Kind>() {
    let _: [Builder<Task, Id, Kind, (Present, Missing, Missing)>; 5] = [
        any::<Of<Kind>>().items(vec![Task]),
        any::<Of<Kind>>().items([Task]),
        any::<Of<Kind>>().items(|| vec![Task]),
        any::<Of<Kind>>().items(any::<RwSignal<Vec<Task>>>()),
        any::<Of<Kind>>().items(any::<Signal<Vec<Task>>>()),
    ];
    let _: Builder<Task, Id, Kind, (Missing, Present, Missing)> =
        any::<Of<Kind>>().key(|_: &Task| Id);
    let _: Builder<Task, Id, Kind, (Present, Present, Missing)> =
        any::<Of<Kind>>().list(any::<UseList<Task, Id>>());
    let _: Option<Vec<Task>> = Items::<Task, ()>::read(&vec![Task]);
}

macro_rules! one_list {
    ($builder:expr) => {
        $builder
            .accepts(["a"])
            .accepts(&["a"])
            .accepts(any::<RwSignal<Vec<String>>>())
            .label("a")
            .label(any::<String>())
            .label(any::<Signal<String>>())
            .empty(|| "a")
    };
}

macro_rules! markup {
    ($builder:expr) => {
        $builder.tag("ul").row_tag("li").row_attrs(|_: &Task| view! { <{..} class="a" /> })
    };
}

fn sortable(builder: Of<ForSortable>) -> Props<Task, Id, ForSortable> {
    markup!(one_list!(flat(builder)))
        .virtual_rows(any::<VirtualRows>())
        .class("a")
        .class(any::<Signal<String>>())
        .node_ref(any::<NodeRef<leptos::html::Ul>>())
        .list(any())
        .children(|_: Task| "a")
        .build()
}

fn board(builder: Of<ForBoard>) -> Props<Task, Id, ForBoard> {
    markup!(flat(builder))
        .lists(["a"])
        .lists(any::<Signal<Vec<String>>>())
        .lists(|| vec![ListId::MAIN])
        .presorted(["a"])
        .app_owns_lists(true)
        .list_of(|_: &Task| "a")
        .list_of(|_: &Task| ListId::MAIN)
        .kind(|_: &Task| "a")
        .kind(|_: &Task| <&str>::from(any::<Lane>()))
        .on_copy(|_: Change<Id>| Some(Id))
        .can_drop(|_: DropQuery<'_, Task>| true)
        .children(any::<Children>())
        .list(any())
        .row(|_: Task| "a")
        .build()
}

fn tree(builder: Of<ForTree>) -> Props<Task, Id, ForTree> {
    markup!(one_list!(builder))
        .parent(|_: &Task| Some(Id))
        .remember_open(true)
        .presorted(true)
        .virtual_rows(any::<VirtualRows>())
        .app_owns_lists(true)
        .class("a")
        .node_ref(any::<NodeRef<leptos::html::Div>>())
        .has_children(|_: &Task| true)
        .load_children(|_: Task| async { Ok::<(), String>(()) })
        .default_open(|_: &Task| true)
        .can_drop(|_: DropQuery<'_, Task>| true)
        .list(any())
        .children(|_: Task| "a")
        .build()
}

fn hook() -> impl IntoView {
    let builder: Builder<Task, Id, ForHook, (Present, Present, Missing)> =
        use_sortable(vec![Task], |_: &Task| Id);
    one_list!(builder).drop_line(true).virtual_rows(any::<VirtualRows>()).rows(|_: Task| "a")
}

/// Closures need no type annotations.
fn in_views(items: Signal<Vec<(u32, String)>>) -> impl IntoView {
    view! {
        <Sortable items=items key=|item| item.0 locked=|item| item.1.is_empty() let:item>
            {item.1}
        </Sortable>
        <Tree items=items key=|item| item.0 parent=|item| item.0.checked_sub(1) let:item>
            {item.1}
        </Tree>
        <Board items=items key=|item| item.0 lists=["a"] row=|item| item.1>
            "a"
        </Board>
    }
}

/// Its conversion is chosen by the type that `kind` expects.
struct Lane;

impl From<Lane> for &'static str {
    fn from(_: Lane) -> Self {
        "lane"
    }
}
