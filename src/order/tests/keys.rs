//! The key allocator's invariant, in a list that is filled at a few spots until it must re-space.

use proptest::{collection::vec, prelude::*};

use crate::{
    ItemId, ListId,
    order::{
        Order, Place,
        view::{InsertionPoint, KeyAllocator, Purpose},
    },
    testing::cases,
};

const MAX_LEN: usize = 10;

proptest! {
    #![proptest_config(cases(50))]

    #[test]
    fn keys_rise_between_their_neighbours_and_only_moves_depend_on_the_seed(
        seed: u64,
        inserts in vec((0..4usize, 1..40usize), 150),
    ) {
        let mut order = Order::seeded(seed);
        order.set_max_key_len(MAX_LEN);
        order.set_items(0..3).unwrap();
        for (number, (position, count)) in inserts.into_iter().enumerate() {
            let view = &order.engine.view;
            let rows: Vec<_> = order.engine.inputs.ids.indices().map(|it| view.row(it).clone()).collect();
            let at = InsertionPoint { rows: &rows, sequence: view.sequence_of(&ListId::MAIN).unwrap(), position };
            let first = ItemId::new("new");
            let keyless = Purpose::Keyless { first: &first };
            let allocate = |seed, purpose| {
                let mut allocator = KeyAllocator::new(seed);
                allocator.set_max_len(MAX_LEN);
                allocator.allocate(at, count, purpose)
            };
            assert_eq!(allocate(seed, keyless).keys, allocate(!seed, keyless).keys);
            for purpose in [Purpose::Move, keyless] {
                let allocation = allocate(seed, purpose);
                let mut keys: Vec<_> = order.items("").map(|id| order.key(id).unwrap()).collect();
                let start = position - allocation.respaced_before;
                keys.splice(start..start + allocation.keys.len() - count, &allocation.keys);
                assert!(keys.is_sorted_by(|a, b| a < b));
                assert!(keys.iter().all(|key| key.as_str().len() <= MAX_LEN));
            }
            order.add_at(number + 3, Place::index(position)).unwrap();
        }
    }
}
