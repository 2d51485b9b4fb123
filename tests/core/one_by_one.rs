//! `add` and `remove` take short cuts, which must end where `set_items` does.

use leptos_sortable::{
    ItemId, ListId,
    order::{Item, Order, Place},
};
use proptest::{collection::vec, option, prelude::*, sample::select};

use crate::support::*;

const ITEMS: usize = 14;

#[derive(Clone, Debug)]
enum Step {
    /// Adds the item with this hint and list, or removes it if it is there.
    Toggle(usize, Option<i8>, ListId),
    Move(usize, usize, ListId),
}

fn id(number: usize) -> ItemId {
    ItemId::grouped(["", "", "g", "h"][number % 4], number.to_string())
}

fn step() -> impl Strategy<Value = Step> {
    let list = prop_oneof![
        8 => Just(ListId::MAIN),
        2 => select(&["other", "lacking"]).prop_map(ListId::from),
        1 => (0..3usize).prop_map(|parent| ListId::under(&id(parent))),
    ];
    prop_oneof![
        8 => (0..ITEMS, option::of(-2..3i8), list.clone())
            .prop_map(|(item, hint, list)| Step::Toggle(item, hint, list)),
        1 => (0..ITEMS, 0..6usize, list).prop_map(|(item, to, list)| Step::Move(item, to, list)),
    ]
}

fn layout(order: &Order) -> Vec<String> {
    let describe =
        |id| format!("{:?} {:?} {:?}", order.list_of(&id), order.rank(&id), order.key(&id));
    (0..ITEMS).map(id).map(describe).collect()
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn add_and_remove_agree_with_set_items(
        limit in select(&[0, 2, 5, 100]),
        steps in vec(step(), 1..80),
    ) {
        // An empty `set_items` forgets nothing, so one item always stays.
        let mut items = vec![(ITEMS, Item::from("stays").in_list("other"))];
        let [mut single, mut batch] = [(); 2].map(|()| {
            let mut order = Order::seeded(1);
            order.set_absent_limit(limit);
            order.set_lists(["", "other"]);
            order.set_items([items[0].1.clone()]).unwrap();
            order
        });
        for step in steps {
            match step {
                Step::Toggle(number, hint, list) => {
                    let changes = if items.iter().any(|item| item.0 == number) {
                        items.retain(|item| item.0 != number);
                        single.remove(&id(number))
                    } else {
                        let hint = hint.map_or(f64::NAN, f64::from);
                        let item = Item::new(&id(number)).with_hint(hint).in_list(list);
                        items.push((number, item.clone()));
                        single.add(item)
                    };
                    assert_eq!(changes, batch.set_items(items.iter().map(|item| item.1.clone())));
                }
                Step::Move(number, to, list) => {
                    let place = Place::index(to).in_list(list);
                    assert_eq!(
                        single.move_to(&id(number), place.clone()),
                        batch.move_to(&id(number), place)
                    );
                }
            }
            assert_eq!(layout(&single), layout(&batch));
        }
    }
}

#[test]
fn removals_past_the_limit_spare_the_rest_of_those_that_left_together() {
    let mut order = order_of("abcdefg");
    order.set_absent_limit(4);
    order.set_items("efg".chars()).unwrap();
    order.move_to("g", Place::before("f")).unwrap();
    assert_eq!(changed(&order.remove("e").unwrap()), "d");
    assert_eq!(changed(&order.remove("f").unwrap()), "c");
    let mut reopened = Order::seeded(2);
    reopened.merge(&order.to_json()).unwrap();
    assert_eq!(ids(reopened.absent()), "abegf");
    order.merge(&reopened.to_json()).unwrap();
    assert_eq!(ids(order.absent()), "abef");
}
