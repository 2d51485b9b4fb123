//! Two tabs share a store, and each part's invariant is checked after every operation.

use proptest::{collection::vec, prelude::*};

use super::operations::{Operation, operation};
use crate::{order::Order, store::MemoryStore, testing::cases};

fn run(mut tabs: [Order; 2], operations: Vec<(usize, Operation)>) {
    let store = MemoryStore::default();
    tabs[1].set_history_limit(3);
    for (tab, operation) in operations {
        let other_tab = tabs[1 - tab].to_json();
        let order = &mut tabs[tab];
        let clock = order.clock().now();
        operation.apply(order, &store, &other_tab);
        order.check_invariants();
        assert!(order.clock().now() >= clock);
    }
}

proptest! {
    #![proptest_config(cases(500))]

    #[test]
    fn every_part_keeps_its_invariant(operations in vec((0..2usize, operation()), 1..120)) {
        run([1, 2].map(Order::seeded), operations);
    }

    #[cfg(feature = "components")]
    #[test]
    fn every_part_keeps_its_invariant_in_an_order_that_saves_itself(
        operations in vec((0..2usize, operation()), 1..120),
    ) {
        run([1, 2].map(Order::autosaved), operations);
    }

    #[cfg(feature = "components")]
    #[test]
    fn every_part_keeps_its_invariant_with_defaults(
        layouts in [super::operations::layout(), super::operations::layout()],
        operations in vec((0..2usize, operation()), 1..120),
    ) {
        let mut tabs = [1, 2].map(Order::seeded);
        tabs.iter_mut().zip(layouts).for_each(|(tab, layout)| tab.set_defaults(layout));
        run(tabs, operations);
    }
}
