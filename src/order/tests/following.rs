//! An order that saves itself follows the app, with no option set.

use std::sync::Arc;

use super::tab::{Tab, items, under};
use crate::{
    ItemId, ListId,
    order::{Declared, Item, Layout, Order, Place},
    store::{MemoryStore, Store},
};

fn visit(store: &MemoryStore, items: Vec<Item>) -> Tab {
    let mut tab = Tab::open(1, store);
    tab.declare(items);
    tab.sync(store);
    tab
}

/// A store in which these items have had this drop.
fn after_drop(items: Vec<Item>, id: &str, list: impl Into<ListId>, index: usize) -> MemoryStore {
    let store = MemoryStore::default();
    let mut tab = visit(&store, items);
    tab.drop_at(id, list, index);
    tab.sync(&store);
    store
}

#[test]
fn a_new_item_of_a_pinned_list_goes_last_or_first_or_after_its_neighbour() {
    let store = after_drop(items("abc"), "c", "l", 0);
    let text = store.get();
    for (now, wanted) in
        [("abcz", "cabz|"), ("zabc", "zcab|"), ("azbc", "cazb|"), ("xabycz", "xcabyz|")]
    {
        assert_eq!(visit(&store, items(now)).shown(), wanted);
    }
    assert_eq!(store.get(), text);
}

#[test]
fn a_list_that_was_only_viewed_follows_the_app_and_is_not_stored() {
    let store = MemoryStore::default();
    let mut tab = visit(&store, items("abc"));
    tab.declare(items("bca"));
    assert_eq!([tab.shown(), visit(&store, items("cab")).shown()], ["bca|", "cab|"]);
    assert_eq!((tab.sync(&store), store.get()), (false, Ok(None)));
}

#[test]
fn a_move_pins_the_list_that_it_goes_into_and_changes_one_key() {
    let store = MemoryStore::default();
    let mut tab = visit(&store, items("abc|xy"));
    let keys = |tab: &Tab| ["a", "c", "x", "y"].map(|id| tab.order.key(id).cloned());
    let before = keys(&tab);
    let changed = tab.order.move_to("b", Place::before("y")).unwrap();
    assert_eq!((changed.len(), changed[0].item.id(), keys(&tab)), (1, "b", before));
    tab.declare(items("cba|yx"));
    assert_eq!(tab.shown(), "ca|xby");
}

#[test]
fn a_feed_keeps_only_the_ids_that_it_has_now_and_those_that_the_user_arranged() {
    for is_arranged in [false, true] {
        let page = |step: usize| (0..50).map(move |id| Item::new(&(step * 50 + id)).in_list("l"));
        let mut tab = visit(&MemoryStore::default(), page(0).collect());
        if is_arranged {
            tab.drop_at("7", "l", 0);
        }
        (1..600).for_each(|step| tab.declare(page(step)));
        let (ids, pinned) = (&tab.order.engine.inputs.ids, if is_arranged { 50 } else { 0 });
        assert_eq!((ids.count(), ids.indices().len()), (50 + pinned, 100 + pinned));
    }
}

#[test]
fn a_new_hint_moves_a_pinned_row_but_not_one_that_the_user_has_moved() {
    let hinted = |hints: [u8; 3]| {
        items("abc")
            .into_iter()
            .zip(hints)
            .map(|(item, hint)| item.with_hint(hint.into()))
            .collect()
    };
    let store = after_drop(hinted([2, 3, 4]), "a", "l", 2);
    assert_eq!(visit(&store, hinted([1, 3, 4])).shown(), "bca|");
    assert_eq!(visit(&store, hinted([9, 5, 4])).shown(), "cba|");
}

#[test]
fn a_card_is_in_the_list_that_the_app_last_named_unless_the_user_has_moved_it_since() {
    let store = after_drop(items("abc|x"), "c", "l", 0);
    assert_eq!(visit(&store, items("ac|xb")).shown(), "ca|xb");
    assert_eq!(visit(&store, items("ab|xc")).shown(), "ab|xc");

    let store = after_drop(items("abc|x"), "a", "r", 0);
    let mut stale = visit(&store, items("abc|x"));
    assert_eq!(stale.shown(), "bc|ax");
    assert_eq!(visit(&store, items("bc|xa")).shown(), "bc|ax");
    assert_eq!(visit(&store, items("abc|x")).shown(), "abc|x");
    assert_eq!((stale.sync(&store), stale.shown().as_str()), (false, "abc|x"));
}

