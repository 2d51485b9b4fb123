//! What decides the order of a component's items.

use std::{
    collections::HashSet,
    sync::{Arc, Mutex},
};

use leptos::prelude::ArcMemo;

use crate::{
    Change, ItemId, ListId, Text, lock,
    order::{Item, Nesting, Order},
};

/// What an order can ask of a component that shows it.
#[derive(Clone)]
pub(crate) struct Component {
    /// Reading it makes the component declare its latest items. It also tells one component from another.
    pub(crate) declare: ArcMemo<()>,
    /// Returns `false` if the component is not in the page.
    pub(crate) announce: Arc<dyn Fn(Text<'_>) -> bool + Send + Sync>,
}

/// One component's items and lists.
#[derive(Default)]
pub(crate) struct Declared {
    pub(crate) items: Vec<Item>,
    pub(crate) lists: Vec<ListId>,
    pub(crate) nesting: Nesting,
}

/// Each list with its items, in order.
pub(crate) type Arrangement = Vec<(ListId, Vec<ItemId>)>;

pub(crate) trait OrderSource: Send + Sync {
    /// Switches to the new order, if `use_order_for` has made one. Reactive.
    fn switch_order(&self) {}
    /// How often it has switched.
    fn order_number(&self) -> usize {
        0
    }
    /// Takes the component's latest items and lists.
    fn declare(&self, declared: Declared);
    /// Reactive. An order that other components share has their items too.
    fn arrangement(&self) -> Arrangement;
    /// The items that the user has hidden. Reactive.
    fn hidden_items(&self) -> HashSet<ItemId> {
        HashSet::new()
    }
    /// Whether the stored order, if there is one, has been read.
    fn has_loaded(&self) -> bool {
        true
    }
    /// Whether a tree would keep its shape with the item in this list.
    fn can_nest(&self, _item: &ItemId, _list: &ListId) -> bool {
        true
    }
    /// Makes the changes, as one step of the history.
    fn apply(&self, _changes: &[Change<ItemId>]) {}
    /// The component is unmounting.
    fn release(&self) {}
}

impl Declared {
    /// The items as they come, all in the first list.
    pub(crate) fn as_one_list(&self) -> Arrangement {
        let list = self.lists.first().cloned().unwrap_or_default();
        vec![(list, self.items.iter().map(|item| item.id.clone()).collect())]
    }
}

/// For a controlled list.
#[derive(Default)]
pub(crate) struct ControlledList(Mutex<Arrangement>);

impl OrderSource for ControlledList {
    fn declare(&self, declared: Declared) {
        *lock(&self.0) = declared.as_one_list();
    }

    fn arrangement(&self) -> Arrangement {
        lock(&self.0).clone()
    }
}

/// For a controlled board or tree: an order made afresh from the items each time, which keeps
/// every item in reach even if the app names a list or parent that it does not have.
#[derive(Default)]
pub(crate) struct ControlledLists {
    /// `None` if there are too many items for an order.
    order: Mutex<Option<Order>>,
    fallback: ControlledList,
}

impl OrderSource for ControlledLists {
    fn declare(&self, declared: Declared) {
        let mut order = Order::seeded(0);
        order.set_nesting(declared.nesting);
        order.set_lists(&declared.lists);
        let is_taken = order.declare_in_order(&declared.items).is_ok();
        *lock(&self.order) = is_taken.then_some(order);
        if !is_taken {
            self.fallback.declare(declared);
        }
    }

    fn arrangement(&self) -> Arrangement {
        lock(&self.order).as_ref().map_or_else(|| self.fallback.arrangement(), Order::arrangement)
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        lock(&self.order).as_ref().is_some_and(|order| order.check_nesting(item, list).is_ok())
    }
}
