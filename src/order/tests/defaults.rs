//! An order with defaults. Each item is a letter.

use crate::{
    ListId,
    order::{Item, Layout, Order, Place, Source, StoredOrder},
    store::{MemoryStore, Store},
};

fn main(ids: &str) -> Layout {
    Layout::new().list(ListId::MAIN, ids.chars())
}

/// Returns whether it wrote.
fn sync(order: &mut Order, store: &MemoryStore) -> bool {
    let stored = StoredOrder::read(&store.get().unwrap().unwrap_or_default()).unwrap();
    let is_ahead = order.merge_stored(&stored, Source::Store);
    order.end_read();
    if is_ahead {
        store.set(&order.stored_text().unwrap()).unwrap();
    }
    is_ahead
}

/// As `use_order(store).defaults(defaults)` and a list do it.
fn visit(
    store: &MemoryStore,
    defaults: Layout,
    items: impl IntoIterator<Item = impl Into<Item>>,
) -> Order {
    let mut order = Order::autosaved(1);
    sync(&mut order, store);
    order.set_defaults(defaults);
    order.set_items(items).unwrap();
    order
}

fn shown(order: &Order, list: &str) -> String {
    order.items(list).map(|item| item.id()).collect()
}

/// The letters before `m` start on the left, and the others on the right.
fn board(ids: &str) -> Vec<Item> {
    ids.chars().map(|id| Item::new(&id).in_list(if id < 'm' { "left" } else { "right" })).collect()
}

/// A store after an order without defaults has had `act` done to it.
fn saved_without_defaults(items: Vec<Item>, act: impl FnOnce(&mut Order)) -> MemoryStore {
    let (mut order, store) = (Order::seeded(2), MemoryStore::default());
    order.set_items(items).unwrap();
    act(&mut order);
    order.save(&store).unwrap();
    store
}

#[test]
fn a_list_that_was_only_viewed_follows_the_defaults_and_then_the_app() {
    let store = saved_without_defaults(board("abc"), |_| ());
    let mut order = visit(&store, Layout::new(), board("cab"));
    sync(&mut order, &store);
    assert_eq!((shown(&order, "left").as_str(), order.is_arranged()), ("cab", false));
    order.set_defaults(Layout::new().list("left", ["b"]).list("right", ["z", "c"]));
    order.set_items(board("dcabx")).unwrap();
    assert_eq!([shown(&order, "left"), shown(&order, "right")], ["bda", "cx"]);
}

#[test]
fn a_move_holds_its_list_and_no_other() {
    let store = saved_without_defaults(board("abcxy"), |_| ());
    let mut order = visit(&store, Layout::new(), board("cabxy"));
    order.move_to("b", Place::before("a")).unwrap();
    sync(&mut order, &store);
    let next = visit(&store, Layout::new().list("left", ["a"]), board("abcyx"));
    assert_eq!([shown(&next, "left"), shown(&next, "right")], ["cba", "yx"]);
    assert!(next.is_arranged());
}

#[test]
fn an_order_that_was_saved_with_a_move_and_no_defaults_is_arranged_as_a_whole() {
    let store =
        saved_without_defaults(board("abcxy"), |order| _ = order.move_to("a", Place::last()));
    let order = visit(&store, Layout::new().list("right", ["y", "b"]), board("cbaxy"));
    assert_eq!([shown(&order, "left"), shown(&order, "right")], ["bca", "xy"]);
    assert!(order.is_arranged());
}

#[test]
fn two_devices_that_make_the_first_move_apart_keep_both() {
    let store = MemoryStore::default();
    let mut devices = [(); 2].map(|()| visit(&store, main("fedcba"), "abcdef".chars()));
    devices[0].move_to("a", Place::first()).unwrap();
    devices[1].move_to("f", Place::before("b")).unwrap();
    for device in [0, 1, 0] {
        sync(&mut devices[device], &store);
    }
    assert_eq!(devices.each_ref().map(|order| shown(order, "")), ["aedcfb"; 2]);
}

#[test]
fn a_new_item_of_a_pinned_list_is_placed_by_the_order_of_the_defaults() {
    let store = MemoryStore::default();
    let mut order = visit(&store, main("abc"), "abc".chars());
    order.move_to("c", Place::first()).unwrap();
    sync(&mut order, &store);
    assert_eq!(shown(&visit(&store, main("wxaybcz"), "abcwxyz".chars()), ""), "wxcaybz");
}

