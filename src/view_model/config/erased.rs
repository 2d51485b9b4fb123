//! The app's items with their types erased, so that each item type adds little wasm.

use std::{any::Any, sync::Arc};

use crate::{ItemId, collections::HashMap};

/// A prop that is a closure over an item, such as `locked`. It returns `None` only if it is given
/// an item of another type.
pub(crate) type ItemFn<R> = Arc<dyn Fn(&dyn Any) -> Option<R> + Send + Sync>;

pub(crate) fn item_fn<T: 'static, R>(prop: impl Fn(&T) -> R + Send + Sync + 'static) -> ItemFn<R> {
    Arc::new(move |item| item.downcast_ref().map(&prop))
}

/// The app's `Vec<T>`.
pub(crate) trait Values: Send + Sync {
    fn at(&self, index: usize) -> Option<&dyn Any>;
    fn count(&self) -> usize;
}

impl<T: Send + Sync + 'static> Values for Vec<T> {
    fn count(&self) -> usize {
        self.len()
    }

    fn at(&self, index: usize) -> Option<&dyn Any> {
        Some(self.get(index)?)
    }
}

/// The app's items at one moment.
#[derive(Default)]
pub(crate) struct ItemsSnapshot {
    pub(crate) values: Option<Box<dyn Values>>,
    /// For each id, the index of its value.
    pub(crate) indices: HashMap<ItemId, usize>,
    /// An item's id in the app's own type.
    pub(crate) typed_key: Option<ItemFn<Box<dyn Any>>>,
}

impl ItemsSnapshot {
    pub(crate) fn value(&self, id: &ItemId) -> Option<&dyn Any> {
        self.values.as_ref()?.at(*self.indices.get(id)?)
    }

    /// Calls a prop with the item that has this id. `None` if the app has not set the prop, or does
    /// not have the item.
    pub(crate) fn call<R>(&self, prop: &Option<ItemFn<R>>, id: &ItemId) -> Option<R> {
        prop.as_ref()?(self.value(id)?)
    }

    pub(crate) fn typed_id<Id: 'static>(&self, id: &ItemId) -> Option<Id> {
        Some(*self.call(&self.typed_key, id)?.downcast().ok()?)
    }
}
