//! From the app's items to the rows of each list.

use std::{
    any::Any,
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
    dom::{Extras, Facts},
    js::console_error,
    lock,
    map::Map,
    order::Item,
    sorting,
};

/// The app's items at one moment.
#[derive(Default)]
pub(in crate::components) struct Snapshot {
    values: Option<Box<dyn Values>>,
    /// For each id, the index of its value.
    indices: Map<ItemId, usize>,
    declared: Arc<Declared>,
    typed_key: Option<Ask<Box<dyn Any>>>,
    is_arranged: bool,
    /// Rises when labels may have changed.
    pub(super) label_version: usize,
    /// A sample of the translation, which tells a change of language.
    sample: String,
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
    list_indices: Map<ListId, usize>,
    /// Made when first needed: most changes to a long list never need it.
    numbers: OnceLock<Map<ItemId, usize>>,
    locked: Map<ItemId, usize>,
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
        self.list_indices
            .get(list)
            .and_then(|&at| self.lists.get(at))
            .map_or(0..0, |list| list.1.clone())
    }

    pub(in crate::components) fn items_of(&self, list: &ListId) -> &[ItemId] {
        self.ids.get(self.numbers_of(list)).unwrap_or(&[])
    }

    /// A search, for one question.
    pub(super) fn number(&self, id: &ItemId) -> Option<usize> {
        self.numbers.get().map_or_else(
            || self.ids.iter().position(|other| other == id),
            |numbers| numbers.get(id).copied(),
        )
    }

    pub(super) fn at(&self, number: usize) -> Option<Whereabouts<'_>> {
        let (list, range) = self
            .lists
            .get(sorting::search(0..self.lists.len(), &|at| self.lists[at].1.end <= number))?;
        Some(Whereabouts {
            list,
            index: number - range.start,
            siblings: self.ids.get(range.clone())?,
        })
    }

    pub(in crate::components) fn find(&self, id: &ItemId) -> Option<Whereabouts<'_>> {
        self.at(self.number(id)?)
    }

    /// Makes `find` quick, for when every row is about to ask.
    pub(in crate::components) fn indexed(&self) -> &Self {
        self.numbers.get_or_init(|| {
            let mut numbers = Map::default();
            self.ids
                .iter()
                .zip(0..)
                .for_each(|(id, number)| _ = numbers.insert(id.clone(), number));
            numbers
        });
        self
    }

    pub(in crate::components) fn facts(&self, id: &ItemId) -> Facts {
        let locked = self.locked.get(id).is_some();
        Facts { locked, fixed: locked || self.is_disabled, selected: false }
    }

    /// Adds a row at the end. A list's rows must come together.
    fn push(&mut self, list: &ListId, id: &ItemId) {
        self.ids.push(id.clone());
        let end = self.ids.len();
        match self.lists.last_mut() {
            Some((last, range)) if last == list => range.end = end,
            _ => {
                self.list_indices.insert(list.clone(), self.lists.len());
                self.lists.push((list.clone(), end - 1..end));
            }
        }
    }

    /// The top-level lists that the app has.
    pub(in crate::components) fn app_lists(&self) -> &[ListId] {
        &self.items.declared.lists
    }
}

impl Model {
    pub(super) fn take_snapshot(&self) {
        let config = &self.config;
        let Some(values) = config.items.as_ref().and_then(|read| read()) else { return };
        let lists = config.lists.as_ref().map_or_else(|| vec![ListId::MAIN], |read| read());
        let (mut indices, mut items) = (Map::default(), Vec::new());
        for index in 0.. {
            let Some(value) = values.at(index) else { break };
            let Some(id) = config.key.as_ref().and_then(|key| key(value)) else { continue };
            if indices.get(&id).is_some() {
                console_error(&format!("two items have the id {id:?}; only the first is shown"));
                continue;
            }
            let home = config.home.as_ref().and_then(|home| home(value));
            let list = home.or_else(|| lists.first().cloned()).unwrap_or_default();
            let hint = config.hint.as_ref().and_then(|hint| hint(value)).flatten();
            indices.insert(id.clone(), index);
            items.push(Item { id, hint, list });
        }
        config.prune.inspect(|prune| prune(self, &indices));

        // A board nests only if it names a list under an item.
        let nests = config.lists.is_none() || lists.iter().any(|list| list.parent().is_some());
        let nesting = if nests { config.nesting } else { crate::order::Nesting::Flat };
        let declared = Arc::new(Declared { items, lists, model: self.me.clone(), nesting });
        let is_arranged = config
            .arranger
            .as_ref()
            .is_some_and(|arranger| untrack(|| arranger.declare(&declared)));
        let (old, sample) = (self.last_items(), self.text(Text::Handle("")));
        let relabel =
            !old.sample.is_empty() && (config.item_label.is_some() || sample != old.sample);
        // `old` keeps the old items until the lock is free, since dropping them runs the app's code.
        *lock(&self.snapshot) = Arc::new(Snapshot {
            values: Some(values),
            indices,
            declared,
            typed_key: config.typed_key.clone(),
            is_arranged,
            label_version: old.label_version + usize::from(relabel),
            sample,
        });
    }

    /// Drops the items that have gone from the selection.
    pub(in crate::components) fn prune_selection(&self, present: &Map<ItemId, usize>) {
        let selection = self.selection();
        if selection.iter().any(|id| present.get(id).is_none()) {
            self.select(selection.into_iter().filter(|id| present.get(id).is_some()).collect());
        }
    }

    pub(super) fn arrange_items(&self) {
        self.read_items.get();
        let (config, items, _old) = (&self.config, self.last_items(), self.last_shown());
        // The app's closures cannot run while the order is being read.
        let mut all = Vec::new();
        let mut is_loaded = true;
        match config.arranger.as_ref().filter(|_| items.is_arranged) {
            Some(arranger) => {
                is_loaded = arranger.read(&mut |order| {
                    order.each_item(|list, id| all.push((list.clone(), id.clone())))
                });
            }
            None => {
                let list = items.declared.lists.first().cloned().unwrap_or_default();
                items
                    .declared
                    .items
                    .iter()
                    .for_each(|item| all.push((list.clone(), item.id.clone())));
            }
        }

        // An order that other components share has their items too.
        let has_others = all.len() != items.declared.items.len();
        let mut shown = Shown {
            items,
            ids: Vec::new(),
            lists: Vec::new(),
            list_indices: Map::default(),
            numbers: OnceLock::new(),
            locked: Map::default(),
            is_disabled: config.disabled.as_ref().is_some_and(|read| read()),
            is_loaded,
        };
        for (list, id) in &all {
            let is_foreign = has_others && shown.items.value(id).is_none();
            if !is_foreign && shown.items.ask(&config.filter, id) != Some(false) {
                shown.push(list, id);
                if shown.items.ask(&config.locked, id) == Some(true) {
                    shown.locked.insert(id.clone(), 0);
                }
            }
        }
        *lock(&self.shown) = Arc::new(shown);
    }
}
