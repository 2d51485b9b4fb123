//! A component at one moment, for the rows that ask about it.

use std::{
    cell::{Cell, OnceCell},
    sync::Arc,
};

use leptos::prelude::*;

use crate::{
    ItemId, ListId, Text,
    list::{ListPosition, Lists, Selection, Shown},
    view_model::{config::ItemsSnapshot, drag_events::DragReport, model::ViewModel},
};

/// Who is asking.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Asker {
    /// A menu, or the user's action.
    User,
    /// The pass over all rows. None may go through the whole selection, or read its own styles.
    Pass,
    /// A row that is being built or updated. As in the pass, and a measurement would force a layout for each row.
    Row,
}

/// Each part is read, and tracked, when the first row asks for it.
pub(crate) struct Now<'a> {
    pub(crate) model: &'a ViewModel,
    pub(crate) asker: Asker,
    shown: OnceCell<Arc<Shown>>,
    items: OnceCell<Arc<ItemsSnapshot>>,
    selection: OnceCell<Arc<dyn Selection>>,
    drag: OnceCell<Option<DragReport>>,
    /// The list that was asked about last, and its first and last rows that are not selected.
    unselected: Cell<Option<(ListId, [Option<usize>; 2])>>,
}

impl<'a> Now<'a> {
    pub(crate) fn of(model: &'a ViewModel) -> Self {
        Self::new(model, Asker::User)
    }

    pub(super) fn new(model: &'a ViewModel, asker: Asker) -> Self {
        let (shown, items, selection, drag, unselected) = Default::default();
        Self { model, asker, shown, items, selection, drag, unselected }
    }

    pub(crate) fn lists(&self) -> Lists<'_> {
        Lists { sees_styles: self.asker == Asker::User, ..self.model.with_rules(self.shown()) }
    }

    pub(crate) fn shown(&self) -> &Shown {
        self.shown.get_or_init(|| self.model.shown())
    }

    pub(crate) fn items(&self) -> &ItemsSnapshot {
        self.shown();
        self.items.get_or_init(|| self.model.shown_items())
    }

    pub(crate) fn selection(&self) -> &dyn Selection {
        &**self.selection.get_or_init(|| {
            self.model.row_state_changed.track();
            self.model.selection()
        })
    }

    /// An action's label, which in a selected row says how many rows it acts on.
    pub(crate) fn counted(&self, label: String, id: &ItemId) -> String {
        match self.selection().items().len() {
            count @ 2.. if self.selection().contains(id) => {
                self.model.translate(Text::Counted(&label, count))
            }
            _ => label,
        }
    }

    pub(crate) fn drag(&self) -> Option<&DragReport> {
        self.drag.get_or_init(|| self.model.drag.get()).as_ref()
    }

    /// Whether a list runs against its axis.
    pub(crate) fn is_reversed(&self, list: &ListId) -> bool {
        // This tracks the trigger that tells of a new direction too.
        self.selection();
        let Some(controller) = self.model.controller() else { return false };
        let known = controller.registry.list(list).and_then(|it| it.dom.is_reversed.get());
        match (self.asker, known) {
            (Asker::User, _) | (Asker::Pass, None) => controller.registry.is_reversed(list),
            _ => known == Some(true),
        }
    }

    /// Whether a row that is not selected lies before this one in its list, or else after it.
    pub(crate) fn has_unselected_beside(&self, id: &ItemId, is_before: bool) -> bool {
        let Some(ListPosition { list, index }) = self.shown().find(id) else { return false };
        let find = || {
            let (rows, selection) = (self.shown().items_of(&list), self.selection());
            let is_unselected = |row| !selection.contains(row);
            [rows.iter().position(is_unselected), rows.iter().rposition(is_unselected)]
        };
        let [first, last] =
            self.unselected.take().filter(|it| it.0 == list).map_or_else(find, |it| it.1);
        self.unselected.set(Some((list, [first, last])));
        if is_before { first.is_some_and(|first| first < index) } else { last > Some(index) }
    }
}
