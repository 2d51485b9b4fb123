//! The actions that add, copy and remove items. They need a list from `use_list`.

use super::{
    action::Action,
    editor::{Editor, NewItem},
    selected::with_targets,
};
use crate::{
    ItemId, ListId, Text,
    controller::Input,
    list::ListRole,
    view_model::{
        model::{RowContext, ViewModel},
        rows::Now,
    },
};

/// Adds an item after the row.
#[derive(Debug)]
pub(super) enum Add {
    New,
    Duplicate,
    Paste,
}

impl Add {
    fn source<'a>(&self, id: &'a ItemId) -> NewItem<'a> {
        match self {
            Self::New => NewItem::New,
            Self::Duplicate => NewItem::CopyOf(id),
            Self::Paste => NewItem::Clipboard,
        }
    }
}

impl Action for Add {
    fn label(&self, _: &Now<'_>, _: &ItemId) -> Text<'static> {
        match self {
            Self::New => Text::AddBelow,
            Self::Duplicate => Text::Duplicate,
            Self::Paste => Text::Paste,
        }
    }

    fn applies(&self, now: &Now<'_>, id: &ItemId) -> bool {
        can_add(now, self.source(id)) && !is_in_palette(now, id)
    }

    fn perform(&self, row: &RowContext) {
        let shown = row.model.shown();
        let add_below = |id: &ItemId| {
            let list = shown.find(id).map(|position| position.list);
            add(&row.model, self.source(id), Some(id), &list.unwrap_or_default());
        };
        match self {
            Self::Duplicate => with_targets(self, row, |ids| ids.iter().for_each(add_below)),
            Self::New | Self::Paste => add_below(&row.id),
        }
    }

    fn takes_selection(&self) -> bool {
        matches!(self, Self::Duplicate)
    }
}

#[derive(Debug)]
pub(super) struct CopyItem;

impl Action for CopyItem {
    fn label(&self, _: &Now<'_>, _: &ItemId) -> Text<'static> {
        Text::Copy
    }

    fn applies(&self, now: &Now<'_>, _: &ItemId) -> bool {
        now.model.config.editor.is_some()
    }

    fn perform(&self, row: &RowContext) {
        with_targets(self, row, |ids| {
            edit_and_announce(row, |editor| editor.copy(ids), |label| Text::Copied(label))
        });
    }
}

#[derive(Debug)]
pub(super) struct Remove;

impl Action for Remove {
    fn label(&self, _: &Now<'_>, _: &ItemId) -> Text<'static> {
        Text::Remove
    }

    fn applies(&self, now: &Now<'_>, id: &ItemId) -> bool {
        now.model.config.editor.is_some() && now.shown().can_select(id) && !is_in_palette(now, id)
    }

    fn perform(&self, row: &RowContext) {
        with_targets(self, row, |ids| {
            edit_and_announce(row, |editor| editor.remove(ids), |label| Text::Removed(label))
        });
    }
}

/// Reactive.
fn is_in_palette(now: &Now<'_>, id: &ItemId) -> bool {
    let lists = now.lists();
    lists.shown.find(id).is_some_and(|position| lists.role(&position.list) == ListRole::Palette)
}

/// Whether the component is enabled, and its list can make such an item. Reactive.
pub(crate) fn can_add(now: &Now<'_>, from: NewItem<'_>) -> bool {
    !now.shown().is_disabled
        && now.model.config.editor.as_ref().is_some_and(|editor| editor.can_add(from))
}

/// Adds an item after another, or else at the end of `list`.
pub(crate) fn add(model: &ViewModel, from: NewItem<'_>, after: Option<&ItemId>, list: &ListId) {
    if let Some(new) = model.config.editor.as_ref().and_then(|editor| editor.add(from, after, list))
    {
        model.update();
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
    model.refresh(true);
    controller.send(Input::Announce(announcement));
}
