//! What one component tells an order.

use std::sync::Arc;

use super::{
    app_data::ListRule, crdt::Entries, index::Nesting, membership::ComponentLists, types::Item,
};
use crate::ListId;

/// One component's items and lists.
#[derive(Default)]
pub(crate) struct Declared {
    pub(crate) items: Vec<Item>,
    pub(crate) lists: Vec<ListId>,
    pub(crate) nesting: Nesting,
    /// Set if the app owns the lists of these items.
    pub(crate) list_rule: Option<&'static dyn ListRule>,
    /// A board brings [`component_lists`]. Without one, every component has the same list.
    pub(crate) component_lists: Option<FindComponentLists>,
}

pub(crate) type FindComponentLists = fn(&Entries, &[Arc<Declared>]) -> ComponentLists;

/// An item may be in any list of the component that has it, but in no other's. If several have it, any list will do.
pub(crate) fn component_lists(entries: &Entries, all: &[Arc<Declared>]) -> ComponentLists {
    if all.len() == 1 {
        return Vec::new();
    }
    let (mut by_entry, mut is_met) = (vec![None; entries.len()], vec![false; entries.len()]);
    for declared in all {
        let lists: Arc<[_]> =
            declared.lists.iter().filter(|list| list.parent().is_none()).cloned().collect();
        for entry in declared.items.iter().filter_map(|item| entries.find(&item.id)) {
            let is_first = !std::mem::replace(&mut is_met[entry], true);
            by_entry[entry] = is_first.then(|| lists.clone());
        }
    }
    by_entry
}

impl Declared {
    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        self.items == other.items && self.lists == other.lists && self.nesting == other.nesting
    }
}
