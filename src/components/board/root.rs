//! `<Board>`, which owns the rows of all the lists inside it.

use std::sync::{Arc, atomic::Ordering::Relaxed};

use leptos::{context::Provider, prelude::*};

use super::move_to::move_to_entries;
use crate::{
    ItemId, ListId,
    components::menu::MenuSeparator,
    dom::{console, element, preview::fit_placeholder},
    list::{Acceptance, BoardKind, Branches, ListPosition, ListRole, Move, Shown},
    order::{Nesting, StepKind},
    view_model::{
        model::{ListKind, RowContext, ViewModel},
        ordering::{ControlledLists, OrderSource},
        props::{ErasedProps, ForBoard, Props},
    },
};

#[derive(Clone)]
pub(super) struct BoardContext(pub(super) Arc<ViewModel>);

impl ListKind for BoardKind {
    /// A board nests only if it names a list under an item.
    fn nesting(&self, lists: &[ListId]) -> Nesting {
        if lists.iter().any(|list| list.parent().is_some()) {
            Nesting::NESTED
        } else {
            Nesting::FLAT
        }
    }

    fn controlled(&self) -> Box<dyn OrderSource> {
        Box::<ControlledLists>::default()
    }

    fn branches<'a>(&self, model: &'a ViewModel) -> &'a dyn Branches {
        model
    }

    fn acceptance(
        &self,
        model: &ViewModel,
        shown: &Shown,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
    ) -> Acceptance {
        let zone = model.spec(list).and_then(|spec| spec.zone.clone());
        match model.with_rules(shown).judge_entry(model, held, items, list) {
            Acceptance::Accepts if zone.is_some_and(|it| !model.fits_zone(&*it, held)) => {
                Acceptance::Refuses
            }
            acceptance => acceptance,
        }
    }

    fn carry_out(&self, model: &ViewModel, request: &Move, shown: &Shown) {
        let is_from_palette =
            |from: ListPosition| model.with_rules(shown).role(&from.list) == ListRole::Palette;
        if let Some(zone) = model.spec(&request.list).and_then(|spec| spec.zone.clone()) {
            model.drop_on_zone(&*zone, &request.items);
        } else if !shown.find(&request.held).is_some_and(is_from_palette) {
            let apply = || model.apply_and_open(request, shown);
            let from = shown.find(&request.held).map(|at| at.list).filter(|it| *it != request.list);
            let fill_of = |list: &ListId| model.spec(list)?.fill.clone();
            match from.and_then(|from| fill_of(&request.list).or(fill_of(&from))) {
                Some(fill) => fill.move_between_lists(request, &apply),
                None => apply(),
            }
        } else if let Some(on_copy) = &model.config.on_copy {
            for change in request.changes(shown) {
                let new = on_copy(&model.shown_items(), &change, model.config.order);
                model.name_step(StepKind::Added, new.into_iter().collect());
            }
        }
    }

    fn is_in_sight(&self, model: &ViewModel, _: &Shown, list: &ListId, asks_page: bool) -> bool {
        // At first its lists may have yet to mount.
        let Some(controller) = model.controller().filter(|_| !model.has_new_lists.load(Relaxed))
        else {
            return true;
        };
        controller.registry.list(list).is_some_and(|it| {
            !asks_page
                || (it.dom.element.is_connected() && !element::is_folded_away(&it.dom.element))
        })
    }

    fn menu_entries(&self, row: &RowContext) -> Option<AnyView> {
        let entries = move_to_entries(row, None)?;
        Some(((!entries.is_empty()).then(MenuSeparator), entries).into_any())
    }
}

/// Items that move between the [`List`](crate::List)s inside it. It renders no element of its own,
/// and lists of different boards never interact. Its props are the methods of
/// [`Builder`](crate::props::Builder).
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

fn board(mut props: ErasedProps) -> impl IntoView {
    if props.config.lists.is_none() {
        console::error("a <Board> needs `lists`, the names of its lists");
    }
    props.config.options.fit_placeholder = Some(fit_placeholder);
    let layout = props.layout.take();
    let model = props.into_model(&BoardKind);
    let state = BoardContext(model.clone());
    // The layout may ask the order about the items before any list is rendered. They cannot be read
    // here already, since a `<Suspense>` around the board does not exist yet.
    let read_items = move || _ = model.follow_items();
    view! { <Provider value=state>{read_items} {layout.map(|layout| layout())}</Provider> }
}

pub(super) fn enclosing_board(component: &str) -> Option<Arc<ViewModel>> {
    let board = use_context::<BoardContext>();
    if board.is_none() {
        console::error(&format!("<{component}> must be inside a <Board>"));
    }
    Some(board?.0)
}
