//! From the app's items to the rows of each list.

use std::{
    any::Any,
    collections::HashMap,
    ops::Range,
    sync::{Arc, OnceLock},
};

use leptos::prelude::*;

use super::Model;
use crate::{
    ItemId, ListId, Text,
    components::{
        arranger::Declared,
        config::{Ask, Values},
    },
    dom::{Facts, console_error},
    lock,
    order::Item,
};

/// The app's items at one moment.
#[derive(Default)]
pub(in crate::components) struct Snapshot {
    values: Option<Box<dyn Values>>,
    /// For each id, the index of its value.
    indices: HashMap<ItemId, usize>,
    declared: Arc<Vec<Item>>,
    pub(super) lists: Vec<ListId>,
    typed_key: Option<Ask<Box<dyn Any>>>,
    is_arranged: bool,
    /// Rises when labels may have changed. A sample of the translation tells a change of language.
    pub(super) label_version: (usize, String),
}

impl Snapshot {
    pub(in crate::components) fn value(&self, id: &ItemId) -> Option<&dyn Any> {
        self.values.as_ref()?.at(*self.indices.get(id)?)
    }

    pub(in crate::components) fn ask<R>(
        &self,
        question: &Option<Ask<R>>,
        id: &ItemId,
    ) -> Option<R> {
        question.as_ref()?(self.value(id)?)
    }

    pub(in crate::components) fn typed_id<Id: 'static>(&self, id: &ItemId) -> Option<Id> {
        Some(*self.ask(&self.typed_key, id)?.downcast().ok()?)
    }
}

/// The rows of every list. A *number* counts through all lists in turn.
#[derive(Default)]
pub(in crate::components) struct Shown {
    pub(in crate::components) items: Arc<Snapshot>,
    pub(super) ids: Vec<ItemId>,
    lists: Vec<(ListId, Range<usize>)>,
    list_indices: HashMap<ListId, usize>,
    /// Made when first needed: most changes to a long list never need it.
    numbers: OnceLock<HashMap<ItemId, usize>>,
    locked: HashMap<ItemId, usize>,
    pub(in crate::components) is_disabled: bool,
    pub(super) is_loaded: bool,
}

/// Where a row is.
pub(in crate::components) struct Whereabouts<'a> {
    pub(in crate::components) list: &'a ListId,
    pub(in crate::components) index: usize,
    /// The items of its list, itself included.
    pub(in crate::components) siblings: &'a [ItemId],
}

impl Shown {
    pub(super) fn numbers_of(&self, list: &ListId) -> Range<usize> {
        self.list_indices.get(list).map_or(0..0, |&at| self.lists[at].1.clone())
    }

    pub(in crate::components) fn items_of(&self, list: &ListId) -> &[ItemId] {
        &self.ids[self.numbers_of(list)]
    }

    /// A search, for one question.
    pub(super) fn number(&self, id: &ItemId) -> Option<usize> {
        self.numbers.get().map_or_else(
            || self.ids.iter().position(|other| other == id),
            |numbers| numbers.get(id).copied(),
        )
    }

    pub(super) fn at(&self, number: usize) -> Option<Whereabouts<'_>> {
        let (list, range) =
            self.lists.get(self.lists.partition_point(|(_, range)| range.end <= number))?;
        Some(Whereabouts { list, index: number - range.start, siblings: &self.ids[range.clone()] })
    }

    pub(in crate::components) fn find(&self, id: &ItemId) -> Option<Whereabouts<'_>> {
        self.at(self.number(id)?)
    }

    /// Makes `find` quick, for when every row is about to ask.
    pub(in crate::components) fn indexed(&self) -> &Self {
        self.numbers.get_or_init(|| self.ids.iter().cloned().zip(0..).collect());
        self
    }

    pub(in crate::components) fn facts(&self, id: &ItemId) -> Facts {
        let locked = self.locked.contains_key(id);
        Facts { locked, fixed: locked || self.is_disabled, selected: false }
    }

    /// The top-level lists that the app has.
    pub(in crate::components) fn app_lists(&self) -> &[ListId] {
        &self.items.lists
    }
}

