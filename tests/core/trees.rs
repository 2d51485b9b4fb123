use leptos_sortable::{
    ItemId, ListId,
    order::{Item, Order, OrderError, Place},
};

use crate::support::*;

fn under(parent: &(impl std::fmt::Display + ?Sized)) -> Place {
    Place::last().in_list(ListId::under(parent))
}

/// a(b(c) d) e
fn outline() -> Order {
    let mut order = Order::seeded(1);
    let child = |id: &str, parent: &str| Item::new(id).in_list(ListId::under(parent));
    order
        .set_items([child("c", "b"), "a".into(), child("b", "a"), child("d", "a"), "e".into()])
        .unwrap();
    order
}

#[test]
fn a_tree_has_depths_counts_and_numbers() {
    let order = outline();
    assert_eq!(ids(order.depth_first("")), "abcde");
    assert_eq!((order.depth("c"), order.descendant_count("a")), (Some(2), 3));
    assert_eq!(order.outline_number("d").as_deref(), Some("1.2"));
    assert_eq!(order.at_outline_number("", "1.1.1."), Some(&ItemId::new("c")));
    for bad in ["", "0", "1.3", "1..1", "x", "99999999999999999999999"] {
        assert_eq!(order.at_outline_number("", bad), None, "{bad}");
    }
}

#[test]
fn a_subtree_moves_by_its_root_alone() {
    let mut order = outline();
    assert_eq!(changed(&order.move_to("b", under("e")).unwrap()), "b");
    assert_eq!(order.outline_number("c").as_deref(), Some("2.1.1"));
}

#[test]
fn cycles_and_too_much_depth_are_refused() {
    let mut order = outline();
    for place in [under("a"), under("c"), Place::before("c")] {
        assert_eq!(order.move_to("a", place), Err(OrderError::Cycle(ItemId::new("a"))));
    }
    assert!(order.swap("c", "a").is_err());
    assert_eq!(
        order.move_to("a", under("nobody")),
        Err(OrderError::UnknownItem(ItemId::new("nobody")))
    );

    order.set_items(0..=Order::MAX_DEPTH).unwrap();
    for id in 1..Order::MAX_DEPTH {
        order.move_to(&id, under(&(id - 1))).unwrap();
    }
    assert!(matches!(order.move_to(&32, under(&31)), Err(OrderError::TooDeep(_))));
    assert!(matches!(order.move_to(&0, under(&32)), Err(OrderError::TooDeep(_))));
}

#[test]
fn a_declared_chain_of_any_depth_stays_reachable() {
    let mut order = Order::seeded(1);
    order
        .set_items((0..5000).map(|id| Item::from(id).in_list(ListId::under(&((id + 1) % 5000)))))
        .unwrap();
    assert_eq!(order.depth_first("").len(), 5000);
    assert!((0..5000).all(|id| order.depth(&id).unwrap() < Order::MAX_DEPTH));
}

#[test]
fn two_tabs_nesting_items_under_each_other_lose_nothing() {
    let (mut first, mut second) = (order_of("abc"), order_of("abc"));
    first.set_time(100);
    first.move_to("a", under("b")).unwrap();
    second.set_time(200);
    second.move_to("b", under("a")).unwrap();
    first.merge(&second.to_json()).unwrap();
    second.merge(&first.to_json()).unwrap();
    for order in [&first, &second] {
        assert_eq!((order.depth("a"), order.list_of("b")), (Some(0), Some(&ListId::under("a"))));
    }
    first.move_to("b", Place::last().in_list("")).unwrap();
    assert_eq!(first.depth("a"), Some(0), "opening the cycle does not bring the old move back");
}

#[test]
fn the_children_of_an_absent_item_move_up_until_it_returns() {
    let mut order = outline();
    order.remove("b").unwrap();
    assert_eq!(order.list_of("c"), Some(&ListId::under("a")));
    order.add("b").unwrap();
    assert_eq!(order.outline_number("c").as_deref(), Some("1.1.1"));
}

#[test]
fn a_cut_cycle_stays_in_the_tree_that_it_was_declared_in() {
    let [mut first, mut second] = [("a", "b"), ("b", "a")].map(|(item, parent)| {
        let mut order = Order::seeded(1);
        let child = |id: &str| Item::new(id).in_list(ListId::under("r"));
        order.set_items([Item::new("r").in_list("outline"), child("a"), child("b")]).unwrap();
        order.move_to(item, under(parent)).unwrap();
        order
    });
    first.merge(&second.to_json()).unwrap();
    second.merge(&first.to_json()).unwrap();
    assert_eq!([first, second].map(|order| order.depth_first("outline").len()), [3, 3]);
}
