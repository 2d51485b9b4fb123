//! The actions that add and remove items. They need a list from `use_list`.

use super::{
    Change, RowAction,
    model::{Model, RowState},
};
use crate::{ItemId, ListId, Text};

#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    New,
    CopyOf(&'a ItemId),
    Clipboard,
}

/// A `UseList`, with its types erased.
pub(super) trait Editor: Send + Sync {
    /// Tells the list which component shows it.
    fn connect(&self, model: &std::sync::Arc<Model>);
    /// Tracked.
    fn can_add(&self, source: Source<'_>) -> bool;
    /// Adds an item after another, or else at the end of `list`.
    fn add(&self, source: Source<'_>, after: Option<&ItemId>, list: &ListId) -> Option<ItemId>;
    fn copy(&self, item: &ItemId);
    fn remove(&self, item: &ItemId);
    fn apply(&self, change: &Change<ItemId>);
}

impl Model {
    pub(super) fn can_add(&self, source: Source<'_>) -> bool {
        !self.shown().is_disabled
            && self.config.editor.as_ref().is_some_and(|editor| editor.can_add(source))
    }

    /// Adds an item, announces it, and moves the focus to its row.
    pub(super) fn add(
        &self,
        source: Source<'_>,
        after: Option<&ItemId>,
        list: &ListId,
    ) -> Option<()> {
        let (stage, editor, mut new) = (self.stage()?, self.config.editor.as_ref()?, None);
        stage.perform(&[], &mut || {
            new = editor.add(source, after, list);
            self.pull();
        });
        let (new, shown) = (new?, self.pull());
        let at = shown.find(&new)?;
        let list = stage.list(at.list)?;
        stage.focus_row(&new, crate::dom::HANDLE, &list, at.index);
        stage.say_position(&stage.label(&new), 0, &list.spec, at.index, at.siblings.len(), |at| {
            Text::Added(at)
        });
        Some(())
    }
}

impl RowState {
    fn can_add(&self, source: Source<'_>) -> bool {
        self.model.can_add(source) && self.list_spec().sorts()
    }

    fn add(&self, source: Source<'_>) {
        self.model.add(source, Some(&self.id), &self.list_spec().id);
    }

    /// Runs `edit` and announces it.
    fn edit(&self, edit: fn(&dyn Editor, &ItemId), text: fn(&str) -> Text<'_>) {
        let Some((stage, editor)) = self.model.stage().zip(self.model.config.editor.as_deref())
        else {
            return;
        };
        let label = stage.label(&self.id);
        stage.perform(&[], &mut || {
            edit(editor, &self.id);
            self.model.pull();
        });
        stage.say(text(&label));
    }
}

impl RowAction {
    /// Adds a new item after the row. It needs [`UseList::with_new`](crate::UseList::with_new).
    pub const ADD_BELOW: Self = Self {
        text: |_| Text::AddBelow,
        applies: |row| row.can_add(Source::New),
        run: |row| row.add(Source::New),
    };

    /// Adds a copy after the row. It needs [`UseList::with_duplicate`](crate::UseList::with_duplicate).
    pub const DUPLICATE: Self = Self {
        text: |_| Text::Duplicate,
        applies: |row| row.can_add(Source::CopyOf(&row.id)),
        run: |row| row.add(Source::CopyOf(&row.id)),
    };

    /// Remembers the row's item for [`PASTE`](Self::PASTE), in any list of the same item type on the
    /// page. The system's clipboard is not used.
    pub const COPY: Self = Self {
        text: |_| Text::Copy,
        applies: |row| row.model.config.editor.is_some(),
        run: |row| row.edit(|editor, id| editor.copy(id), |label| Text::Copied(label)),
    };

    /// Adds a duplicate of the copied item after the row.
    pub const PASTE: Self = Self {
        text: |_| Text::Paste,
        applies: |row| row.can_add(Source::Clipboard),
        run: |row| row.add(Source::Clipboard),
    };

    /// Removes the row's item, unless the row is locked. The focus goes to its neighbour.
    pub const REMOVE: Self = Self {
        text: |_| Text::Remove,
        applies: |row| {
            row.model.config.editor.is_some()
                && !row.model.shown().facts(&row.id).fixed
                && row.list_spec().sorts()
        },
        run: |row| row.edit(|editor, id| editor.remove(id), |label| Text::Removed(label)),
    };
}
