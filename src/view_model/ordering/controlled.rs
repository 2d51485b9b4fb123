//! The lists of a component that has no `order`.

use std::sync::{Arc, Mutex};

use super::source::{OrderSource, as_one_list, report_too_deep};
use crate::{
    ItemId, ListId,
    collections::HashMap,
    lock,
    order::{Arrangement, Declared, Order},
    sorting::parents_first,
};

pub(crate) struct ControlledList;

impl OrderSource for ControlledList {
    fn arrangement(&self, declared: &Arc<Declared>) -> Arrangement {
        as_one_list(declared)
    }
}

/// For a board or a tree. An item that would be out of reach goes to the first list, as it does in an order: its list or its
/// parent is missing, or it is too deep, or in a cycle.
#[derive(Default)]
pub(crate) struct ControlledLists(Mutex<Grouped>);

#[derive(Default)]
struct Grouped {
    made_from: Arc<Declared>,
    lists: Arrangement,
    /// The indices of the items, if they nest.
    indices: HashMap<ItemId, usize>,
    nodes: Vec<Node>,
}

#[derive(Clone, Copy, Default)]
struct Node {
    parent: Option<usize>,
    /// How many levels are above it, and how many below.
    depth: usize,
    height: usize,
}

impl Grouped {
    fn new(declared: &Arc<Declared>) -> Self {
        let Declared { items, lists, nesting, .. } = &**declared;
        let nested = items.iter().filter(|_| nesting.is_nested());
        let indices: HashMap<_, _> = nested.map(|item| item.id.clone()).zip(0..).collect();
        let parent = |at: usize| indices.get(items[at].list.parent()?).copied();
        let mut nodes = vec![Node::default(); items.len()];
        let top_down = parents_first(items.len(), &parent, &|a, b| items[a].id < items[b].id);
        for (at, parent) in top_down.iter().filter_map(|&(at, parent)| Some((at, parent?))) {
            match nodes[parent].depth + 1 {
                Order::MAX_DEPTH => report_too_deep(&items[at].id),
                depth => nodes[at] = Node { parent: Some(parent), depth, height: 0 },
            }
        }
        for &(at, _) in top_down.iter().rev() {
            if let Node { parent: Some(parent), height, .. } = nodes[at] {
                nodes[parent].height = nodes[parent].height.max(height + 1);
            }
        }

        let top_level: Vec<_> = lists.iter().filter(|list| list.parent().is_none()).collect();
        let mut by_list: HashMap<ListId, Vec<ItemId>> = HashMap::default();
        for (item, node) in items.iter().zip(&nodes) {
            let is_in_reach = node.parent.is_some()
                || top_level.contains(&&item.list)
                || (top_level.is_empty() && item.list.parent().is_none());
            let list = if is_in_reach { Some(&item.list) } else { top_level.first().copied() };
            by_list.entry(list.cloned().unwrap_or_default()).or_default().push(item.id.clone());
        }
        Self { made_from: declared.clone(), lists: by_list.into_iter().collect(), indices, nodes }
    }
}

impl OrderSource for ControlledLists {
    fn arrangement(&self, declared: &Arc<Declared>) -> Arrangement {
        let mut last = lock(&self.0);
        if !Arc::ptr_eq(&last.made_from, declared) {
            *last = Grouped::new(declared);
        }
        last.lists.clone()
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        let (Grouped { indices, nodes, .. }, Some(parent)) = (&*lock(&self.0), list.parent())
        else {
            return true;
        };
        let (Some(&parent), item) = (indices.get(parent), indices.get(item)) else { return false };
        let mut ancestry = std::iter::successors(Some(parent), |&at| nodes[at].parent);
        let height = item.map_or(0, |&at| nodes[at].height);
        !ancestry.any(|at| Some(&at) == item) && nodes[parent].depth + 1 + height < Order::MAX_DEPTH
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use proptest::{collection::vec, prelude::*};

    use super::*;
    use crate::{
        order::{Claim, Item, Nesting},
        testing::cases,
    };

    proptest! {
        #![proptest_config(cases(300))]

        /// Most items are under the one before, so that some are too deep.
        #[test]
        fn it_shows_and_nests_as_an_order_with_no_moves_does(
            homes in vec(prop_oneof![1 => (0..50usize).prop_map(Some), 12 => Just(None)], 0..45),
            is_nested: bool,
        ) {
            let list = |number: usize| match number {
                47.. => ListId::from(["a", "b", "lost"][number - 47]),
                parent => ListId::under(&parent),
            };
            let item = |(at, home): (usize, &Option<usize>)| Item {
                claim: Claim::Named,
                ..Item::new(&at).in_list(list(home.unwrap_or(at.wrapping_sub(1).min(47))))
            };
            let declared = Arc::new(Declared {
                items: homes.iter().enumerate().map(item).collect(),
                lists: vec![list(47), list(48)],
                nesting: if is_nested { Nesting::NESTED } else { Nesting::FLAT },
                ..Declared::default()
            });
            let (ours, mut order) = (ControlledLists::default(), Order::autosaved(0));
            order.declare(&[(1, declared.clone())]).unwrap();
            let by_list = |lists: Arrangement| -> BTreeMap<_, _> {
                lists.into_iter().filter(|(_, ids)| !ids.is_empty()).collect()
            };
            prop_assert_eq!(by_list(ours.arrangement(&declared)), by_list(order.arrangement()));
            for (item, to) in declared.items.iter().flat_map(|it| (0..49).map(move |to| (&it.id, to))) {
                let expected = order.check_nesting(item, &list(to)).is_ok();
                prop_assert!(!is_nested || ours.can_nest(item, &list(to)) == expected);
            }
        }
    }
}
