//! The actions that add, copy and remove items. They need a list from `use_list`.

use super::{
    action::Action,
    editor::{Editor, NewItem},
};
use crate::{
    ItemId, ListId, Text,
    controller::Input,
    list::ListRole,
    view_model::model::{RowContext, ViewModel},
};

/// Adds an item after the row.
#[derive(Debug)]
pub(super) enum Add {
    New,
    Duplicate,
    Paste,
}

impl Add {
    fn source<'a>(&self, row: &'a RowContext) -> NewItem<'a> {
        match self {
            Self::New => NewItem::New,
            Self::Duplicate => NewItem::CopyOf(&row.id),
            Self::Paste => NewItem::Clipboard,
        }
    }
}

impl Action for Add {
    fn label(&self, _: &RowContext) -> Text<'static> {
        match self {
            Self::New => Text::AddBelow,
            Self::Duplicate => Text::Duplicate,
            Self::Paste => Text::Paste,
        }
    }

    fn applies(&self, row: &RowContext) -> bool {
        can_add(&row.model, self.source(row)) && !is_in_palette(row)
    }

    fn perform(&self, row: &RowContext) {
        let list = row.model.shown_untracked().find(&row.id).map(|position| position.list);
        add(&row.model, self.source(row), Some(&row.id), &list.unwrap_or_default());
    }
}

#[derive(Debug)]
pub(super) struct CopyItem;

impl Action for CopyItem {
    fn label(&self, _: &RowContext) -> Text<'static> {
        Text::Copy
    }

    fn applies(&self, row: &RowContext) -> bool {
        row.model.config.editor.is_some()
    }

    fn perform(&self, row: &RowContext) {
        edit_and_announce(row, |editor| editor.copy(&row.id), |label| Text::Copied(label));
    }
}

#[derive(Debug)]
pub(super) struct Remove;

impl Action for Remove {
    fn label(&self, _: &RowContext) -> Text<'static> {
        Text::Remove
    }

    fn applies(&self, row: &RowContext) -> bool {
        let RowContext { id, model } = row;
        model.config.editor.is_some() && model.shown().can_move(id) && !is_in_palette(row)
    }

    fn perform(&self, row: &RowContext) {
        edit_and_announce(row, |editor| editor.remove(&row.id), |label| Text::Removed(label));
    }
}

/// Reactive.
fn is_in_palette(RowContext { id, model }: &RowContext) -> bool {
    let shown = model.shown();
    shown
        .find(id)
        .is_some_and(|position| model.with_rules(&shown).role(&position.list) == ListRole::Palette)
}

/// Whether the component is enabled, and its list can make such an item. Reactive.
pub(crate) fn can_add(model: &ViewModel, from: NewItem<'_>) -> bool {
    !model.shown().is_disabled
        && model.config.editor.as_ref().is_some_and(|editor| editor.can_add(from))
}

/// Adds an item after another, or else at the end of `list`.
pub(crate) fn add(model: &ViewModel, from: NewItem<'_>, after: Option<&ItemId>, list: &ListId) {
    if let Some(new) = model.config.editor.as_ref().and_then(|editor| editor.add(from, after, list))
    {
        model.shown_untracked();
        model.send(Input::Added(new));
    }
}

fn edit_and_announce(
    RowContext { id, model }: &RowContext,
    edit: impl FnOnce(&dyn Editor),
    text: fn(&str) -> Text<'_>,
) {
    let (Some(controller), Some(editor)) = (model.controller(), &model.config.editor) else {
        return;
    };
    let announcement = model.translate(text(&controller.registry.label(id)));
    edit(&**editor);
    model.shown_untracked();
    controller.send(Input::Refresh { animate: true });
    controller.send(Input::Announce(announcement));
}
