//! `<Tree>`, and the list that each of its rows has under it.

use std::sync::{Arc, OnceLock};

use leptos::prelude::*;

use super::loading::{load_status, loader};
use crate::{
    ItemId, ListId,
    components::{
        menu::MenuAction,
        panel::{CollapseState, Fold},
    },
    controller::ListSpec,
    dom::console,
    dom::preview::drag_preview::DragPreview,
    list::{Acceptance, Branches, Move, Shown, TreeKind},
    order::Nesting,
    view_model::{
        actions::RowAction,
        loader::LoadState,
        model::{ListKind, RowContext, ViewModel},
        ordering::{ControlledLists, OrderSource},
        props::{ErasedProps, ForTree, Props},
        reactive::{LiveAttributes, flag},
        rows::{Now, list_element},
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
    // The WAI-ARIA tree pattern has one tab stop. With more, nested lists say what it is.
    props.config.markup.is_tree = props.config.options.tab_order.is_some();
    if props.config.saved_folds.is_some() && props.config.order.is_none() {
        console::error("`remember_open` needs a tree that has an `order`");
    }
    props.config.options.mark_line = Some(DragPreview::mark_line);
    let spec = props.config.take_list();
    let selectable = props.config.selectable.clone().filter(|_| props.config.markup.is_tree);
    let is_selectable = move || selectable.as_ref().is_some_and(|read| read());
    let attributes =
        LiveAttributes::new(move || vec![("aria-multiselectable", flag(is_selectable(), "true"))]);
    list_element(props.into_model(&TreeKind), spec).add_any_attr(attributes)
}

impl ListKind for TreeKind {
    fn nesting(&self, _: &[ListId]) -> Nesting {
        Nesting::NESTED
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
        model.with_rules(shown).judge_entry(model, held, items, list)
    }

    fn carry_out(&self, model: &ViewModel, request: &Move, shown: &Shown) {
        model.apply_and_open(request, shown);
    }

    fn is_in_sight(&self, model: &ViewModel, shown: &Shown, list: &ListId, _: bool) -> bool {
        let mut list = list.clone();
        while let Some(parent) = list.parent() {
            match shown.find(parent).filter(|_| model.is_open(parent)) {
                Some(position) => list = position.list,
                None => return false,
            }
        }
        true
    }

    fn after_change(&self, model: &ViewModel) {
        model.keep_found_rows();
    }

    fn row_content(&self, row: &RowContext, own: &dyn Fn() -> Option<AnyView>) -> Option<AnyView> {
        provide_context(collapse_state(row));
        let line = own()?;
        let (id, role) = (ListId::under(&row.id), row.model.config.list.role);
        let spec = ListSpec { id, role, is_branch: true, ..ListSpec::default() };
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
    let fold = |now: &Now<'_>, id: &ItemId| {
        let has_unloaded_children =
            loader(now.model, id).is_some_and(|it| it.state(id) != Some(LoadState::Done));
        let is_empty = now.shown().items_of(&ListId::under(id)).is_empty()
            && (!has_unloaded_children || now.shown().is_narrowed(id));
        Some(Fold { is_open: now.model.is_branch_open(id), is_empty })
    };
    // Only a row that has a trigger or content asks.
    let (for_get, for_set, watched) = (row.clone(), row.clone(), OnceLock::new());
    CollapseState {
        get: Arc::new(move || watched.get_or_init(|| for_get.follow(fold))().unwrap_or_default()),
        set_open: Arc::new(move |open| for_set.model.set_open(&for_set.id, open)),
        triggers: Arc::default(),
    }
}