#[test]
fn an_idle_tab_leaves_a_new_item_where_it_was_put() {
    let store = MemoryStore::default();
    let [mut tab, mut idle] = [(); 2].map(|()| visit(&store, items("abc")));
    tab.declare(items("anbc"));
    tab.order.place_new(&ItemId::new("n"), &Place::after("a")).unwrap();
    idle.declare(items("abcn"));
    assert_eq!([idle.sync(&store), tab.sync(&store), idle.sync(&store)], [false, true, false]);
    assert_eq!([tab.shown(), idle.shown()], ["anbc|"; 2]);
}

/// "ma nb" is item a of group m, and item b of group n.
fn panels(specs: &str) -> Vec<Item> {
    specs
        .split(' ')
        .map(|it| Item::new(&ItemId::grouped(&it[..1], &it[1..])).in_list("l"))
        .collect()
}

#[test]
fn groups_keep_the_order_in_which_they_were_first_seen() {
    let store = MemoryStore::default();
    let mut tab = visit(&store, panels("ma mb cx ny"));
    assert_eq!(visit(&store, panels("oz ny cx mb ma")).shown(), "baxyz|");
    tab.drop_at("y", "l", 0);
    tab.declare(panels("cx ny"));
    tab.order.reset_all();
    tab.declare(panels("cx ny ma mb"));
    assert_eq!(tab.shown(), "abxy|");
}

#[test]
fn a_group_that_was_off_at_the_first_move_returns_to_its_place() {
    let store = MemoryStore::default();
    let mut tab = visit(&store, panels("ma cx cy nz"));
    tab.declare(panels("cx cy"));
    tab.order.move_to(&ItemId::grouped("c", "y"), Place::first()).unwrap();
    tab.declare(panels("nz cx cy ma"));
    assert_eq!(tab.shown(), "ayxz|");
}

#[test]
fn a_row_is_moved_among_those_of_a_lost_list_with_any_option() {
    let cards = |one: &str| {
        (0..7)
            .map(|id| {
                Item::new(&id).in_list(if id == 1 { one.into() } else { format!("c{}", id % 3) })
            })
            .collect::<Vec<_>>()
    };
    for (has_defaults, owns_lists) in [(false, false), (true, false), (false, true), (true, true)] {
        let visit = |store: &MemoryStore, lists: [&str; 2], one: &str| {
            let mut tab = Tab::open(1, store);
            (tab.lists, tab.owns_lists) = (lists.map(ListId::from).into(), owns_lists);
            has_defaults.then(|| tab.order.set_defaults(Layout::new()));
            tab.declare(cards(one));
            tab
        };
        let store = MemoryStore::default();
        let [mut tab, mut second] = [(); 2].map(|()| visit(&store, ["c1", "c2"], "c1"));
        assert_eq!(tab.letters("c1"), "01346");
        tab.drop_at("6", "c1", 3);
        tab.sync(&store);
        second.sync(&store);
        assert_eq!(
            [&tab, &second, &visit(&store, ["c1", "c2"], "c1")].map(|it| it.letters("c1")),
            ["01364"; 3]
        );

        let store = MemoryStore::default();
        let mut tab = visit(&store, ["c0", "c2"], "c1");
        tab.declare(cards("c0"));
        tab.sync(&store);
        assert_eq!(
            [tab.letters("c0"), visit(&store, ["c0", "c2"], "c0").letters("c0")],
            ["01346"; 2]
        );
    }
}

fn two_lists(order: &mut Order, lists: &[&str]) -> Option<ItemId> {
    let declared = |ids: &&str| {
        let items = ids.chars().map(|id| Item::new(&id).in_list(ListId::MAIN)).collect();
        Arc::new(Declared { items, lists: vec![ListId::MAIN], ..Declared::default() })
    };
    order.declare(&(1..).zip(lists.iter().map(declared)).collect::<Vec<_>>()).unwrap().shared
}

