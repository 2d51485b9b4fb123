//! Small parts to build a row from.

use leptos::prelude::*;

use crate::{
    Identify, ListId, Text,
    hooks::use_row,
    view_model::{
        actions::{NewItem, RowAction, UseList, edits},
        model::RowContext,
        reactive::{LiveAttributes, classes, flag},
        rows::Now,
        translation::Translation,
    },
};

/// A row's top line, for its handle, title and toolbar.
#[component]
pub fn RowHeader(
    /// Its content.
    children: Children,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    view! { <div {..classes(class)} data-sortable-header>{children()}</div> }
}

/// A row's title, which is also its label in announcements.
#[component]
pub fn RowTitle(
    /// Its content.
    children: Children,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    view! { <div {..classes(class)} data-sortable-title>{children()}</div> }
}

/// A group of buttons at the end of a [`RowHeader`].
#[component]
pub fn RowToolbar(
    /// The buttons.
    children: Children,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    view! { <div {..classes(class)} data-sortable-toolbar data-sortable-ignore>{children()}</div> }
}

/// A built-in action as a flat button in a row, disabled where it does not apply.
#[component]
pub fn RowButton(
    /// What it does, which also gives its name.
    action: RowAction,
    /// What it shows, such as an icon. The default is the action's name.
    #[prop(optional)]
    children: Option<Children>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let (row, context) = (use_row(), use_context::<RowContext>());
    let label = context.map(|it| it.follow(move |now, id| Some(action.label(now, id))));
    let name = move || label.as_ref()?();
    let content = children.map_or_else(|| name.clone().into_any(), |children| children());
    let state = LiveAttributes::new(move || {
        vec![("aria-label", name()), ("aria-disabled", flag(!row.can(action), "true"))]
    });
    // The first click of a double click can bring another row's button under the pointer.
    let mut clicks_here = 0;
    let click = move |event: leptos::ev::MouseEvent| {
        if event.detail() <= 1 || event.detail() == clicks_here + 1 {
            clicks_here = event.detail();
            row.perform(action);
        }
    };
    view! {
        <button {..classes(class)} {..state} type="button" data-sortable-action data-sortable-ignore
            on:click=click>
            {content}
        </button>
    }
}

/// A button that adds a new item at the end of a list, and moves the focus to its row.
#[component]
pub fn AddButton<T: Clone + Send + Sync + 'static, Id: Identify + 'static>(
    /// The list, which needs [`UseList::with_new`].
    list: UseList<T, Id>,
    /// In a board that has an `order`, the list to add to. The default is the first.
    #[prop(optional, into)]
    to: Option<ListId>,
    /// What it shows. The default is "Add".
    #[prop(optional)]
    children: Option<Children>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let translation = Translation::current();
    let name = move || translation.translate(Text::Add);
    let add = move |_| {
        if let Some(model) =
            untrack(|| list.model().filter(|model| edits::can_add(&Now::of(model), NewItem::New)))
        {
            let to = to.clone().or_else(|| model.declared().lists.first().cloned());
            untrack(|| edits::add(&model, NewItem::New, None, &to.unwrap_or_default()));
        }
    };
    view! {
        <button {..classes(class)} type="button" data-sortable-add on:click=add
            aria-disabled=move || list.model().is_some_and(|model| !edits::can_add(&Now::of(&model), NewItem::New)).then_some("true")>
            {children.map_or_else(|| name.into_any(), |children| children())}
        </button>
    }
}
