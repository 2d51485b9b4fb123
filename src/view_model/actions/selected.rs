//! Selecting a row from its menu, and acting on all the selected rows.

use std::sync::Arc;

use super::action::Action;
use crate::{
    ItemId, Text,
    list::{Select, SelectedItems},
    sorting::sort_indices,
    view_model::{model::RowContext, rows::Now},
};

#[derive(Debug)]
pub(super) struct Toggle;

impl Action for Toggle {
    fn label(&self, now: &Now<'_>, id: &ItemId) -> Text<'static> {
        if now.selection().contains(id) { Text::Deselect } else { Text::Select }
    }

    fn applies(&self, now: &Now<'_>, id: &ItemId) -> bool {
        now.model.config.selectable.as_ref().is_some_and(|read| read())
            && now.shown().can_select(id)
    }

    fn perform(&self, RowContext { id, model }: &RowContext) {
        model.select(Arc::new(SelectedItems::of(&*model.selection()).after(
            &Select::Toggle,
            id,
            &Vec::new,
        )));
        model.announce(Text::Selected(model.selection().items().len()));
    }

    fn takes_selection(&self) -> bool {
        false
    }
}

/// Does `work` to the row, or if that is selected, to all the selected rows that the action applies to, from the top down.
pub(super) fn with_targets(action: &dyn Action, row: &RowContext, work: impl FnOnce(&[ItemId])) {
    let (now, model) = (Now::of(&row.model), &row.model);
    let selected = now.selection().items();
    if selected.len() < 2 || !now.selection().contains(&row.id) {
        return work(std::slice::from_ref(&row.id));
    }
    let positions: Vec<_> =
        selected.iter().map(|id| now.shown().find(id).map(|it| (it.list, it.index))).collect();
    let mut sorted: Vec<_> =
        (0..selected.len()).filter(|&at| action.applies(&now, &selected[at])).collect();
    sort_indices(&mut sorted, |a, b| positions[a].cmp(&positions[b]));
    let label = model.translate(action.label(&now, &row.id));
    let label = model.translate(Text::Counted(&label, sorted.len()));
    work(&sorted.into_iter().map(|at| selected[at].clone()).collect::<Vec<_>>());
    model.announce(Text::Done(&label));
}
