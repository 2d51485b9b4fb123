//! Lists inside rows.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    MenuAction, RowAction,
    collapsible::Fold,
    config::Config,
    model::{Model, RowState},
    props::{ForTree, Props},
    sortable::{list_element, single_list},
};
use crate::{
    ItemId, ListId, Text,
    dom::{self, Crossing, ListSpec, Verdict},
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
    tree(props.config)
}

fn tree(mut config: Box<Config>) -> impl IntoView {
    config.allow_crossing(<dyn Crossing>::TREE);
    config.settings.drop_line = Some(dom::drop_line());
    config.row_content = Some(with_branch);
    config.more_entries = Some(|_| {
        view! { <MenuAction action=RowAction::INDENT/> <MenuAction action=RowAction::OUTDENT/> }
            .into_any()
    });
    single_list(config)
}

fn branch(list: ListId) -> ListSpec {
    ListSpec { id: list, ..ListSpec::default() }
}

fn with_branch(
    model: &Model,
    id: &ItemId,
    content: &dyn Fn() -> Option<AnyView>,
) -> Option<AnyView> {
    let row = &RowState { id: id.clone(), model: model.me.upgrade()? };
    provide_context(fold(row));
    let content = content()?;
    let branch = list_element(Arc::new(branch(ListId::under(id))), row.model.clone());
    Some(view! { <div data-sortable-line>{content}</div> {branch} }.into_any())
}

fn fold(row: &RowState) -> Fold {
    let (reader, counter, writer) = (row.clone(), row.clone(), row.clone());
    Fold {
        is_open: Arc::new(move || {
            reader.model.marks_changed.track();
            reader.model.is_open(&reader.id)
        }),
        is_empty: Arc::new(move || {
            counter.model.shown().items_of(&ListId::under(&counter.id)).is_empty()
        }),
        set_open: Arc::new(move |open| writer.model.set_open(&writer.id, open)),
    }
}

/// Where indenting or outdenting leads, if the row may go there.
fn nesting(row: &RowState, inwards: bool) -> Option<(ListSpec, usize)> {
    let (shown, carried) = (row.model.shown(), row.model.carried_with(&row.id));
    let at = shown
        .indexed()
        .find(&row.id)
        .filter(|_| !shown.facts(&row.id).fixed && row.model.config.row_content.is_some())?;
    let (list, slot) = if inwards {
        (
            ListId::under(at.siblings[..at.index].iter().rfind(|above| !carried.contains(above))?),
            usize::MAX,
        )
    } else {
        shown.find(at.list.parent()?).map(|parent| (parent.list.clone(), parent.index + 1))?
    };
    let list = branch(list);
    (row.model.judge(&carried, &list) == Verdict::Accepts).then_some((list, slot))
}

impl RowAction {
    /// In a tree, makes the row the last child of the row above it.
    pub const INDENT: Self = Self {
        text: |_| Text::Indent,
        applies: |row| nesting(row, true).is_some(),
        run: |row| {
            if let Some((list, slot)) = nesting(row, true) {
                row.move_to(&list, slot);
            }
        },
    };

    /// In a tree, puts the row after its parent.
    pub const OUTDENT: Self = Self {
        text: |_| Text::Outdent,
        applies: |row| nesting(row, false).is_some(),
        run: |row| {
            if let Some((list, slot)) = nesting(row, false) {
                row.move_to(&list, slot);
            }
        },
    };
}
