//! What decides the order of a component's items.

use std::sync::{Arc, Mutex};

use crate::{
    ItemId, ListId,
    collections::HashSet,
    dom::console,
    lock,
    order::{Arrangement, Declared, Order},
};

/// The defaults are those of a controlled component, which has no order to change.
pub(crate) trait OrderSource: Send + Sync {
    /// Gives the order the component's items and lists, unless it has had just these. Returns whether it had not.
    fn declare(&self, _: &Arc<Declared>) -> bool {
        false
    }
    /// Counts these as declared, without giving them to the order.
    fn skip(&self, _: &Arc<Declared>) {}
    /// After a declaration, takes the items that have changed because of it.
    fn declare_dependents(&self) {}
    /// What the order knows the component by.
    fn component_number(&self) -> usize {
        0
    }
    /// Which order it is, of those that `use_order_for` has made. Reactive.
    fn order_number(&self) -> usize {
        0
    }
    /// The component's items, and those of others that share its order. Reactive, and changes nothing.
    fn arrangement(&self, declared: &Arc<Declared>) -> Arrangement;
    /// The items that the user has hidden. Reactive.
    fn hidden_items(&self) -> HashSet<ItemId> {
        HashSet::default()
    }
    /// Whether the stored order, if there is one, has been read.
    fn has_loaded(&self) -> bool {
        true
    }
    /// Whether no row may move yet, since the page is still being hydrated.
    fn is_hydrating(&self) -> bool {
        false
    }
    /// Whether a tree would keep its shape with the item in this list.
    fn can_nest(&self, _item: &ItemId, _list: &ListId) -> bool {
        true
    }
    /// The component is unmounting.
    fn release(&self) {}
}

/// The items as they come, all in the first list.
pub(crate) fn as_one_list(declared: &Declared) -> Arrangement {
    let list = declared.lists.first().cloned().unwrap_or_default();
    vec![(list, declared.items.iter().map(|item| item.id.clone()).collect())]
}

pub(crate) fn check_depth(order: &Order) {
    if let Some(id) = order.too_deep() {
        console::error(&format!(
            "a tree has at most 32 levels, so {id:?} is shown at the top level"
        ));
    }
}

pub(crate) struct ControlledList;

impl OrderSource for ControlledList {
    fn arrangement(&self, declared: &Arc<Declared>) -> Arrangement {
        as_one_list(declared)
    }
}

/// For a controlled board or tree: an order made afresh from the items each time, which keeps
/// every item in reach even if the app names a list or parent that it does not have.
#[derive(Default)]
pub(crate) struct ControlledLists(Mutex<LastOrder>);

#[derive(Default)]
struct LastOrder {
    made_from: Arc<Declared>,
    /// `None` if there are too many items for an order.
    order: Option<Order>,
}

impl OrderSource for ControlledLists {
    fn arrangement(&self, declared: &Arc<Declared>) -> Arrangement {
        let mut last = lock(&self.0);
        if !Arc::ptr_eq(&last.made_from, declared) {
            let order = Order::controlled(declared).ok().inspect(check_depth);
            *last = LastOrder { made_from: declared.clone(), order };
        }
        last.order.as_ref().map_or_else(|| as_one_list(declared), Order::arrangement)
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        lock(&self.0).order.as_ref().is_some_and(|order| order.check_nesting(item, list).is_ok())
    }
}
