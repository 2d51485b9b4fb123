//! What decides the order of a component's items.

use std::sync::Arc;

use crate::{
    ItemId, ListId,
    collections::{CollectVec, HashSet},
    dom::console,
    order::{Arrangement, Declared, Order},
};

/// The defaults are those of a controlled component, which has no order to change.
pub(crate) trait OrderSource: Send + Sync {
    /// Gives the order these items and lists. Returns `true` if they differ from the last call's.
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
    /// The component's items in their lists. It changes nothing.
    fn arrangement(&self, declared: &Arc<Declared>) -> Arrangement;
    /// The items that the user has hidden.
    fn hidden_items(&self, _: &Arc<Declared>) -> HashSet<ItemId> {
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
    vec![(list, declared.items.iter().map(|item| item.id.clone()).collect_vec())]
}

pub(crate) fn report_too_deep(id: &ItemId) {
    let levels = Order::MAX_DEPTH;
    console::error(&format!(
        "a tree has at most {levels} levels, so {id:?} is shown at the top level"
    ));
}