#[test]
fn each_state_follows_until_the_user_sets_it() {
    let store = MemoryStore::default();
    let mut order =
        visit(&store, Layout::new().hidden(["a", "b"]).folded(["c"]).size("c", 80), "abc".chars());
    assert_eq!(
        (order.is_open("c"), order.size("c"), order.is_arranged()),
        (Some(false), Some(80), false)
    );
    order.set_hidden("a", false).unwrap();
    sync(&mut order, &store);

    let mut next = visit(&store, Layout::new().hidden(["a", "c"]), "cba".chars());
    assert_eq!(["a", "b", "c"].map(|id| next.is_hidden(id)), [false, false, true]);
    assert_eq!(
        (shown(&next, "").as_str(), next.is_open("c"), next.is_arranged()),
        ("cba", None, true)
    );
    next.reset_all();
    assert!(next.is_hidden("a") && !next.is_arranged());
}

#[test]
fn after_a_reset_every_tab_follows_the_defaults_again() {
    let store = MemoryStore::default();
    let mut order = visit(&store, main("abc"), "abc".chars());
    order.move_to("c", Place::first()).unwrap();
    sync(&mut order, &store);
    let mut stale = visit(&store, main("bac"), "abc".chars());
    order.reset_all();
    sync(&mut order, &store);
    sync(&mut stale, &store);
    assert_eq!(
        [shown(&stale, ""), shown(&visit(&store, main("acb"), "abc".chars()), "")],
        ["bac", "acb"]
    );

    order.set_defaults(main("b"));
    order.set_items("abcd".chars()).unwrap();
    assert_eq!(shown(&order, ""), "bacd");
    order.undo();
    assert_eq!(shown(&order, "").replace('d', ""), "cab");
}

#[test]
fn undoing_the_only_move_lets_the_list_follow_again() {
    let mut order = visit(&MemoryStore::default(), Layout::new(), board("abxy"));
    order.move_to("a", Place::before("y")).unwrap();
    order.undo();
    assert!(!order.is_arranged());
    order.redo();
    assert_eq!([shown(&order, "left"), shown(&order, "right")], ["b", "xay"]);
    order.undo();
    order.set_items(board("bayx")).unwrap();
    assert_eq!([shown(&order, "left"), shown(&order, "right")], ["ba", "yx"]);
}

#[test]
fn a_new_hint_leaves_a_move_standing() {
    let items = |last: f64| {
        [("a", 10.0), ("b", last), ("c", 40.0)].map(|(id, hint)| Item::new(id).with_hint(hint))
    };
    let store = MemoryStore::default();
    let mut order = visit(&store, Layout::new(), items(30.0));
    order.set_items(items(5.0)).unwrap();
    assert_eq!(shown(&order, ""), "bac");
    order.set_items(items(30.0)).unwrap();
    order.move_to("b", Place::last()).unwrap();
    sync(&mut order, &store);
    assert_eq!(shown(&visit(&store, Layout::new(), items(5.0)), ""), "acb");
}

#[test]
fn a_text_with_a_list_that_follows_the_defaults_opens_with_and_without_them() {
    let (store, fixture) =
        (MemoryStore::default(), include_str!("../../../tests/data/order-v1-defaults.json"));
    store.set(fixture).unwrap();
    let order = visit(&store, Layout::new().list("right", ["y"]), board("abxy"));
    assert_eq!([shown(&order, "left"), shown(&order, "right")], ["ba", "yx"]);

    let mut plain = Order::seeded(3);
    plain.merge(fixture).unwrap();
    plain.set_items(board("abxy")).unwrap();
    assert_eq!([shown(&plain, "left"), shown(&plain, "right")], ["ba", "xy"]);
    assert_eq!(plain.is_open("y"), Some(false));
}

/// An order whose store has yet to answer.
fn offline(defaults: Layout, ids: &str) -> Order {
    let mut order = Order::autosaved(1);
    order.set_defaults(defaults);
    order.set_items(ids.chars()).unwrap();
    order
}

/// The next visit, which finds the earlier one's local copy and then reads the store.
fn back_online(earlier: &mut Order, store: &MemoryStore, defaults: Layout, ids: &str) -> Order {
    let mut order = offline(defaults, ids);
    order.merge_stored(&StoredOrder::read(&earlier.stored_text().unwrap()).unwrap(), Source::Copy);
    assert!(sync(&mut order, store));
    order
}

