//! Open, hidden and size.

use leptos_sortable::{
    ListId,
    order::{Item, Order, OrderError, Place},
    store::{MemoryStore, Store},
};
use proptest::prelude::*;

use crate::support::*;

type State = (Option<bool>, bool, Option<u32>);
const DEFAULT: State = (None, false, None);

fn state(order: &Order, id: &str) -> State {
    (order.is_open(id), order.is_hidden(id), order.size(id))
}

#[test]
fn the_fixture_opens_and_is_written_back_as_it_was() {
    let text = include_str!("../data/order-v1-sidebar.json").trim();
    let mut order = order_of("abc");
    order.merge(text).unwrap();
    assert_eq!(shown(&order), "cab");
    assert_eq!(
        ["a", "b", "c"].map(|id| state(&order, id)),
        [(Some(false), false, Some(240)), (None, true, None), DEFAULT]
    );
    assert_eq!(order.to_json(), text);
}

#[test]
fn a_fold_is_no_move_and_both_hold_in_a_merge() {
    let store = MemoryStore::default();
    let (mut one, mut other) = (order_of("abc"), order_of("abc"));
    one.save(&store).unwrap();
    other.save(&store).unwrap();
    one.set_open("a", false).unwrap();
    assert!(!one.can_undo());
    other.move_to("a", Place::last()).unwrap();
    assert_eq!(one.save(&store), Ok(vec![]));
    other.save(&store).unwrap();
    assert_eq!((shown(&other), other.is_open("a")), ("bca".into(), Some(false)));
}

#[test]
fn state_survives_absence_and_goes_with_a_reset_even_in_a_stale_tab() {
    let mut order = order_of("abc");
    order.set_hidden("b", true).unwrap();
    order.set_items(["a"]).unwrap();
    order.set_size("b", Some(90)).unwrap();
    order.set_items("abc".chars()).unwrap();
    assert_eq!(state(&order, "b"), (None, true, Some(90)));
    let stale = order.to_json();
    order.reset_all();
    order.merge(&stale).unwrap();
    assert_eq!(state(&order, "b"), DEFAULT);
    assert!(matches!(order.set_open("z", true), Err(OrderError::UnknownItem(_))));
}

#[test]
fn odd_fields_are_kept_and_never_stop_a_later_change() {
    for field in ["true", "[]", "[-1]", "[9007199254740991,1]", "[1e30,1]"] {
        let store = MemoryStore::default();
        let text = format!(r#"{{"version":1,"items":[{{"id":"a","key":"V","open":{field}}}]}}"#);
        store.set(&text).unwrap();
        let mut order = order_of("a");
        order.save(&store).unwrap();
        assert!(order.to_json().contains(r#""open":"#), "{field}");
        order.set_open("a", false).unwrap();
        order.save(&store).unwrap();
        let mut reopened = order_of("a");
        reopened.merge(&text).unwrap();
        reopened.reload(&store).unwrap();
        assert_eq!(reopened.is_open("a"), Some(false), "{field}");
    }
}

#[test]
fn a_subtree_is_reset_and_the_rest_is_not() {
    let under = |id: &str, parent: &str| Item::new(id).in_list(ListId::under(parent));
    let mut order = Order::seeded(1);
    order
        .set_items([
            Item::new("a"),
            under("b", "a"),
            under("c", "b"),
            Item::new("d"),
            Item::new("e"),
        ])
        .unwrap();
    order.move_to("c", Place::first().in_list(ListId::MAIN)).unwrap();
    order.move_to("d", Place::first().in_list(ListId::under("b"))).unwrap();
    order.move_to("a", Place::last()).unwrap();
    order.set_open("b", false).unwrap();
    order.reset_subtree("a").unwrap();
    assert_eq!(ids(order.depth_first(ListId::under("a"))), "bc");
    assert_eq!((order.depth("d"), order.is_open("b")), (Some(0), None));
    assert!(order.rank("e") < order.rank("a"));
}

proptest! {
    #![proptest_config(cases(300))]

    /// Each change has a value of its own where it can, so that the last is told from the others.
    #[test]
    fn each_aspect_ends_as_it_was_last_changed(
        steps in prop::collection::vec((0..3usize, 0..2usize, 0..5u8), 0..40),
    ) {
        let store = MemoryStore::default();
        let mut tabs = [0, 1, 2].map(|_| order_of("ab"));
        let mut model = [DEFAULT; 2];
        for (time, (tab, item, action)) in (1..).zip(steps) {
            let (order, id, expected) = (&mut tabs[tab], ["a", "b"][item], &mut model[item]);
            order.set_time(u64::from(time) * 1000);
            match action {
                0 => {
                    let open = order.is_open(id) != Some(true);
                    order.set_open(id, open).unwrap();
                    expected.0 = Some(open);
                }
                1 => {
                    expected.1 = !order.is_hidden(id);
                    order.set_hidden(id, expected.1).unwrap();
                }
                2 => {
                    expected.2 = Some(time);
                    order.set_size(id, expected.2).unwrap();
                }
                3 => drop(order.move_to(id, Place::first()).unwrap()),
                _ => drop(order.save(&store).unwrap()),
            }
        }
        for tab in [0, 1, 2, 0, 1] {
            tabs[tab].save(&store).unwrap();
        }
        for order in &tabs {
            prop_assert_eq!([state(order, "a"), state(order, "b")], model);
        }
    }
}
