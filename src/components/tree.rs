//! Lists inside rows.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    action::RowAction,
    arranger::{Arranger, AsDeclared},
    collapsible::Fold,
    loader::{Load, Loader},
    menu::MenuAction,
    model::{Kind, RowState},
    props::{Erased, ForTree, Props},
    rows_view::list_element,
};
use crate::{
    ListId, Text,
    controller::{Input, ListSpec},
    dom::survey::TreeSurvey,
    drag,
    order::Nesting,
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

fn tree(mut props: Erased) -> impl IntoView {
    let options = &mut props.config.options;
    options.drag.crossing = Some(&drag::Tree);
    options.drag.drop_line = true;
    options.survey = Some(&TreeSurvey);
    let spec = props.config.list.clone();
    list_element(props.into_model(&TreeKind), spec)
}

struct TreeKind;

impl Kind for TreeKind {
    fn nesting(&self) -> Nesting {
        Nesting::Nested
    }

    fn controlled(&self) -> Box<dyn Arranger> {
        Box::<AsDeclared>::default()
    }

    fn row_content(&self, row: &RowState, own: &dyn Fn() -> Option<AnyView>) -> Option<AnyView> {
        provide_context(fold(row));
        let line = own()?;
        let spec = ListSpec { id: ListId::under(&row.id), is_branch: true, ..ListSpec::default() };
        Some(
            view! { <div data-sortable-line>{line}</div> {loading(row)} {list_element(row.model.clone(), spec)} }
                .into_any(),
        )
    }

    fn menu_entries(&self, _: &RowState) -> Option<AnyView> {
        Some(view! { <MenuAction action=RowAction::INDENT/> <MenuAction action=RowAction::OUTDENT/> }.into_any())
    }
}

fn fold(row: &RowState) -> Fold {
    let (reader, counter, writer) = (row.clone(), row.clone(), row.clone());
    Fold {
        is_open: Arc::new(move || reader.model.watch_open(&reader.id)),
        is_empty: Arc::new(move || {
            let is_to_load =
                loader(&counter).is_some_and(|it| it.state(&counter.id) != Some(Load::Done));
            counter.model.shown().items_of(&ListId::under(&counter.id)).is_empty() && !is_to_load
        }),
        set_open: Arc::new(move |open| writer.model.set_open(&writer.id, open)),
    }
}

fn loader(RowState { id, model }: &RowState) -> Option<&Loader> {
    let has_children = model.shown_items().ask(&model.config.has_children, id) == Some(true);
    model.config.loader.as_deref().filter(|_| has_children)
}

/// Loads the row's children once it is open, and shows how that is going.
fn loading(row: &RowState) -> Option<impl IntoView + use<>> {
    row.model.config.loader.as_ref()?;
    let state = StoredValue::new(row.clone());
    let wants_children = Memo::new(move |_| {
        state.try_get_value().is_some_and(|row| {
            row.model.shown();
            row.model.watch_open(&row.id) && loader(&row).is_some()
        })
    });
    let start = move || {
        let row = state.try_get_value()?;
        untrack(|| loader(&row).map(|loader| loader.start(&row.model.shown_items(), &row.id)))
    };
    Effect::new(move |_| wants_children.get().then(start));

    let notice = Memo::new(move |_| {
        let row = state.try_get_value().filter(|_| wants_children.get())?;
        match loader(&row)?.state(&row.id)? {
            Load::Running => Some(("loading", row.model.word(Text::Loading))),
            Load::Failed(error) => Some(("failed", row.model.word(Text::LoadFailed(&error)))),
            Load::Done => None,
        }
    });
    let model = row.model.clone();
    Effect::new(move |_| notice.get().map(|(_, words)| model.send(Input::Say(words))));
    let model = row.model.clone();
    Some(move || {
        let (status, words) = notice.get()?;
        let retry = (status == "failed").then(|| {
            let model = model.clone();
            let label = model.word(Text::Retry);
            // The button is about to go, so the focus goes to its row.
            let retry = move |_| {
                start();
                state.try_with_value(|row| model.send(Input::Focus(row.id.clone())));
            };
            view! { <button type="button" data-sortable-action on:click=retry>{label}</button> }
        });
        Some(view! { <div data-sortable-load=status data-sortable-ignore>{words} {retry}</div> })
    })
}
