//! The menu that shows and hides a list's items.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    entry::{EntryKind, MenuEntry, MenuSeparator},
    trigger::{render_entries, trigger_attrs},
};
use crate::{
    ItemId, ListId, Text,
    dom::console,
    sorting::sort_indices,
    view_model::{
        actions::set_hidden,
        control::Control,
        model::{RowContext, ViewModel},
        reactive::{LiveAttributes, classes},
        translation::Translation,
    },
};

/// A button that opens a menu with a check box for each item of a list or board, and a reset. An
/// item that is shown again returns to its place. The menu stays open while boxes are ticked.
///
/// The list needs an `order`, and an `item_label`, since a hidden item has no row to read one from.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::{*, store::LocalStore};
/// # fn app() -> impl IntoView {
/// let (order, control) = (use_order(LocalStore::new("sidebar")), Control::new());
/// view! {
///     <CustomizeMenu control/>
///     <Sortable items=["Inbox", "Notes"] key=|name| *name order control
///         item_label=|name| name.to_string() let:name>
///         {name} <RowMenu><MenuAction action=RowAction::HIDE/></RowMenu>
///     </Sortable>
/// }
/// # }
/// ```
#[component]
pub fn CustomizeMenu(
    /// The list's `control`.
    control: Control,
    /// What the button shows. The default is "Customize".
    #[prop(optional)]
    children: Option<Children>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let translation = Translation::current();
    let name = move || translation.translate(Text::Customize);
    let entries = move || {
        let entries = control.model().and_then(|model| entries(&model));
        if entries.is_none() {
            console::error("<CustomizeMenu> needs the `control` of a list that has an `order`");
        }
        entries.unwrap_or_default()
    };
    view! {
        <button {..classes(class)} type="button" data-sortable-customize>
            {children.map_or_else(|| name.into_any(), |children| children())}
        </button>
    }
    .add_any_attr(trigger_attrs(render_entries(Box::new(entries))))
}

/// The component's items, shown or not, in the order of their lists. Reactive.
fn own_items(model: &ViewModel) -> Vec<ItemId> {
    let (shown, lists) = (model.shown(), model.own_lists());
    let rank = |at: usize| shown.app_lists.iter().take_while(|it| **it != lists[at].0).count();
    let mut sorted: Vec<_> = (0..lists.len()).collect();
    sort_indices(&mut sorted, |a, b| rank(a).cmp(&rank(b)));
    sorted.into_iter().flat_map(|at| &lists[at].1).cloned().collect()
}

fn entries(model: &Arc<ViewModel>) -> Option<Vec<AnyView>> {
    let order = model.config.order?;
    model.declare_items();
    let (for_items, for_box, for_reset) = (model.clone(), model.clone(), model.clone());
    let offered = move || {
        let mut ids = own_items(&for_items);
        ids.retain(|id| for_items.ask(&for_items.config.filter, id) != Some(false));
        ids
    };
    let check_box = move |id| check_box(&for_box, id);
    let reset = move || {
        let (own_ids, shown) = (own_items(&for_reset), for_reset.shown());
        // Other absent items may belong to another list that shares the order.
        let is_own = |list: &ListId| *list != ListId::MAIN && shown.app_lists.contains(list);
        let component = for_reset.order_source.component_number();
        if order.act(|order| order.reset_component(component, &own_ids, &is_own)) == Some(true) {
            for_reset.announce(Text::WasReset);
        }
    };
    let label = model.translate(Text::Reset).into_any();
    Some(vec![
        view! { <For each=offered key=ItemId::clone children=check_box/> }.into_any(),
        MenuSeparator().into_any(),
        MenuEntry::new(true, Arc::new(reset)).render(label),
    ])
}

fn check_box(model: &Arc<ViewModel>, id: ItemId) -> impl IntoView + use<> {
    let from_row = || {
        let registry = &model.controller()?.registry;
        registry.row(&id).map(|_| registry.label(&id))
    };
    let label = model.ask(&model.config.item_label, &id).or_else(from_row);
    let label = label.unwrap_or_else(|| id.id().to_owned());
    let row = RowContext { id, model: model.clone() };
    let is_shown = |RowContext { id, model }: &RowContext| {
        let is_hidden = model.config.order.and_then(|order| order.peek(|it| it.is_hidden(id)));
        !model.can_hide(id) || is_hidden != Some(true)
    };
    let (for_enabled, for_run) = (row.clone(), row.clone());
    let entry = MenuEntry {
        is_enabled: Arc::new(move || for_enabled.model.can_hide(&for_enabled.id)),
        run: Arc::new(move || {
            set_hidden(&for_run.model, std::slice::from_ref(&for_run.id), is_shown(&for_run))
        }),
        kind: EntryKind::CheckBox,
        class: None,
    };
    let state = move || vec![("aria-checked", Some(is_shown(&row).to_string()))];
    entry.render(label.into_any()).add_any_attr(LiveAttributes::new(state))
}