impl Model {
    pub(super) fn take_snapshot(&self) {
        let config = &self.config;
        let Some(values) = config.items.as_ref().and_then(|read| read()) else { return };
        let lists =
            config.lists.as_ref().map_or_else(|| vec![config.list.id.clone()], |read| read());
        let (mut indices, mut declared) = (HashMap::new(), Vec::new());
        for (index, value) in (0..).map_while(|index| Some((index, values.at(index)?))) {
            let Some(id) = config.key.as_ref().and_then(|key| key(value)) else { continue };
            if indices.contains_key(&id) {
                console_error(&format!("two items have the id {id:?}; only the first is shown"));
                continue;
            }
            let home = config
                .home
                .as_ref()
                .and_then(|home| home(value))
                .or_else(|| lists.first().cloned());
            let hint = config.hint.as_ref().and_then(|hint| hint(value));
            declared.push(
                Item::new(&id)
                    .in_list(home.unwrap_or_default())
                    .with_hint(hint.unwrap_or(f64::NAN)),
            );
            indices.insert(id, index);
        }

        let mut selection = lock(&self.selection);
        let selected = selection.len();
        selection.retain(|id| indices.contains_key(id));
        let shrank = selection.len() < selected;
        drop(selection);
        if shrank {
            self.marks_changed.notify();
        }

        let declared = Arc::new(declared);
        let mine =
            Declared { items: declared.clone(), lists: lists.clone(), model: self.me.clone() };
        let is_arranged =
            config.arranger.as_ref().is_some_and(|arranger| untrack(|| arranger.declare(mine)));
        let ((version, old_sample), sample) =
            (lock(&self.snapshot).label_version.clone(), self.text(Text::Handle("")));
        let relabel =
            !old_sample.is_empty() && (config.item_label.is_some() || sample != old_sample);
        let label_version = (version + usize::from(relabel), sample);
        let typed_key = config.typed_key.clone();
        let snapshot = Snapshot {
            values: Some(values),
            indices,
            declared,
            lists,
            typed_key,
            is_arranged,
            label_version,
        };
        // The old items are dropped only after the lock is, since that runs the app's code.
        let _old = std::mem::replace(&mut *lock(&self.snapshot), Arc::new(snapshot));
    }

    pub(super) fn arrange_items(&self) {
        self.read_items.get();
        let (config, items) = (&self.config, self.last_items());
        let mut lists = Vec::new();
        let is_loaded = match config.arranger.as_ref().filter(|_| items.is_arranged) {
            Some(arranger) => arranger.arrange(&mut |list, ids| {
                lists.push((list.clone(), ids.cloned().collect::<Vec<_>>()))
            }),
            None => {
                let list = items.lists.first().cloned().unwrap_or_default();
                lists.push((list, items.declared.iter().map(|item| item.id.clone()).collect()));
                true
            }
        };

        // An order that other components share has their items too.
        let has_others =
            lists.iter().map(|(_, ids)| ids.len()).sum::<usize>() != items.declared.len();
        let mut shown = Shown {
            is_loaded,
            is_disabled: config.disabled.as_ref().is_some_and(|read| read()),
            ..Shown::default()
        };
        for (list, mut ids) in lists {
            if has_others || config.filter.is_some() {
                ids.retain(|id| {
                    items.indices.contains_key(id) && items.ask(&config.filter, id) != Some(false)
                });
            }
            for id in ids.iter().filter(|id| items.ask(&config.locked, id) == Some(true)) {
                shown.locked.insert(id.clone(), 0);
            }
            shown.list_indices.insert(list.clone(), shown.lists.len());
            shown.lists.push((list, shown.ids.len()..shown.ids.len() + ids.len()));
            shown.ids.append(&mut ids);
        }
        shown.items = items;
        let _old = std::mem::replace(&mut *lock(&self.shown), Arc::new(shown));
    }
}
