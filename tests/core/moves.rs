use leptos_sortable::{
    ItemId, ListId,
    order::{Order, OrderError, Place},
};
use proptest::{collection::vec, prelude::*};

use crate::support::*;

#[test]
fn each_kind_of_place_changes_one_key() {
    let cases = [
        (Place::before("a"), "cabde"),
        (Place::after("d"), "abdce"),
        (Place::index(1), "acbde"),
        (Place::index(99), "abdec"),
        (Place::up(9), "cabde"),
        (Place::down(1), "abdce"),
        (Place::down(usize::MAX), "abdec"),
        (Place::first(), "cabde"),
        (Place::last().in_list("other"), "abde"),
        (Place::between(Some("a"), Some("gone")), "acbde"),
        (Place::between(Some("gone"), Some("gone too")), "abdec"),
    ];
    for (place, expected) in cases {
        let mut order = order_of("abcde");
        assert_eq!(changed(&order.move_to("c", place.clone()).unwrap()), "c", "{place:?}");
        assert_eq!(shown(&order), expected, "{place:?}");
    }
}

#[test]
fn a_move_in_place_changes_nothing() {
    let mut order = order_of("abxc");
    order.remove("x").unwrap();
    let before = order.to_json();
    for place in
        [Place::before("c"), Place::after("a"), Place::before("b"), Place::after("b"), Place::up(0)]
    {
        assert_eq!(order.move_to("b", place), Ok(vec![]));
    }
    assert_eq!((order.to_json(), order.can_undo()), (before, false));
    assert_eq!(order.move_to("x", Place::first()), Err(OrderError::UnknownItem(ItemId::new("x"))));
}

#[test]
fn a_drop_at_the_end_of_a_page_lands_beside_the_row_seen() {
    let mut order = order_of("abcdef");
    assert_eq!(changed(&order.move_to("a", Place::between(Some("c"), None)).unwrap()), "a");
    assert_eq!(shown(&order), "bcadef");
}

#[test]
fn queries_see_present_items() {
    let mut order = order_of("axbc");
    order.remove("x").unwrap();
    let found =
        [order.first(""), order.next("a"), order.previous("b"), order.last(""), order.at("", 1)];
    assert_eq!(ids(found.into_iter().flatten()), "abacb");
    assert_eq!((order.previous("a"), order.next("c"), order.rank("x")), (None, None, None));
    assert_eq!(ids(order.siblings("b")), "ac");
}

#[test]
fn equal_neighbours_respace_the_smallest_run() {
    let mut order = Order::seeded(1);
    order.merge(&document(&[('a', "A"), ('c', "M"), ('b', "M"), ('d', "M"), ('e', "x")])).unwrap();
    order.set_items("abcde".chars()).unwrap();
    assert_eq!(shown(&order), "abcde");
    let changes = order.move_to("e", Place::before("c")).unwrap();
    assert_eq!(shown(&order), "abecd");
    assert_eq!(
        changes.iter().map(|c| (c.item.id(), c.respaced)).collect::<Vec<_>>(),
        [("b", true), ("e", false)]
    );
}

#[test]
fn a_key_with_no_room_before_it_is_respaced() {
    let mut order = Order::seeded(1);
    order.merge(&document(&[('a', "-"), ('b', "M")])).unwrap();
    order.set_items("ab".chars()).unwrap();
    assert_eq!(order.move_to("b", Place::first()).unwrap().len(), 2);
    assert_eq!(shown(&order), "ba");
}

#[test]
fn keys_never_pass_64_characters() {
    let mut order = Order::seeded(1);
    order.set_items(0..1500).unwrap();
    let mut respacings = 0;
    for n in 0..1400usize {
        let item = order.last("").unwrap().clone();
        let changes = order.move_to(&item, Place::index(10 + n.div_ceil(2))).unwrap();
        assert!(changes.iter().all(|change| change.respaced == (change.item != item)));
        assert!(changes.iter().all(|change| change.key.as_ref().unwrap().as_str().len() <= 64));
        assert_eq!(order.rank(&item), Some(10 + n.div_ceil(2)));
        respacings += usize::from(changes.len() > 1);
    }
    assert!((1..140).contains(&respacings), "{respacings}");
}

