use leptos_sortable::{
    ItemId, ListId,
    order::{Item, Order, OrderError, Place},
};

use crate::support::*;

/// "ma1" is item a of group m with hint 1.
fn panels(specs: &str) -> Vec<Item> {
    let panel = |spec: &str| {
        Item::new(&ItemId::grouped(&spec[..1], &spec[1..2])).with_hint(spec[2..].parse().unwrap())
    };
    specs.split(' ').map(panel).collect()
}

fn with_panels(specs: &str) -> Order {
    let mut order = Order::seeded(1);
    order.set_items(panels(specs)).unwrap();
    order
}

#[test]
fn first_keys_do_not_depend_on_the_seed_or_the_time() {
    let (mut a, mut b) = (Order::seeded(1), Order::seeded(2));
    b.set_time(1_800_000_000_000);
    for ids in ["abc", "abcd", "xabycd"] {
        a.set_items(ids.chars()).unwrap();
        b.set_items(ids.chars()).unwrap();
        assert_eq!(shown(&a), ids);
        assert_eq!(a.to_json(), b.to_json());
    }
}

#[test]
fn groups_stay_together_in_hint_order() {
    assert_eq!(shown(&with_panels("mb2 cx0.5 ma1 cw0 mc2 nn1")), "abcwxn");
}

#[test]
fn a_newcomer_joins_its_group_without_disturbing_the_users_order() {
    let mut order = with_panels("ma1 mb2 mc4 cx1");
    order.move_to(&ItemId::grouped("m", "a"), Place::last()).unwrap();
    assert_eq!(shown(&order), "bcxa");
    let changes = order.set_items(panels("nn0 ma1 mb2 mc4 cx1 md3 me0 cy1")).unwrap();
    assert_eq!(shown(&order), "ebcxyadn");
    assert_eq!(changes.len(), 4);
}

#[test]
fn two_groups_may_use_one_id() {
    let order = with_panels("ma1 na1");
    assert_eq!(order.rank(&ItemId::grouped("n", "a")), Some(1));
    assert_ne!(ItemId::grouped("ab", "c"), ItemId::grouped("a", "bc"));
}

#[test]
fn a_changed_hint_places_that_item_anew() {
    let mut order = with_panels("ma1 mb2 mc3");
    assert_eq!(changed(&order.set_items(panels("ma5 mb2 mc3")).unwrap()), "a");
    assert_eq!(shown(&order), "bca");
    assert_eq!(changed(&order.update_at(ListId::MAIN, 1, 0.0).unwrap()), "c");
    assert_eq!(shown(&order), "cba");
    assert_eq!(order.update(&ItemId::grouped("m", "c"), 0.0), Ok(vec![]));
}

#[test]
fn an_awkward_hint_is_no_change_after_a_reload() {
    let items = || {
        [0.1 + 0.2, -1e-7, f64::INFINITY, f64::NAN]
            .into_iter()
            .enumerate()
            .map(|(id, hint)| Item::from(id).with_hint(hint))
    };
    let mut first = Order::seeded(1);
    first.set_items(items()).unwrap();
    let mut second = Order::seeded(2);
    second.merge(&first.to_json()).unwrap();
    assert_eq!(second.set_items(items()), Ok(vec![]));
}

#[test]
fn a_plain_newcomer_goes_first_or_last_or_after_its_neighbour() {
    let mut order = order_of("abc");
    order.move_to("a", Place::last()).unwrap();
    order.set_items("xabyzc".chars()).unwrap();
    assert_eq!(shown(&order), "xbyzca");
    order.add('n').unwrap();
    assert_eq!(shown(&order), "xbyzcan");
}

#[test]
fn an_absent_item_returns_to_its_place() {
    let mut order = order_of("abcd");
    order.move_to("d", Place::index(1)).unwrap();
    assert_eq!(order.remove_at(ListId::MAIN, 1), Ok(vec![]));
    assert_eq!((shown(&order), ids(order.absent())), ("abc".into(), "d".into()));
    assert_eq!(order.add("d"), Ok(vec![]));
    assert_eq!(shown(&order), "adbc");
}

#[test]
fn past_the_limit_the_longest_unseen_is_forgotten() {
    let mut order = Order::seeded(1);
    order.set_absent_limit(2);
    for present in ["abcde", "abce", "bce"] {
        order.set_items(present.chars()).unwrap();
    }
    let changes = order.set_items("ce".chars()).unwrap();
    assert_eq!((changed(&changes), changes[0].key.clone()), ("d".into(), None));
    assert_eq!(ids(order.absent()), "ab");
    assert!(!order.to_json().contains(r#""d""#));
}

#[test]
fn the_default_limit_keeps_200_of_those_that_left_together() {
    let mut order = Order::seeded(1);
    order.set_items(0..500).unwrap();
    assert_eq!(order.set_items(Vec::<Item>::new()), Ok(vec![]), "an app that is still loading");
    assert_eq!(order.set_items(0..10).unwrap().len(), 290);
    assert_eq!((order.len(ListId::MAIN), order.absent().count()), (10, 200));
}

#[test]
fn pages_added_at_an_end_keep_short_keys() {
    let mut order = Order::seeded(1);
    for page in 1..150i32 {
        assert!(order.set_items(-page * 10..page * 10).unwrap().len() == 20);
    }
    assert!(order.items(ListId::MAIN).all(|item| order.key(item).unwrap().as_str().len() <= 10));
    assert!(order.items(ListId::MAIN).is_sorted_by_key(|item| item.id().parse::<i32>().unwrap()));
}

#[test]
fn bad_items_are_named_and_change_nothing() {
    let mut order = order_of("ab");
    let before = order.to_json();
    assert_eq!(
        order.set_items("xyx".chars()).unwrap_err().to_string(),
        r#"two items have the id "x""#
    );
    assert_eq!(order.add("a"), Err(OrderError::DuplicateItem(ItemId::new("a"))));
    assert_eq!(order.remove_at(ListId::MAIN, 2), Err(OrderError::UnknownIndex(2)));
    assert_eq!(order.set_items(0..=Order::MAX_ENTRIES), Err(OrderError::TooManyItems));
    assert_eq!(order.to_json(), before);
}

#[test]
fn items_of_a_list_that_has_gone_stay_reachable() {
    let mut order = Order::seeded(1);
    order.set_items([Item::from("a").in_list("todo"), Item::from("b").in_list("done")]).unwrap();
    order.move_to("a", Place::last().in_list("done")).unwrap();
    order.set_lists(["later", "todo"]);
    assert_eq!((ids(order.items("todo")), ids(order.items("later"))), ("a".into(), "b".into()));
    order.set_lists(["todo", "done"]);
    assert_eq!(ids(order.items("done")), "ba");
}
