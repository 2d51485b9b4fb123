//! Several lists that share their items.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use leptos::{context::Provider, html, prelude::*, tachys::html::node_ref::NodeRefContainer};
use web_sys::Element;

use super::{
    arranger::{Arranger, AsDeclared},
    menu::{Entry, MenuSeparator},
    model::{Kind, Model, RowState},
    props::{Erased, ForBoard, Props},
    rows_view::{Rows, list_element},
    values::{classes, reader},
};
use crate::{
    ItemId, ListId, Orientation, Text,
    controller::{Accepts, Input, ListSpec},
    dom::{console, stand_in::Twin, survey::BoardSurvey},
    drag,
    list::{Move, Role, Verdict},
};

#[derive(Clone)]
struct BoardState(Arc<Model>);

struct BoardKind;

impl Kind for BoardKind {
    fn controlled(&self) -> Box<dyn Arranger> {
        Box::<AsDeclared>::default()
    }

    fn menu_entries(&self, row: &RowState) -> Option<AnyView> {
        let entries = moves_to_lists(row, None)?;
        Some(((!entries.is_empty()).then(MenuSeparator), entries).into_any())
    }
}

/// "Move to ..." for each other list that takes this kind of row.
fn moves_to_lists(
    RowState { id, model }: &RowState,
    class: Option<&TextProp>,
) -> Option<Vec<AnyView>> {
    let (controller, shown) = (model.controller()?, model.latest_shown());
    let lists = model.with_rules(&shown);
    let (home, items) = (shown.find(id)?.list, model.selection().carried_with(id, lists));
    let mut others: Vec<_> =
        controller.page.lists().iter().map(|list| list.spec.id.clone()).collect();
    others.retain(|list| *list != home);
    // Drop zones come last.
    others.sort_by_cached_key(|list| {
        (shown.app_lists.iter().position(|known| known == list).unwrap_or(usize::MAX), list.clone())
    });
    let move_to = |list: ListId| {
        let verdict = Some(lists.verdict(id, &items, &list))
            .filter(|&verdict| verdict != Verdict::Ignores)?;
        let label = model.word(Text::MoveTo(&controller.page.list_label(&list)));
        let (model, held, items) = (model.clone(), id.clone(), items.clone());
        let run = move || {
            // The list may have filled up while the menu was open.
            let shown = model.latest_shown();
            let lists = model.with_rules(&shown);
            if lists.verdict(&held, &items, &list) == Verdict::Accepts {
                let slot =
                    lists.slots(&held, &items, &list).nearest(usize::MAX).unwrap_or(usize::MAX);
                let (items, held, list) = (items.clone(), held.clone(), list.clone());
                model.send(Input::Move(Move { items, held, list, slot }));
            }
        };
        let entry = Entry {
            class: class.cloned(),
            ..Entry::new(verdict == Verdict::Accepts && shown.can_move(id), Arc::new(run))
        };
        Some(entry.showing(label.into_any()))
    };
    Some(others.into_iter().filter_map(move_to).collect())
}

/// In a board's [`RowMenu`](crate::RowMenu) that has `moves=false`, the entries that move the row
/// to each other list.
#[component]
pub fn MenuMoveTo(
    /// Classes for each entry.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    RowState::enclosing("<MenuMoveTo>").and_then(|row| moves_to_lists(&row, class.as_ref()))
}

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
    board(props.erased)
}

fn board(mut props: Erased) -> impl IntoView {
    if props.config.lists.is_none() {
        console::error("a <Board> needs `lists`, the names of its lists");
    }
    let options = &mut props.config.options;
    options.drag.crossing = Some(&drag::Board);
    options.survey = Some(&BoardSurvey);
    options.twin = Some(&Twin);
    let layout = props.layout.take();
    let state = BoardState(props.into_model(&BoardKind));
    view! { <Provider value=state>{layout.map(|layout| layout())}</Provider> }
}

