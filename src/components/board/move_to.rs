//! The menu entries that move a row to another list.

use std::sync::Arc;

use leptos::prelude::*;

use crate::{
    ListId, Text,
    components::menu::{MenuEntry, add_target_entries},
    list::{Acceptance, Move},
    sorting::sort_indices,
    view_model::{model::RowContext, rows::Now},
};

/// "Move to ..." for each other list that takes this kind of row.
pub(super) fn move_to_entries(
    RowContext { id, model }: &RowContext,
    class: Option<&TextProp>,
) -> Option<Vec<AnyView>> {
    model.declare_items();
    let (controller, shown) = (model.controller()?, model.shown());
    let lists = model.with_rules(&shown);
    let (current_list, items) = (shown.find(id)?.list, model.selection().moving_with(id, lists));
    let mut others: Vec<_> =
        controller.registry.dom_lists().iter().map(|list| list.id.clone()).collect();
    others.retain(|list| *list != current_list);
    // Drop zones come last.
    let rank = |list| (shown.app_lists.iter().position(|known| known == list).ok_or(()), list);
    let mut sorted: Vec<_> = (0..others.len()).collect();
    sort_indices(&mut sorted, |a, b| rank(&others[a]).cmp(&rank(&others[b])));
    let others: Vec<_> = sorted.into_iter().map(|at| others[at].clone()).collect();
    let move_to = |list: ListId| {
        let acceptance = lists.acceptance(id, &items, &list);
        if acceptance == Acceptance::Ignores {
            return None;
        }
        let label = model.translate(Text::MoveTo(&controller.registry.list_label(&list)));
        let label = Now::of(model).counted(label, id);
        let (model, held, items) = (model.clone(), id.clone(), items.clone());
        let run = move || {
            // The list may have filled up while the menu was open.
            model.declare_items();
            let shown = model.shown();
            let lists = model.with_rules(&shown);
            if lists.acceptance(&held, &items, &list) == Acceptance::Accepts {
                let slot = lists
                    .allowed_slots(&held, &items, &list)
                    .nearest(usize::MAX)
                    .unwrap_or(usize::MAX);
                let (items, held, list) = (items.clone(), held.clone(), list.clone());
                model.request(Move { items, held, list, slot });
            }
        };
        let entry = MenuEntry {
            class: class.cloned(),
            ..MenuEntry::new(acceptance == Acceptance::Accepts && shown.can_move(id), Arc::new(run))
        };
        Some(entry.render(label.into_any()))
    };
    Some(others.into_iter().filter_map(move_to).collect())
}

/// In a [`RowMenu`](crate::RowMenu) that has `moves=false`, the entries that move the row
/// to each other list of its board, and to each target that accepts its kind.
#[component]
pub fn MenuMoveTo(
    /// Classes for each entry.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let row = RowContext::enclosing("<MenuMoveTo>")?;
    let is_board = row.model.config.lists.is_some();
    let mut entries =
        is_board.then(|| move_to_entries(&row, class.as_ref())).flatten().unwrap_or_default();
    add_target_entries(&row, class.as_ref(), &mut entries);
    Some(entries)
}