#[test]
fn several_items_land_side_by_side_in_one_step() {
    let mut order = order_of("abcdef");
    let changes = order.move_all(&["e", "a", "c", "a"], Place::before("c")).unwrap();
    assert!(changed(&changes).chars().all(|id| "ace".contains(id)));
    assert_eq!(shown(&order), "bacedf");
    order.undo();
    assert_eq!(shown(&order), "abcdef");
}

#[test]
fn sorting_keeps_the_most_keys() {
    let mut order = order_of("bcdae");
    assert_eq!(changed(&order.sort_by("", Ord::cmp)), "a");
    assert_eq!(order.sort_by("", Ord::cmp), []);
}

proptest! {
    #![proptest_config(cases(50))]

    #[test]
    fn sorting_survives_a_senseless_comparison(answers in vec(-1..=1i8, 1..200)) {
        let mut order = Order::seeded(1);
        order.set_items(0..100).unwrap();
        let mut answers = answers.iter().cycle();
        order.sort_by("", |_, _| answers.next().unwrap().cmp(&0));
        assert_eq!(order.items("").count(), 100);
    }
}

#[test]
fn reset_restores_one_list_or_all() {
    let mut order = order_of("abcd");
    assert_eq!((order.reset_all(), order.can_undo()), (vec![], false));
    order.move_to("b", Place::first().in_list("other")).unwrap();
    order.move_to("c", Place::first().in_list("other")).unwrap();
    order.move_to("d", Place::first()).unwrap();
    order.reset("other");
    assert_eq!((shown(&order), ids(order.items("other"))), ("da".into(), "bc".into()));
    order.reset_all();
    assert_eq!(shown(&order), "abcd");
    order.undo();
    assert_eq!(shown(&order), "da");
}

#[test]
fn a_forgotten_item_is_placed_anew() {
    let mut order = order_of("abc");
    order.move_to("b", Place::last()).unwrap();
    order.remove("b").unwrap();
    assert_eq!(order.forget("b").unwrap()[0].key, None);
    assert!(order.forget("b").is_err());
    order.set_items("abc".chars()).unwrap();
    assert_eq!(shown(&order), "abc");
}

#[test]
fn undo_is_bounded_and_leaves_other_tabs_moves_alone() {
    let mut order = Order::seeded(1);
    order.set_history_limit(2);
    order.set_items("abcd".chars()).unwrap();
    for id in ["a", "b", "c"] {
        order.move_to(id, Place::last()).unwrap();
    }
    let mut other = order_of("abcd");
    other.merge(&order.to_json()).unwrap();
    other.move_to("c", Place::first()).unwrap();
    order.merge(&other.to_json()).unwrap();
    assert_eq!(shown(&order), "cdab");

    assert_eq!(changed(&order.undo()), "b");
    assert_eq!((order.can_undo(), order.undo()), (false, vec![]));
    assert_eq!(changed(&order.redo()), "b");
    assert_eq!((shown(&order), order.can_redo()), ("cdab".into(), false));
}

#[test]
fn several_operations_can_be_one_step() {
    let mut order = order_of("abc");
    order.as_one_step(|order| {
        order.move_to("a", Place::last()).unwrap();
        order.move_to("a", Place::up(1)).unwrap();
        order.swap("b", "c").unwrap();
    });
    assert_eq!(shown(&order), "cab");
    order.undo();
    assert_eq!((shown(&order), order.can_undo()), ("abc".into(), false));
    order.redo();
    assert_eq!((shown(&order), order.len(ListId::MAIN)), ("cab".into(), 3));
}
