//! A list's side of the row actions.

use std::{any::Any, cell::RefCell};

use leptos::prelude::*;

use super::{
    editor::{Editor, NewItem},
    owned_list::UseList,
};
use crate::{Change, Identify, ItemId, ListId, dom::console, order::Place, view_model::in_browser};

thread_local! {
    /// The page's own clipboard. Only an event in the browser ever fills it.
    static CLIPBOARD: (RefCell<Option<Box<dyn Any>>>, ArcTrigger) = Default::default();
}

fn copied<T: Clone + 'static>() -> Option<T> {
    CLIPBOARD.with(|(item, changed)| {
        changed.track();
        item.borrow().as_ref()?.downcast_ref().cloned()
    })
}

impl<T: Clone + Send + Sync + 'static, Id: Identify + 'static> Editor for UseList<T, Id> {
    fn can_add(&self, from: NewItem<'_>) -> bool {
        let (new, duplicate) = self.factories();
        match from {
            NewItem::New => new,
            NewItem::CopyOf(_) => duplicate,
            NewItem::Clipboard => duplicate && in_browser() && copied::<T>().is_some(),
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
        let added = self.insert(item, position, &Place::between(after, None).in_list(list));
        Some(
            added
                .inspect_err(|error| console::error(&format!("no item was added: {error}")))
                .ok()??
                .item_id(),
        )
    }

    fn copy(&self, item: &ItemId) {
        if let Some(item) = self.position(item).ok().and_then(|position| self.value(position)) {
            CLIPBOARD.with(|(copied, changed)| {
                copied.replace(Some(Box::new(item)));
                changed.notify();
            });
        }
    }

    fn remove(&self, item: &ItemId) {
        self.take(item).ok();
    }

    /// With an order the items stay in the app's own order, which is what a reset goes back to.
    fn apply(&self, change: &Change<ItemId>) {
        if let Some(key) = self.key().filter(|_| self.order().is_none()) {
            self.signal().try_update(|items| change.apply(items, |item| key(item).item_id()));
        }
    }
}
