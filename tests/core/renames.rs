use leptos_sortable::{
    ItemId, ListId,
    order::{Item, Order, OrderError, Place},
    store::{MemoryStore, Store},
};

use crate::support::*;

fn visit(store: &MemoryStore, ids: &str) -> Order {
    let mut order = Order::seeded(3);
    order.reload(store).unwrap();
    order.set_items(ids.chars()).unwrap();
    order
}

#[test]
fn a_rename_carries_place_state_children_and_history_before_or_after_the_items_change() {
    let tree = |parent: char| {
        let child = |id| Item::new(&id).in_list(ListId::under(&parent));
        [Item::new("a"), Item::new("b"), Item::new(&parent), child('x'), child('y')]
    };
    let all = |order: &Order| order.depth_first("").iter().map(|it| it.id()).collect::<String>();
    for renames_first in [false, true] {
        let mut order = Order::seeded(1);
        order.set_items(tree('t')).unwrap();
        order.move_to("t", Place::first()).unwrap();
        order.move_to("y", Place::first()).unwrap();
        order.set_open("t", false).unwrap();
        order.set_hidden("t", true).unwrap();
        order.set_size("t", Some(90)).unwrap();
        if !renames_first {
            order.set_items(tree('n')).unwrap();
        }
        order.rename("t", "n").unwrap();
        order.set_items(tree('n')).unwrap();
        assert_eq!((all(&order).as_str(), order.absent().count()), ("nyxab", 0));
        assert_eq!(
            (order.is_open("n"), order.is_hidden("n"), order.size("n")),
            (Some(false), true, Some(90))
        );
        order.undo();
        assert!(!order.is_hidden("n"));
        order.undo();
        order.undo();
        assert_eq!((all(&order).as_str(), order.can_undo()), ("abnxy", false));
        order.redo();
        assert_eq!(all(&order), "nxyab");
    }
}

#[test]
fn an_item_that_was_only_passed_keeps_its_place() {
    let mut order = order_of("abt");
    order.move_to("b", Place::last()).unwrap();
    order.set_items("abn".chars()).unwrap();
    order.rename("t", "n").unwrap();
    assert_eq!(shown(&order), "anb");
}

#[test]
fn an_id_that_the_user_has_arranged_is_refused() {
    let mut order = order_of("abc");
    order.move_to("c", Place::first()).unwrap();
    order.set_open("b", false).unwrap();
    let text = order.to_json();
    for taken in ["b", "c"] {
        assert_eq!(order.rename("a", taken), Err(OrderError::DuplicateItem(ItemId::new(taken))));
    }
    assert_eq!((order.rename("a", "a"), order.to_json()), (Ok(vec![]), text));
}

#[test]
fn renaming_on_every_load_is_harmless_beside_a_tab_of_the_first_version() {
    let store = MemoryStore::default();
    let mut first_version = visit(&store, "abo");
    first_version.move_to("o", Place::first()).unwrap();
    first_version.save(&store).unwrap();
    for (wanted, index) in [("nab", 1), ("anb", 2), ("abn", 0)] {
        let mut order = visit(&store, "abn");
        order.rename("o", "m").unwrap();
        order.rename("m", "n").unwrap();
        assert_eq!((shown(&order).as_str(), order.absent().count()), (wanted, 0));
        order.move_to("n", Place::index(index)).unwrap();
        order.save(&store).unwrap();
        first_version.save(&store).unwrap();
        assert_eq!(shown(&first_version), "oab");
    }
}

#[test]
fn a_move_of_the_old_id_on_another_device_merges_in_either_order() {
    let [mut renamed, mut stale] = [(); 2].map(|()| order_of("abo"));
    renamed.set_items("abn".chars()).unwrap();
    renamed.rename("o", "n").unwrap();
    stale.move_to("o", Place::index(1)).unwrap();
    stale.set_size("o", Some(70)).unwrap();
    for texts in [[&renamed, &stale], [&stale, &renamed]] {
        let mut order = Order::seeded(4);
        texts.iter().for_each(|other| drop(order.merge(&other.to_json()).unwrap()));
        order.set_items("abn".chars()).unwrap();
        assert_eq!(
            (shown(&order).as_str(), order.size("n"), order.key("o")),
            ("anb", Some(70), None)
        );
    }
}

#[test]
fn a_temporary_id_that_is_used_again_is_another_item() {
    let mut order = order_of("ab");
    for (with_draft, index, named, id, wanted) in
        [("abt", 0, "abx", "x", "xab"), ("abxt", 2, "abxy", "y", "xayb")]
    {
        order.set_items(with_draft.chars()).unwrap();
        order.move_to("t", Place::index(index)).unwrap();
        order.set_items(named.chars()).unwrap();
        order.rename("t", id).unwrap();
        assert_eq!(shown(&order), wanted);
    }
}

#[test]
fn an_item_can_get_its_old_id_back() {
    let store = MemoryStore::default();
    let mut order = visit(&store, "abo");
    for (old, new, index, wanted) in
        [("o", "n", 0, "nab"), ("n", "o", 1, "aob"), ("o", "n", 2, "abn")]
    {
        order.move_to(old, Place::index(index)).unwrap();
        order.set_items(["a", "b", new]).unwrap();
        order.rename(old, new).unwrap();
        order.save(&store).unwrap();
        assert_eq!([shown(&order), shown(&visit(&store, &format!("ab{new}")))], [wanted; 2]);
    }
}

#[test]
fn the_stored_text_names_the_old_id() {
    let (store, fixture) =
        (MemoryStore::default(), include_str!("../data/order-v1-renamed.json").trim());
    let mut order = visit(&store, "ao");
    order.set_time(1000);
    order.set_items("an".chars()).unwrap();
    order.rename("o", "n").unwrap();
    order.save(&store).unwrap();
    assert_eq!(store.get().unwrap().unwrap(), fixture);

    let mut stale = order_of("ao");
    stale.move_to("o", Place::first()).unwrap();
    stale.merge(fixture).unwrap();
    stale.set_items("an".chars()).unwrap();
    assert_eq!(shown(&stale), "na");
}
