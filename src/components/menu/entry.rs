//! The entries of a menu.

use std::sync::Arc;

use leptos::prelude::*;

use crate::{
    dom::menu,
    view_model::{
        actions::RowAction,
        config::{FixedAttributes, TargetEntry},
        model::RowContext,
        reactive::{LiveAttributes, classes, flag},
        rows::{Now, PartOwner},
    },
};

/// One entry of a menu.
pub(crate) struct MenuEntry {
    /// Reactive, so that an entry can be disabled while its menu is open.
    pub(crate) is_enabled: Arc<dyn Fn() -> bool + Send + Sync>,
    pub(crate) run: Arc<dyn Fn() + Send + Sync>,
    pub(crate) kind: EntryKind,
    pub(crate) class: Option<TextProp>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum EntryKind {
    /// It closes the menu. The other kinds leave it open.
    Command,
    /// A command that is likely to be chosen several times.
    Repeatable,
    /// It takes `aria-checked` as an attribute.
    CheckBox,
}

impl MenuEntry {
    pub(crate) fn new(is_enabled: bool, run: Arc<dyn Fn() + Send + Sync>) -> Self {
        Self {
            is_enabled: Arc::new(move || is_enabled),
            run,
            kind: EntryKind::Command,
            class: None,
        }
    }

    pub(crate) fn render(self, content: AnyView) -> AnyView {
        let Self { is_enabled, run, kind, class } = self;
        let fixed = FixedAttributes(match kind {
            EntryKind::CheckBox => {
                &[("type", "button"), ("role", "menuitemcheckbox"), ("tabindex", "-1")]
            }
            _ => &[("type", "button"), ("role", "menuitem"), ("tabindex", "-1")],
        });
        let may_run = is_enabled.clone();
        let state =
            LiveAttributes::new(move || vec![("aria-disabled", flag(!is_enabled(), "true"))]);
        let select = move |event: web_sys::MouseEvent| {
            let run: &dyn Fn() = &|| untrack(&*run);
            menu::choose(&event, untrack(&*may_run).then_some(run), kind != EntryKind::Command);
        };
        view! {
            <button {..classes(class)} {..fixed} {..state}
                on:click:capture=select>
                {content}
            </button>
        }
        .into_any()
    }
}

/// "Move to ..." for each target outside the row's component.
pub(crate) fn add_target_entries(
    row: &RowContext,
    class: Option<&TextProp>,
    entries: &mut Vec<AnyView>,
) {
    let targets = row.model.config.departures.get().and_then(|it| it.menu_entries(&row.id));
    for TargetEntry { label, is_enabled, run } in targets.unwrap_or_default() {
        entries.push(
            MenuEntry { class: class.cloned(), ..MenuEntry::new(is_enabled, run) }
                .render(label.into_any()),
        );
    }
}

pub(super) fn action_entry(
    row: &RowContext,
    action: RowAction,
    class: Option<TextProp>,
) -> AnyView {
    let (label, applies) = (action.label(&Now::of(&row.model), &row.id), action.applies(row));
    let row = row.clone();
    MenuEntry { class, ..MenuEntry::new(applies, Arc::new(move || action.perform(&row))) }
        .render(label.into_any())
}

/// A built-in action as an entry of a [`RowMenu`](crate::RowMenu).
#[component]
pub fn MenuAction(
    /// What it does, which also gives its wording and whether it is disabled.
    action: RowAction,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    RowContext::enclosing("<MenuAction>").map(|row| action_entry(&row, action, class))
}

/// An entry of the app's own in a [`RowMenu`](crate::RowMenu).
#[component]
pub fn MenuItem(
    /// Called after the menu has closed.
    on_select: impl Fn() + Send + Sync + 'static,
    /// A disabled entry can be reached, but not chosen. A `bool`, a signal or a closure.
    #[prop(optional, into)]
    disabled: Signal<bool>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
    /// Its label.
    children: Children,
) -> impl IntoView {
    let is_enabled = Arc::new(move || disabled.try_get() == Some(false));
    let owner = PartOwner::current();
    let run = Arc::new(move || owner.run(&on_select));
    MenuEntry { is_enabled, run, kind: EntryKind::Command, class }.render(children())
}

/// A line between the entries of a [`RowMenu`](crate::RowMenu). It has no props; give it classes
/// with `attr:class`.
#[component]
pub fn MenuSeparator() -> impl IntoView {
    view! { <hr/> }
}
