//! `<Tree>`, and the list that each of its rows has under it.

use std::sync::Arc;

use leptos::prelude::*;

use super::loading::{load_status, loader};
use crate::{
    ListId,
    components::{menu::MenuAction, panel::CollapseState},
    controller::ListSpec,
    dom::measure::TreeMeasurer,
    drag,
    order::Nesting,
    view_model::{
        actions::row_action::RowAction,
        loader::LoadState,
        model::{ListKind, RowContext},
        ordering::{ControlledLists, OrderSource},
        props::{ErasedProps, ForTree, Props},
        rows::list_element,
    },
};

/// Nested lists, up to 32 levels deep. Its props are the methods of
/// [`Builder`](crate::props::Builder).
///
/// A drop on the middle of a row goes into it. A held row is indented with the right arrow and
/// outdented with the left. [`CollapseTrigger`](crate::CollapseTrigger) folds a row's children.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_sortable::{CollapseTrigger, Handle, Tree, store::LocalStore, use_order};
///
/// #[component]
/// fn Outline() -> impl IntoView {
///     let order = use_order(LocalStore::new("outline"));
///     let parts = [("Intro", None), ("Scope", Some("Intro")), ("Method", None)];
///     view! {
///         <Tree items=parts key=|part| part.0 parent=|part| part.1 order let:part>
///             <Handle/> <CollapseTrigger/> {part.0}
///         </Tree>
///     }
/// }
/// ```
#[allow(non_snake_case)]
pub fn Tree<T, Id>(props: Props<T, Id, ForTree>) -> impl IntoView + use<T, Id> {
    tree(props.erased)
}

fn tree(mut props: ErasedProps) -> impl IntoView {
    let options = &mut props.config.options;
    options.drag.collision_detection = Some(&drag::TreeCollision);
    options.drag.drop_line = true;
    options.list_measurer = Some(&TreeMeasurer);
    let spec = props.config.list.clone();
    list_element(props.into_model(&TreeKind), spec)
}

struct TreeKind;

impl ListKind for TreeKind {
    fn nesting(&self) -> Nesting {
        Nesting::Nested
    }

    fn controlled(&self) -> Box<dyn OrderSource> {
        Box::<ControlledLists>::default()
    }

    fn row_content(&self, row: &RowContext, own: &dyn Fn() -> Option<AnyView>) -> Option<AnyView> {
        provide_context(collapse_state(row));
        let line = own()?;
        let spec = ListSpec { id: ListId::under(&row.id), is_branch: true, ..ListSpec::default() };
        Some(
            view! { <div data-sortable-line>{line}</div> {load_status(row)} {list_element(row.model.clone(), spec)} }
                .into_any(),
        )
    }

    fn menu_entries(&self, _: &RowContext) -> Option<AnyView> {
        Some(view! { <MenuAction action=RowAction::INDENT/> <MenuAction action=RowAction::OUTDENT/> }.into_any())
    }
}

fn collapse_state(row: &RowContext) -> CollapseState {
    let (for_open, for_empty, for_set) = (row.clone(), row.clone(), row.clone());
    CollapseState {
        is_open: Arc::new(move || for_open.model.is_open_tracked(&for_open.id)),
        is_empty: Arc::new(move || {
            let has_unloaded_children = loader(&for_empty)
                .is_some_and(|it| it.state(&for_empty.id) != Some(LoadState::Done));
            for_empty.model.shown().items_of(&ListId::under(&for_empty.id)).is_empty()
                && !has_unloaded_children
        }),
        set_open: Arc::new(move |open| for_set.model.set_open(&for_set.id, open)),
    }
}
