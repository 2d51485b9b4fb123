//! The model's answers to the browser code.

use std::sync::Arc;

use leptos::prelude::*;

use super::Model;
use crate::{
    ItemId, Text,
    dom::{Extras, Facts, Host, Landing, ListSpec, Notice, Rendered, Verdict},
    lock,
};

pub(super) struct Hosting(pub(super) Arc<Model>);

impl Host for Hosting {
    fn read_list(&self, list: &ListSpec, read: &mut dyn FnMut(&[ItemId])) {
        read(self.0.rendered_items(&self.0.last_shown(), list));
    }

    fn facts(&self, item: &ItemId) -> Facts {
        self.0.facts(item)
    }

    fn label_version(&self) -> usize {
        self.0.last_shown().items.label_version
    }

    fn label(&self, item: &ItemId) -> Option<String> {
        self.0.label(item)
    }

    fn text(&self, text: Text<'_>) -> String {
        untrack(|| self.0.text(text))
    }

    fn render_row(&self, item: &ItemId) -> Option<Rendered> {
        if self.0.is_gone() { None } else { self.0.build(self.0.row_content(item)) }
    }

    fn render_empty(&self, list: &ListSpec) -> Option<Rendered> {
        self.0.build(self.0.empty_content(list))
    }

    fn lift(&self, item: &ItemId) -> Vec<ItemId> {
        match &self.0.config.on_before_start {
            Some(allow) if !allow(&self.0.last_shown().items, item) => Vec::new(),
            _ => self.0.carried_with(item),
        }
    }

    fn verdict(&self, carried: &[ItemId], list: &ListSpec) -> Verdict {
        self.0.config.judge.map_or(Verdict::Accepts, |judge| judge(&self.0, carried, list))
    }

    fn commit(&self, held: &ItemId, carried: &[ItemId], landing: Landing<'_>) {
        untrack(|| self.0.land(held, carried, landing));
    }

    fn notify(&self, notice: Notice) {
        let follow = lock(&self.0.following).as_ref().map(|&(_, follow)| follow);
        follow.inspect(|follow| follow(&self.0, notice));
    }

    fn extras(&self) -> Option<&dyn Extras> {
        Some(self.0.config.extras?(&self.0))
    }
}

impl Extras for Model {
    fn render_preview(&self, item: &ItemId) -> Option<Rendered> {
        let view = || self.last_shown().items.ask(&self.config.preview, item);
        self.build(self.content(Some(item), false, &view))
    }

    fn open(&self, item: &ItemId) {
        self.set_open(item, true);
    }

    fn selection(&self) -> Vec<ItemId> {
        lock(&self.selection).clone()
    }

    fn select(&self, items: Vec<ItemId>) {
        *lock(&self.selection) = items;
        self.marks_changed.notify();
    }
}