fn enclosing_board(component: &str) -> Option<Arc<Model>> {
    let board = use_context::<BoardState>();
    if board.is_none() {
        console::error(&format!("<{component}> must be inside a <Board>"));
    }
    Some(board?.0)
}

/// `accepts` is a prop of its own because a slice type lets arrays of any length coerce to it.
fn any_of(
    fixed: Option<&'static [&'static str]>,
    changing: Option<Signal<Vec<String>>>,
) -> Option<Arc<Accepts>> {
    let accepts = move |kind: &str| {
        let has = |kinds: &Vec<String>| kinds.iter().any(|other| other == kind);
        fixed.is_some_and(|kinds| kinds.contains(&kind))
            || changing.and_then(|kinds| kinds.try_with(has)) == Some(true)
    };
    (fixed.is_some() || changing.is_some()).then(|| Arc::new(accepts) as _)
}

/// One list of the enclosing [`Board`]. Attributes (`attr:id`) go to its element.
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
    /// Kinds that are only known at run time, beside or in place of `accepts`: a `Vec`, a signal or
    /// a closure.
    #[prop(optional, into)]
    accepted_kinds: Option<Signal<Vec<String>>>,
    /// Makes it a palette: its rows are copied out through the board's `on_copy`, and none come in.
    #[prop(optional)]
    palette: bool,
    /// The default is the board's.
    #[prop(optional, into)]
    orientation: Option<Signal<Orientation>>,
    /// What to show while the list has no rows.
    #[prop(optional, into)]
    empty: Option<ViewFn>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
    /// Gets its element.
    #[prop(optional)]
    node_ref: Option<NodeRef<html::Div>>,
) -> impl IntoView {
    enclosing_board("List").map(|model| {
        if !model.latest_shown().app_lists.contains(&name) {
            console::error(&format!(
                "the list \"{}\" is not among the board's `lists`",
                name.name()
            ));
        }
        let role = if palette {
            Role::Palette
        } else if model.config.presorted.contains(&name) {
            Role::Presorted
        } else {
            Role::Sorts
        };
        let spec = ListSpec {
            id: name,
            role,
            orientation: orientation.map(reader).or_else(|| model.config.list.orientation.clone()),
            class,
            on_mount: node_ref
                .map(|node_ref| Arc::new(move |list: &Element| node_ref.load(list)) as _),
            label: Some(label),
            accepts: any_of(accepts, accepted_kinds),
            empty,
            ..ListSpec::default()
        };
        list_element(model, spec)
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
    /// Kinds that are only known at run time, beside or in place of `accepts`: a `Vec`, a signal or
    /// a closure.
    #[prop(optional, into)]
    accepted_kinds: Option<Signal<Vec<String>>>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
    /// What the zone shows.
    children: Children,
    #[prop(marker)] _id: std::marker::PhantomData<fn(Id)>,
) -> impl IntoView {
    static ZONES: AtomicUsize = AtomicUsize::new(0);
    enclosing_board("DropZone").map(|model| {
        let board = Arc::downgrade(&model);
        let on_drop = move |item: &ItemId| {
            let Some(board) = board.upgrade() else { return };
            // An earlier call may have removed an item that was selected.
            board.latest_shown();
            let items = board.shown_items();
            match items.typed_id(item) {
                Some(id) => on_drop(id),
                None if items.value(item).is_none() => {}
                None => console::error(&format!(
                    "a <DropZone>'s `on_drop` must take one id, of the type that the board's `key` returns, not {}",
                    std::any::type_name::<Id>()
                )),
            }
        };
        let spec = Arc::new(ListSpec {
            id: ListId::zone(ZONES.fetch_add(1, Ordering::Relaxed)),
            role: Role::Zone,
            label: Some(label),
            accepts: any_of(accepts, accepted_kinds),
            on_drop: Some(Arc::new(on_drop)),
            ..ListSpec::default()
        });
        view! { <div data-sortable-zone class=classes(class)>{Rows { model, spec }} {children()}</div> }
    })
}
