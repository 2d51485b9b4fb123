//! What is being dragged, as the rest of the page sees it.

use std::{cell::RefCell, sync::Arc};

use leptos::prelude::untrack;
use web_sys::{File, HtmlElement};

use crate::{
    ItemId, Position, Text,
    controller::Accepts,
    dom::{element, rows::markers::ROW},
    view_model::{config::ItemsSnapshot, model::ViewModel},
};

pub(super) struct Offer {
    pub(super) kinds: Vec<String>,
    pub(super) count: usize,
    /// `None` for a drag of the browser's.
    pub(super) source: Option<Source>,
    /// A browser gives these only at the drop.
    pub(super) files: RefCell<Vec<File>>,
    /// By type.
    pub(super) texts: RefCell<Vec<(String, String)>>,
}

pub(super) struct Source {
    pub(super) model: Arc<ViewModel>,
    pub(super) held: ItemId,
    /// In the order shown.
    pub(super) items: Vec<ItemId>,
    label: String,
}

impl Offer {
    pub(super) fn of_types(kinds: Vec<String>, count: usize) -> Self {
        Self { kinds, count, source: None, files: RefCell::default(), texts: RefCell::default() }
    }

    pub(super) fn of_rows(model: &ViewModel, held: &ItemId, items: &[ItemId]) -> Option<Self> {
        let mut kinds = Vec::new();
        for item in items {
            let kind = untrack(|| model.ask(&model.config.kind, item))?;
            if !kinds.iter().any(|known| *known == kind) {
                kinds.push(kind.into_owned());
            }
        }
        let source = Source {
            model: model.weak_self.upgrade()?,
            held: held.clone(),
            items: items.to_vec(),
            label: model.controller()?.registry.label(held),
        };
        Some(Self { source: Some(source), ..Self::of_types(kinds, items.len()) })
    }

    /// Rows go together, so each must be accepted. The browser's types are forms of one thing, so any will do.
    pub(super) fn is_accepted_by(&self, accepts: &Accepts) -> bool {
        let mut kinds = self.kinds.iter();
        untrack(|| match self.source {
            Some(_) => kinds.all(|kind| accepts(kind)),
            None => kinds.any(|kind| accepts(kind)),
        })
    }

    pub(super) fn has_files(&self) -> bool {
        self.kinds.iter().any(|it| it == "Files")
    }

    /// `model` translates it.
    pub(super) fn label(&self, model: &ViewModel) -> String {
        match &self.source {
            Some(source) => source.label.clone(),
            None if self.has_files() => model.translate(Text::DraggedFile),
            None => model.translate(Text::DraggedText),
        }
    }
}

impl Source {
    /// The source's items as they are now. The app may have removed some of those that are offered.
    pub(super) fn snapshot(&self) -> Arc<ItemsSnapshot> {
        if !self.model.is_shut_down() {
            self.model.update();
        }
        self.model.shown_items()
    }

    /// Whether an element is inside one of the rows.
    pub(super) fn carries(&self, inner: &HtmlElement) -> bool {
        let Some(controller) = self.model.controller() else { return false };
        let outer = |row: &HtmlElement| element::closest(&row.parent_element()?, ROW);
        let rows = std::iter::successors(element::closest(inner, ROW), outer);
        rows.filter_map(|it| controller.registry.row_around(&it))
            .any(|row| self.items.contains(&row.item))
    }

    /// Says something of the rows, and of the target that has this label.
    pub(super) fn announce<'a>(&'a self, text: fn(Position<'a>) -> Text<'a>, list: &'a str) {
        let others = self.items.len().saturating_sub(1);
        self.model.announce(text(Position { list, ..Position::of(&self.label, others) }));
    }
}
