//! Hiding a row. It needs a list that has an `order`.

use super::{action::Action, selected::with_targets};
use crate::{
    ItemId, Text,
    controller::Input,
    view_model::{
        model::{RowContext, ViewModel},
        rows::Now,
    },
};

#[derive(Debug)]
pub(super) struct Hide;

impl Action for Hide {
    fn label(&self, _: &Now<'_>, _: &ItemId) -> Text<'static> {
        Text::Hide
    }

    fn applies(&self, now: &Now<'_>, id: &ItemId) -> bool {
        now.shown();
        now.model.can_hide(id)
    }

    fn perform(&self, row: &RowContext) {
        with_targets(self, row, |ids| set_hidden(&row.model, ids, true));
    }
}

/// Hides or shows an item, and says so.
pub(crate) fn set_hidden(model: &ViewModel, ids: &[ItemId], hidden: bool) {
    let (Some(controller), Some(order), Some(id)) =
        (model.controller(), model.config.order, ids.first())
    else {
        return;
    };
    let label_before = controller.registry.label(id);
    if order.act(|order| ids.iter().try_for_each(|id| order.set_hidden(id, hidden))) == Some(Ok(()))
    {
        model.refresh(true);
        let label = controller.registry.label(id);
        let text = if hidden { Text::Hidden(&label_before) } else { Text::Shown(&label) };
        controller.send(Input::Announce(model.translate(text)));
    }
}