#[test]
fn lists_that_share_an_order_are_pinned_and_reset_each_by_itself() {
    let mut tab = Tab::open(1, &MemoryStore::default());
    let letters = |tab: &Tab, of: &str| tab.letters("").replace(|id| !of.contains(id), "");
    two_lists(&mut tab.order, &["abc", "xy"]);
    tab.order.move_to("y", Place::before("x")).unwrap();
    two_lists(&mut tab.order, &["bca", "xy"]);
    assert_eq!(letters(&tab, "abc"), "bca");
    tab.order.move_to("a", Place::before("b")).unwrap();
    two_lists(&mut tab.order, &["bcad", "wxy"]);
    assert_eq!([letters(&tab, "abcd"), letters(&tab, "wxy")], ["abcd", "wyx"]);

    two_lists(&mut tab.order, &["bc"]);
    tab.order.reset_component(1, &["b", "c"].map(ItemId::new), &|_| false);
    assert_eq!(two_lists(&mut tab.order, &["bca", "xy"]), None);
    assert_eq!([letters(&tab, "abc"), letters(&tab, "xy")], ["bca", "yx"]);
    assert_eq!(two_lists(&mut tab.order, &["ab", "xb"]), Some(ItemId::new("b")));
}

#[test]
fn a_lazy_tree_learns_which_branches_lead_to_a_moved_item() {
    let levels = [items("az"), under("a", "b"), under("b", "c"), under("c", "d")];
    let store = after_drop(levels.concat(), "d", "l", 1);
    for (loaded, wanted) in [(1, "a"), (2, "b"), (3, "c"), (4, "")] {
        let tab = visit(&store, levels[..loaded].concat());
        assert_eq!(
            tab.order.homes_of_absent_moves().iter().map(ItemId::id).collect::<String>(),
            wanted
        );
    }

    // A row that was moved into a branch which is not loaded yet waits under the nearest that is.
    let store = after_drop(levels.concat(), "z", ListId::under("c"), 0);
    assert_eq!(visit(&store, items("az")).order.list_of("z"), Some(&ListId::under("a")));
}

#[test]
fn a_move_outlasts_another_tabs_reset_or_undo_that_it_knew_nothing_of() {
    for is_reset in [false, true] {
        let store = MemoryStore::default();
        let mut tab = visit(&store, items("abcde"));
        tab.drop_at("a", "l", 4);
        tab.sync(&store);
        let mut other = visit(&store, items("abcde"));
        _ = if is_reset { tab.order.reset_all() } else { tab.order.undo() };
        tab.sync(&store);
        other.order.set_time(1000);
        other.drop_at("d", "l", 1);
        other.sync(&store);
        tab.sync(&store);
        assert_eq!([tab.shown(), other.shown()], ["abdce|"; 2]);
    }
}

#[test]
fn an_item_that_was_never_seen_can_be_hidden() {
    let mut tab = visit(&MemoryStore::default(), items("a"));
    tab.order.set_hidden("b", true).unwrap();
    tab.declare(items("ab"));
    assert_eq!(tab.order.hidden_items(None).into_iter().collect::<Vec<_>>(), [ItemId::new("b")]);
}

#[test]
fn the_fields_of_a_move_between_lists_open_and_are_written_as_they_were() {
    let store = MemoryStore::default();
    let cards = || [panels("ma"), items("bc|x")].concat();
    let mut tab = visit(&store, cards());
    tab.order.set_time(1000);
    tab.drop_at("c", "l", 0);
    tab.drop_at("b", "r", 0);
    tab.sync(&store);
    let fixture = include_str!("../../../tests/data/order-v1-homes.json").trim();
    assert_eq!(store.get().unwrap().unwrap(), fixture);
    assert_eq!(visit(&store, cards()).shown(), "ca|bx");
}

#[test]
fn an_undo_takes_back_a_layout_that_repeats_a_move_which_the_app_had_overridden() {
    let (mut order, layout) = (Order::seeded(1), Layout::new().list("l", ["a"]));
    order.set_items([Item::new("a").in_list("l"), Item::new("b").in_list("l")]).unwrap();
    order.apply(&Layout::new().list("l", ["b", "a"])).unwrap();
    order.set_items([Item::new("a").in_list("r")]).unwrap();
    for layout in [layout, Layout::new().list("l", ["b", "a"])] {
        order.apply(&layout).unwrap();
        assert_eq!(order.list_of("a"), Some(&"l".into()));
        order.undo();
        assert_eq!(order.list_of("a"), Some(&"r".into()));
    }
}

#[test]
fn a_layout_may_size_an_id_that_has_been_renamed() {
    let mut order = Order::seeded(1);
    order.set_lists(["other", ""]);
    order.add_at(Item::new("child").in_list(ListId::under("old")), Place::first()).unwrap();
    order.rename("old", "new").unwrap();
    order.apply(&Layout::new().list(ListId::MAIN, ["old"]).size("old", 10)).unwrap();
    order.check_invariants();
}
