//! Does the app's share of an undo or a redo, and says what was done.

use std::sync::Arc;

use leptos::prelude::untrack;

use crate::{
    Change, ItemId, Text,
    order::{Deed, Step},
    view_model::{action, model::ViewModel},
};

/// Runs a step's parts, and reports its moves, as `changes` gives them for each component. `step` is the one that leads
/// back. With `has_passed_over`, refused steps were dropped on the way to it.
pub(super) fn replay(
    models: &[Arc<ViewModel>],
    step: &Step,
    has_passed_over: bool,
    changes: &dyn Fn(&ViewModel) -> Vec<Change<ItemId>>,
) {
    let item = step.deed.as_ref().and_then(|deed| deed.items.first());
    let named = || models.iter().find_map(|model| model.known_label(item?));
    // A row that is about to go still has its label, and one that is about to come will have it.
    let named_before = named();

    let report = || {
        for model in models {
            model.declare_items();
            model.report(&model.items(), &changes(model));
        }
    };
    let parts = step.parts.iter().filter(|part| part.can_run(step.is_undo));
    // A move is reported first, and the app records its own change in answer. So a redo keeps that order, and an undo
    // reverses it.
    action::unrecorded(|| {
        if step.is_undo {
            parts.rev().for_each(|part| part.run(true));
            report();
        } else {
            report();
            parts.for_each(|part| part.run(false));
        }
    });
    for model in models {
        model.declare_items();
        let is_shown = |item: &&ItemId| model.shown().find(item).is_some();
        if let Some(item) = item.filter(is_shown).filter(|_| untrack(|| model.drag.get()).is_none())
        {
            model.reveal_soon(item.clone(), false);
        }
        model.refresh(true);
    }

    let named = named_before.or_else(named);
    let label = named.as_deref().unwrap_or_default();
    let done = match (&step.deed, step.is_undo) {
        (Some(Deed { kind, items }), is_undo) if items.is_empty() || named.is_some() => {
            let text = if is_undo { Text::Undid } else { Text::Redid };
            text(*kind, label, items.len().saturating_sub(1))
        }
        (_, true) => Text::Undone,
        (_, false) => Text::Redone,
    };
    announce(models, &[Text::PassedOver, done][usize::from(!has_passed_over)..]);
}

/// Says it once, however many components there are.
pub(super) fn announce(models: &[Arc<ViewModel>], texts: &[Text<'_>]) {
    _ = models.iter().any(|model| model.announce_all(texts));
}

impl ViewModel {
    /// `None` unless the item has a row here, or an `item_label`.
    fn known_label(&self, item: &ItemId) -> Option<String> {
        let registry = &self.controller()?.registry;
        self.shown_items().value(item)?;
        (self.config.item_label.is_some() || registry.row(item).is_some())
            .then(|| registry.label(item))
    }
}
