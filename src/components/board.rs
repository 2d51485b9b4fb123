//! Several lists that share their items.

use std::sync::Arc;

use leptos::{context::Provider, prelude::*};

use super::{
    menu::{MenuSeparator, entry},
    model::{Model, RowState},
    props::{ForBoard, Props},
    rows_view::Rows,
    sortable::{list_element, with_row_elements},
};
use crate::{
    ListId, Orientation, Text,
    dom::{self, Crossing, ListRole, ListSpec, Verdict},
    js::console_error,
};

#[derive(Clone)]
pub(super) struct BoardState(pub(super) Arc<Model>);

/// Items that move between the [`List`]s inside it. It renders no element of its own, and lists of
/// different boards never interact. Its props are the methods of [`Builder`](crate::props::Builder).
///
/// The board owns the rows, so a row keeps its state when it changes list. A row therefore sees
/// the contexts around the board, not those around its list.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_sortable::{Board, Handle, List, RowMenu, store::LocalStore, use_order};
///
/// #[component]
/// fn Tasks() -> impl IntoView {
///     let order = use_order(LocalStore::new("tasks"));
///     view! {
///         <Board items=["Plan", "Build"] key=|task| *task order lists=["todo", "done"]
///             row=|task| view! { <Handle/> {task} <RowMenu/> }>
///             <List name="todo" label="To do"/>
///             <List name="done" label="Done"/>
///         </Board>
///     }
/// }
/// ```
#[allow(non_snake_case)]
pub fn Board<T, Id>(props: Props<T, Id, ForBoard>) -> impl IntoView + use<T, Id> {
    board(props.config, props.layout)
}

fn board(mut config: Box<super::config::Config>, layout: Option<Children>) -> impl IntoView {
    if config.lists.is_none() {
        console_error("a <Board> needs `lists`, the names of its lists");
    }
    config.allow_crossing(<dyn Crossing>::BOARD);
    config.more_entries = Some(move_to_entries);
    let state = BoardState(with_row_elements(config));
    view! { <Provider value=state>{layout.map(|layout| layout())}</Provider> }
}

fn enclosing_board(component: &str) -> Option<Arc<Model>> {
    let board = use_context::<BoardState>();
    if board.is_none() {
        console_error(&format!("<{component}> must be inside a <Board>"));
    }
    Some(board?.0)
}

/// One list of the enclosing [`Board`]. Attributes (`attr:class`) go to its element.
#[component]
pub fn List(
    /// One of the board's `lists`. It is stored with the items, so keep it stable.
    #[prop(into)]
    name: ListId,
    /// What to call the list in announcements and in "Move to" entries.
    #[prop(into)]
    label: TextProp,
    /// The kinds of item that it takes. The default is all.
    #[prop(optional)]
    accepts: Option<&'static [&'static str]>,
    /// Makes it a palette: its rows are copied out through the board's `on_copy`, and none come in.
    #[prop(optional)]
    palette: bool,
    /// The default is the board's.
    #[prop(optional)]
    orientation: Option<Orientation>,
    /// What to show while the list has no rows.
    #[prop(optional, into)]
    empty: Option<ViewFn>,
) -> impl IntoView {
    enclosing_board("List").map(|model| {
        if !model.pull().app_lists().contains(&name) {
            console_error(&format!(
                "the list \"{}\" is not among the board's `lists`",
                name.name()
            ));
        }
        let spec = ListSpec {
            id: name,
            role: if palette { ListRole::Palette(dom::twin) } else { ListRole::Sorts },
            label: Some(Arc::new(label)),
            accepts,
            empty: empty.map(|empty| Arc::new(empty) as _),
            ..ListSpec::default()
        }
        .oriented(orientation.unwrap_or(model.list.orientation));
        list_element(Arc::new(spec), model)
    })
}

/// A place in the enclosing [`Board`], such as a bin, that hands the items dropped on it to the
/// app. It is reached by pointer, by arrow keys and from the row menu.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::DropZone;
/// # fn bin(cards: RwSignal<Vec<u32>>) -> impl IntoView {
/// view! {
///     <DropZone label="Bin" on_drop=move |id: u32| cards.write().retain(|card| *card != id)>
///         "Drop here to delete"
///     </DropZone>
/// }
/// # }
/// ```
#[component]
pub fn DropZone<Id: 'static, F: Fn(Id) + Send + Sync + 'static>(
    /// What to call the zone in announcements and in "Move to" entries.
    #[prop(into)]
    label: TextProp,
    /// Called with the id of each item dropped, in the type that the board's `key` returns.
    on_drop: F,
    /// The kinds of item that it takes. The default is all.
    #[prop(optional)]
    accepts: Option<&'static [&'static str]>,
    /// What the zone shows.
    children: Children,
    #[prop(marker)] _id: std::marker::PhantomData<fn(Id)>,
) -> impl IntoView {
    enclosing_board("DropZone").map(|model| {
        let board = Arc::downgrade(&model);
        let role = ListRole::Zone(Arc::new(move |item| {
            match board.upgrade().and_then(|board| board.pull().items.typed_id(item)) {
                Some(id) => on_drop(id),
                None => console_error(
                    "a <DropZone>'s `on_drop` must take the type that the board's `key` returns",
                ),
            }
        }));
        let spec = ListSpec { role, label: Some(Arc::new(label)), accepts, ..ListSpec::default() };
        view! { <div data-sortable-zone>{Rows { model, spec: Arc::new(spec) }} {children()}</div> }
    })
}

/// "Move to ..." for each other list that takes this kind of row.
fn move_to_entries(row: &RowState) -> AnyView {
    let Some(stage) = row.model.stage() else { return ().into_any() };
    let (shown, carried) = (row.model.pull(), row.model.carried_with(&row.id));
    let home = shown.find(&row.id).map(|at| at.list);
    let mut lists = stage.lists().to_vec();
    lists.sort_by_key(|list| {
        shown.app_lists().iter().position(|id| *id == list.spec.id).unwrap_or(usize::MAX)
    });
    let others = lists.iter().filter(|list| !list.spec.sorts() || Some(&list.spec.id) != home);
    let entries: Vec<_> = others
        .filter_map(|list| {
            let verdict = Some(row.model.judge(&carried, &list.spec))
                .filter(|verdict| *verdict != Verdict::Ignores)?;
            let label = row.model.text(Text::MoveTo(&stage.list_label(&list.spec)));
            let (state, spec) = (row.clone(), list.spec.clone());
            let disabled = verdict == Verdict::Refuses || shown.facts(&row.id).fixed;
            Some(entry(
                label.into_any(),
                disabled,
                Arc::new(move || state.move_to(&spec, usize::MAX)),
            ))
        })
        .collect();
    ((!entries.is_empty()).then(MenuSeparator), entries).into_any()
}
