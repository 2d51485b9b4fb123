//! How a `UseList` carries out the row actions.

use std::{any::Any, cell::RefCell};

use leptos::prelude::*;

use super::{
    editor::{Editor, NewItem},
    owned_list::UseList,
};
use crate::{Change, Identify, ItemId, ListId, dom::console, order::Place, view_model::in_browser};

#[derive(Default)]
struct Clipboard {
    item: RefCell<Option<Box<dyn Any>>>,
    changed: ArcTrigger,
}

thread_local! {
    /// Shared by all the lists on the page, and apart from the system's clipboard. Only an event in
    /// the browser writes to it, so on a server nothing passes from one request to another.
    static CLIPBOARD: Clipboard = Clipboard::default();
}

fn copied<T: Clone + 'static>() -> Option<T> {
    CLIPBOARD.with(|it| it.item.borrow().as_ref()?.downcast_ref().cloned())
}

/// Reactive.
fn has_copy<T: 'static>() -> bool {
    CLIPBOARD.with(|Clipboard { item, changed }| {
        changed.track();
        item.borrow().as_ref().is_some_and(|item| item.is::<T>())
    })
}

impl<T: Clone + Send + Sync + 'static, Id: Identify + 'static> Editor for UseList<T, Id> {
    fn can_add(&self, from: NewItem<'_>) -> bool {
        match from {
            NewItem::New => self.can_make_new(),
            NewItem::CopyOf(_) => self.can_duplicate(),
            NewItem::Clipboard => self.can_duplicate() && in_browser() && has_copy::<Vec<T>>(),
        }
    }

    fn add(&self, from: NewItem<'_>, after: Option<&ItemId>, list: &ListId) -> Option<ItemId> {
        let items = match from {
            NewItem::New => vec![self.new_item()?],
            NewItem::CopyOf(id) => vec![self.copy_of(&self.value(self.position(id).ok()?)?)?],
            NewItem::Clipboard => {
                copied::<Vec<T>>()?.iter().filter_map(|it| self.copy_of(it)).collect()
            }
        };
        let mut last = None;
        for item in items {
            let after = last.as_ref().or(after);
            let position =
                after.and_then(|after| self.position(after).ok()).map_or(usize::MAX, |at| at + 1);
            match self.insert(item, position, &Place::between(after, None).in_list(list)) {
                Ok(id) => last = id.map(|id| id.item_id()),
                Err(error) => console::error(&format!("no item was added: {error}")),
            }
        }
        last
    }

    fn copy(&self, ids: &[ItemId]) {
        let items: Vec<T> =
            ids.iter().filter_map(|id| self.value(self.position(id).ok()?)).collect();
        CLIPBOARD.with(|clipboard| {
            clipboard.item.replace(Some(Box::new(items)));
            clipboard.changed.notify();
        });
    }

    fn remove(&self, items: &[ItemId]) {
        self.take(items);
    }

    fn apply(&self, changes: &[Change<ItemId>]) {
        if self.order().is_none() && !changes.is_empty() {
            // The app's `key` must not run while the items are locked.
            let items = self.signal().try_get_untracked().unwrap_or_default();
            let mut keyed: Vec<_> = self.ids().into_iter().zip(items).collect();
            changes.iter().for_each(|change| change.apply(&mut keyed, |(id, _)| id.clone()));
            self.replace(keyed.into_iter().map(|(_, item)| item).collect());
        }
    }
}
