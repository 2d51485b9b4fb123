//! Two tabs share a store, and the invariants are checked after every operation.

use proptest::{collection::vec, prelude::*};

use super::operations::{Operation, operation};
use crate::{
    order::{
        Order,
        engine::{Engine, Mode},
        record::MAX_PLAUSIBLE,
        view::{Grouping, KeyAllocator, MAX_DEPTH, View},
    },
    store::MemoryStore,
    testing::cases,
};

impl Order {
    pub(crate) fn check_invariants(&self) {
        let Engine { inputs, view, mode, nesting, .. } = &self.engine;
        let (ids, record) = (&inputs.ids, &inputs.record);
        let known: Vec<_> = ids.indices().filter(|&index| inputs.is_known(index)).collect();
        assert!(
            known.len() == ids.count() && known.iter().all(|&it| ids.find(&ids[it]) == Some(it))
        );
        assert_eq!(
            (record.iter().count(), inputs.items.present().count()),
            (record.len(), inputs.items.len())
        );
        assert!(record.clock.now() > record.horizon);
        let is_past = |stamp| stamp <= record.clock.now() || stamp > MAX_PLAUSIBLE;
        assert!(record.iter().all(|(_, entry)| is_past(entry.placement.stamp)));

        for (number, (list, sequence)) in view.lists().iter().enumerate() {
            let rows: Vec<_> = sequence.entries().collect();
            assert!(rows.is_sorted_by(|&a, &b| view.compare(ids, a, b).is_lt()), "{list:?}");
            assert!(rows.iter().all(|&index| view.row(index).shown_in == number));
            assert_eq!(sequence.present_len(), sequence.present_entries().count());
        }
        assert!(
            inputs.items.present().all(|index| view.ancestry(inputs, index).count() <= MAX_DEPTH)
        );
        assert!(
            *mode == Mode::Autosaved
                || inputs.items.present().all(|index| view.row(index).is_stored)
        );

        // The short cuts have left the view as a new build would make it.
        let built = View::build(
            inputs,
            &mut KeyAllocator::new(0),
            &|view| nesting.choose_lists(view, inputs),
            Grouping::ON,
        )
        .0;
        let describe = |view: &View| {
            let row = |index| {
                let row = view.row(index);
                let shown =
                    row.is_present.then(|| (view.list_of(index).clone(), view.rank(ids, index)));
                (&ids[index], shown, row.key.clone().filter(|_| row.is_stored))
            };
            known.iter().copied().map(row).collect::<Vec<_>>()
        };
        assert_eq!(describe(view), describe(&built), "{}", self.stored_text().unwrap());
    }
}

fn run(mut tabs: [Order; 2], operations: Vec<(usize, Operation)>) {
    let store = MemoryStore::default();
    tabs[1].set_history_limit(3);
    for (tab, operation) in operations {
        let other_tab = tabs[1 - tab].to_json();
        let order = &mut tabs[tab];
        let clock = order.engine.inputs.record.clock.now();
        operation.apply(order, &store, &other_tab);
        order.check_invariants();
        assert!(order.engine.inputs.record.clock.now() >= clock);
    }
}

proptest! {
    #![proptest_config(cases(500))]

    #[test]
    fn every_part_keeps_its_invariant(operations in vec((0..2usize, operation()), 1..120)) {
        run([1, 2].map(Order::seeded), operations);
    }

    #[test]
    fn every_part_keeps_its_invariant_in_an_order_that_saves_itself(
        operations in vec((0..2usize, operation()), 1..120),
    ) {
        run([1, 2].map(Order::autosaved), operations);
    }

    #[test]
    fn every_part_keeps_its_invariant_with_defaults(
        layouts in [super::operations::layout(), super::operations::layout()],
        operations in vec((0..2usize, operation()), 1..120),
    ) {
        let mut tabs = [1, 2].map(Order::autosaved);
        tabs.iter_mut().zip(layouts).for_each(|(tab, layout)| tab.set_defaults(layout));
        run(tabs, operations);
    }
}