#[test]
fn a_first_move_made_offline_keeps_its_neighbours() {
    let store = saved_without_defaults("abcd".chars().map(|id| Item::new(&id)).collect(), |_| ());
    let mut earlier = offline(Layout::new(), "abcd");
    earlier.move_to("d", Place::before("b")).unwrap();
    assert_eq!(shown(&back_online(&mut earlier, &store, Layout::new(), "abcd"), ""), "adbc");
    assert_eq!(shown(&visit(&store, main("cba"), "abcd".chars()), ""), "adbc");
}

#[test]
fn a_reset_made_offline_lets_the_list_follow_again() {
    let store = MemoryStore::default();
    let mut other = visit(&store, Layout::new(), "abc".chars());
    other.move_to("c", Place::first()).unwrap();
    sync(&mut other, &store);
    let mut earlier = offline(Layout::new(), "abc");
    earlier.set_time(1000);
    earlier.reset_all();
    let order = back_online(&mut earlier, &store, Layout::new(), "abc");
    assert_eq!((shown(&order, "").as_str(), order.is_arranged()), ("abc", false));
    assert_eq!(shown(&visit(&store, main("b"), "abc".chars()), ""), "bac");
}

#[test]
fn keys_that_outlast_the_last_move_are_no_reason_to_save_again() {
    let store = MemoryStore::default();
    let mut order = visit(&store, Layout::new(), "abc".chars());
    order.move_to("c", Place::first()).unwrap();
    order.remove("c").unwrap();
    order.forget("c").unwrap();
    sync(&mut order, &store);
    assert!(!sync(&mut order, &store) && !order.is_arranged());
}

#[test]
fn defaults_and_lists_that_come_late_still_place_a_new_item() {
    let store = MemoryStore::default();
    let mut order = visit(&store, Layout::new(), board("abx"));
    order.move_to("b", Place::first()).unwrap();
    sync(&mut order, &store);

    let mut next = visit(&store, Layout::new(), board("abcdx"));
    next.set_lists(["left"]);
    sync(&mut next, &store);
    next.set_defaults(Layout::new().list("left", ["a", "c"]).list("right", ["d"]));
    next.set_lists(["left", "right"]);
    assert_eq!([shown(&next, "left"), shown(&next, "right")], ["bac", "dx"]);

    next.move_to("b", Place::last()).unwrap();
    next.set_defaults(Layout::new().list("right", ["c", "d"]));
    assert_eq!(shown(&next, "left"), "acb");
}

#[test]
fn an_absent_items_place_does_not_hold_its_list() {
    let mut order = visit(&MemoryStore::default(), Layout::new(), "abc".chars());
    order.move_to("c", Place::first()).unwrap();
    order.remove("c").unwrap();
    sync(&mut order, &MemoryStore::default());
    order.reset_items(&["a", "b"].map(|id| crate::Identify::item_id(&id)));
    order.set_items("ba".chars()).unwrap();
    assert_eq!(shown(&order, ""), "ba");
}

#[test]
fn resetting_a_list_unfolds_its_absent_items() {
    let mut order = visit(&MemoryStore::default(), Layout::new(), "abc".chars());
    order.set_open("c", false).unwrap();
    order.set_items("ab".chars()).unwrap();
    order.reset(ListId::MAIN);
    assert_eq!((order.is_open("c"), order.is_arranged()), (None, false));
}

#[test]
fn applying_the_default_order_is_a_step_to_undo() {
    let mut order = visit(&MemoryStore::default(), Layout::new(), "abc".chars());
    order.apply(&main("abc")).unwrap();
    assert!(order.is_arranged());
    order.undo();
    assert!(!order.is_arranged());
}

#[test]
fn an_undo_that_happens_to_give_the_default_order_leaves_the_list_arranged() {
    let mut order = visit(&MemoryStore::default(), Layout::new(), "abc".chars());
    for (id, index) in [("a", 2), ("a", 0), ("b", 2)] {
        order.move_to(id, Place::index(index)).unwrap();
    }
    order.undo();
    order.set_defaults(main("c"));
    assert_eq!(shown(&order, ""), "abc");
}
