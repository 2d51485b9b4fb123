//! The model's answers to the browser code.

use std::sync::Arc;

use leptos::{prelude::*, tachys::reactive_graph::OwnedView, wasm_bindgen::JsCast};

use super::{Drag, Model};
use crate::{
    ItemId, ListId, Point, Text,
    dom::{Facts, Host, Landing, ListSpec, Notice, Rendered, Settings, Verdict, console_error},
    lock,
};

type ViewState = <OwnedView<AnyView> as Render>::State;

impl Model {
    /// A built or hydrated view as the one element that it must be.
    pub(in crate::components) fn rendered(state: ViewState) -> Option<Rendered> {
        let mut elements = state.elements();
        if elements.len() != 1 {
            console_error(
                "a row, preview or empty-list view in the app's own markup must be exactly one element",
            );
            return None;
        }
        Some((elements.pop()?.unchecked_into(), Box::new(state)))
    }
}

fn build(view: Option<OwnedView<AnyView>>) -> Option<Rendered> {
    Model::rendered(untrack(|| view.map(Render::build))?)
}

impl Host for Model {
    fn settings(&self) -> &Settings {
        &self.config.settings
    }

    fn read_list(&self, list: &ListId, read: &mut dyn FnMut(&[ItemId])) {
        read(self.rendered_items(&self.last_shown(), list));
    }

    fn facts(&self, item: &ItemId) -> Facts {
        Facts { selected: lock(&self.selection).contains(item), ..self.last_shown().facts(item) }
    }

    fn label_version(&self) -> usize {
        self.last_shown().items.label_version.0
    }

    fn label(&self, item: &ItemId) -> Option<String> {
        untrack(|| self.last_shown().items.ask(&self.config.item_label, item))
    }

    fn list_label(&self, list: &ListSpec) -> Option<String> {
        list.label.as_ref().map(|label| untrack(&**label))
    }

    fn text(&self, text: Text<'_>) -> String {
        untrack(|| Model::text(self, text))
    }

    fn render_row(&self, item: &ItemId) -> Option<Rendered> {
        build(self.row_view(item).filter(|_| !self.is_gone()))
    }

    fn render_preview(&self, item: &ItemId) -> Option<Rendered> {
        self.config.preview.as_ref()?;
        build(self.owned(Some(item), &|| self.last_shown().items.ask(&self.config.preview, item)))
    }

    fn render_empty(&self, list: &ListSpec) -> Option<Rendered> {
        build(self.empty_view(list))
    }

    fn lift(&self, item: &ItemId) -> Vec<ItemId> {
        let allowed = self
            .config
            .on_before_start
            .as_ref()
            .is_none_or(|allow| untrack(|| allow(&self.last_shown().items, item)));
        if allowed { self.carried_with(item) } else { Vec::new() }
    }

    fn verdict(&self, carried: &[ItemId], list: &ListSpec) -> Verdict {
        untrack(|| self.judge(carried, list))
    }

    fn open(&self, item: &ItemId) {
        self.set_open(item, true);
    }

    fn commit(&self, held: &ItemId, carried: &[ItemId], landing: Landing<'_>) {
        untrack(|| self.land(held, carried, landing));
    }

    fn notify(&self, notice: Notice) {
        let (config, mut state) = (&self.config, lock(&self.drag));
        let (handler, changed) = match (notice, state.as_mut()) {
            (Notice::Start(progress), _) => {
                *state = Some(Drag {
                    progress: Arc::new(progress),
                    offset: Point::default(),
                    items: self.last_shown().items.clone(),
                });
                (&config.on_start, &self.drag_changed)
            }
            (Notice::Over(progress), Some(drag)) => {
                drag.progress = Arc::new(progress);
                (&config.on_over, &self.drag_changed)
            }
            (Notice::Move(offset), Some(drag)) => {
                drag.offset = offset;
                (&config.on_move, &self.drag_moved)
            }
            (Notice::End(outcome), Some(_)) => {
                let drag = state.take();
                drop(state);
                self.drag_changed.notify();
                if let Some((on_end, drag)) = config.on_end.as_ref().zip(drag) {
                    untrack(|| on_end(&drag, outcome));
                }
                return;
            }
            (_, None) => return,
        };
        let drag = state.clone();
        drop(state);
        changed.notify();
        if let Some((handler, drag)) = handler.as_ref().zip(drag) {
            untrack(|| handler(&drag));
        }
    }

    fn selection(&self) -> Vec<ItemId> {
        lock(&self.selection).clone()
    }

    fn select(&self, items: Vec<ItemId>) {
        *lock(&self.selection) = items;
        self.marks_changed.notify();
    }
}
