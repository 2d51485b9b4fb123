//! `<Board>`, which owns the rows of all the lists inside it.

use std::sync::Arc;

use leptos::{context::Provider, prelude::*};

use super::move_to::move_to_entries;
use crate::{
    components::menu::MenuSeparator,
    dom::{console, measure::BoardMeasurer, preview::TwinPlaceholder},
    drag,
    view_model::{
        model::{ListKind, RowContext, ViewModel},
        ordering::{ControlledLists, OrderSource},
        props::{ErasedProps, ForBoard, Props},
    },
};

#[derive(Clone)]
struct BoardContext(Arc<ViewModel>);

struct BoardKind;

impl ListKind for BoardKind {
    fn controlled(&self) -> Box<dyn OrderSource> {
        Box::<ControlledLists>::default()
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
    let options = &mut props.config.options;
    options.drag.collision_detection = Some(&drag::BoardCollision);
    options.list_measurer = Some(&BoardMeasurer);
    options.twin = Some(&TwinPlaceholder);
    let layout = props.layout.take();
    let state = BoardContext(props.into_model(&BoardKind));
    view! { <Provider value=state>{layout.map(|layout| layout())}</Provider> }
}

pub(super) fn enclosing_board(component: &str) -> Option<Arc<ViewModel>> {
    let board = use_context::<BoardContext>();
    if board.is_none() {
        console::error(&format!("<{component}> must be inside a <Board>"));
    }
    Some(board?.0)
}
