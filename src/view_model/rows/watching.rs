//! Rows are told; they do not watch.
//!
//! Leptos takes O(n) to remove a subscriber from a signal, so n rows that each followed the shown lists would cost O(n²) for
//! every change. Instead one effect works out all the rows' values, and wakes only the readers of those that differ.

use std::{
    any::Any,
    sync::{Arc, Mutex, Weak},
};

use leptos::prelude::*;

use super::now::{Asker, Now};
use crate::{
    ItemId, lock,
    view_model::{
        model::{RowContext, ViewModel},
        reactive::effect,
    },
};

/// What a value depends on. Each topic has a pass of its own, so that a drag does not check the rows' other values.
#[derive(Clone, Copy)]
pub(crate) enum Topic {
    Rows,
    Drag,
}

trait Watched: Send + Sync {
    fn check(&self, now: &Now<'_>);
}

/// The values of one topic that a component's rows have asked for.
#[derive(Default)]
struct Watches {
    values: Mutex<Vec<Weak<dyn Watched>>>,
    /// A new value may depend on a signal that the pass has yet to track.
    has_new_value: ArcTrigger,
}

impl Watches {
    /// The first call starts the pass.
    fn of(model: &ViewModel, topic: Topic) -> Option<&Self> {
        let start = || {
            let weak = model.weak_self.clone();
            model.app_owner().run(|| effect(move || Self::check(&*weak.upgrade()?, topic)));
            Box::new(Self::default()) as Box<dyn Any + Send + Sync>
        };
        model.watches[topic as usize].get_or_init(start).downcast_ref()
    }

    fn add(&self, value: Weak<dyn Watched>) {
        let mut values = lock(&self.values);
        // A virtual list makes rows without end.
        if values.len() == values.capacity() {
            values.retain(|it| it.strong_count() > 0);
            let alive = values.len();
            values.reserve(alive);
        }
        values.push(value);
        self.has_new_value.notify();
    }

    fn check(model: &ViewModel, topic: Topic) -> Option<()> {
        let Self { values, has_new_value } =
            Self::of(model, topic).filter(|_| !model.is_shut_down())?;
        has_new_value.track();
        let alive: Vec<_> = lock(values).iter().filter_map(Weak::upgrade).collect();
        let now = Now::new(model, Asker::Pass);
        alive.iter().for_each(|value| value.check(&now));
        Some(())
    }
}

/// Reactive. `None` if the row has never had a value.
pub(crate) type Reader<V> = Arc<dyn Fn() -> Option<V> + Send + Sync>;

type Read<V> = dyn Fn(&Now<'_>, &ItemId) -> Option<V> + Send + Sync;

struct RowValue<V> {
    row: RowContext,
    /// `None` keeps the last value, as for a row whose item has gone.
    read: Box<Read<V>>,
    seen: Mutex<Seen<V>>,
    changed: ArcTrigger,
}

struct Seen<V> {
    value: Option<V>,
    /// Whether the value has changed since the readers were last woken. Any read updates `value`, so the pass cannot tell
    /// that by comparing.
    is_mixed: bool,
}

impl<V: PartialEq + Send> RowValue<V> {
    fn update(&self, now: &Now<'_>) {
        let Some(value) = (self.read)(now, &self.row.id) else { return };
        let mut seen = lock(&self.seen);
        seen.is_mixed |= seen.value.as_ref().is_some_and(|last| *last != value);
        seen.value = Some(value);
    }
}

impl<V: PartialEq + Send> Watched for RowValue<V> {
    fn check(&self, now: &Now<'_>) {
        self.update(now);
        if std::mem::take(&mut lock(&self.seen).is_mixed) {
            self.changed.notify();
        }
    }
}

impl RowContext {
    /// A reactive closure for something about this row. It always gives the latest value, so that it agrees with the
    /// app's own signals, but its readers run again only when that value changes.
    pub(crate) fn watch<V: Clone + PartialEq + Send + 'static>(
        &self,
        topic: Topic,
        read: Box<Read<V>>,
    ) -> impl Fn() -> Option<V> + Clone + Send + Sync + use<V> {
        let seen = Mutex::new(Seen { value: None, is_mixed: false });
        let value =
            Arc::new(RowValue { row: self.clone(), read, seen, changed: ArcTrigger::new() });
        Watches::of(&self.model, topic).inspect(|all| all.add(Arc::downgrade(&value) as _));
        move || {
            value.changed.track();
            untrack(|| value.update(&Now::new(&value.row.model, Asker::Row)));
            lock(&value.seen).value.clone()
        }
    }

    /// [`watch`](Self::watch) for what does not depend on a drag.
    pub(crate) fn follow<V: Clone + PartialEq + Send + 'static>(
        &self,
        read: impl Fn(&Now<'_>, &ItemId) -> Option<V> + Send + Sync + 'static,
    ) -> Reader<V> {
        Arc::new(self.watch(Topic::Rows, Box::new(read)))
    }
}
