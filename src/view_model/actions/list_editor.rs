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
    CLIPBOARD.with(|Clipboard { item, changed }| {
        changed.track();
        item.borrow().as_ref()?.downcast_ref().cloned()
    })
}

impl<T: Clone + Send + Sync + 'static, Id: Identify + 'static> Editor for UseList<T, Id> {
    fn can_add(&self, from: NewItem<'_>) -> bool {
        match from {
            NewItem::New => self.can_make_new(),
            NewItem::CopyOf(_) => self.can_duplicate(),
            NewItem::Clipboard => self.can_duplicate() && in_browser() && copied::<T>().is_some(),
        }
    }

    fn add(&self, from: NewItem<'_>, after: Option<&ItemId>, list: &ListId) -> Option<ItemId> {
        let item = match from {
            NewItem::New => self.new_item()?,
            NewItem::CopyOf(id) => self.copy_of(&self.value(self.position(id).ok()?)?)?,
            NewItem::Clipboard => self.copy_of(&copied()?)?,
        };
        let position =
            after.and_then(|after| self.position(after).ok()).map_or(usize::MAX, |at| at + 1);
        match self.insert(item, position, &Place::between(after, None).in_list(list)) {
            Ok(id) => id.map(|id| id.item_id()),
            Err(error) => {
                console::error(&format!("no item was added: {error}"));
                None
            }
        }
    }

    fn copy(&self, item: &ItemId) {
        if let Some(item) = self.position(item).ok().and_then(|position| self.value(position)) {
            CLIPBOARD.with(|clipboard| {
                clipboard.item.replace(Some(Box::new(item)));
                clipboard.changed.notify();
            });
        }
    }

    fn remove(&self, item: &ItemId) {
        self.take(item).ok();
    }

    /// With an order the items stay in the app's own order, which is what a reset goes back to.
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
