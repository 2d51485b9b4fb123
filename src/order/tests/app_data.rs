//! Lists that the app owns, moves that it refuses, and renames.

use std::sync::Arc;

use super::tab::{Tab, items, under};
use crate::{
    ItemId, ListId,
    order::{Declared, Item, Layout, Order, Place},
    store::{MemoryStore, Store},
};

fn owning(mut tab: Tab) -> Tab {
    tab.owns_lists = true;
    tab
}

fn visit(store: &MemoryStore, board: &str) -> Tab {
    let mut tab = owning(Tab::open(1, store));
    tab.declare(items(board));
    tab.sync(store);
    tab
}

#[test]
fn a_drop_waits_until_the_app_applies_it() {
    let store = MemoryStore::default();
    let mut tab = visit(&store, "abc|xy");
    tab.drop_at("a", "r", 1);
    tab.sync(&store);
    assert_eq!([tab.shown(), visit(&store, "abc|xy").shown()], ["abc|xy"; 2]);
    tab.declare(items("bc|xya"));
    tab.sync(&store);
    assert_eq!([tab.shown(), visit(&store, "bc|axy").shown()], ["bc|xay"; 2]);
}

#[test]
fn a_drop_of_several_rows_keeps_their_order_and_a_locked_rows_index() {
    let mut tab = visit(&MemoryStore::default(), "ab|xyz");
    let to = |id, index| (ItemId::new(id), ListId::from("r"), index);
    tab.drop(&[to("a", 0), to("b", 1)]);
    tab.declare(items("a|xyzb"));
    tab.declare(items("|xyzba"));
    assert_eq!(tab.shown(), "|abxyz");

    let mut tab = visit(&MemoryStore::default(), "a|xyz");
    tab.drop(&[to("a", 0), to("y", 1)]);
    assert_eq!(tab.shown(), "a|xyz");
    tab.declare(items("|xyza"));
    assert_eq!(tab.shown(), "|ayxz");
    tab.order.undo();
    tab.declare(items("a|xyz"));
    assert_eq!((tab.shown().as_str(), tab.order.can_undo()), ("a|xyz", false));
}

#[test]
fn an_item_that_the_app_moves_is_placed_as_a_new_one_also_between_visits() {
    let store = MemoryStore::default();
    let mut tab = visit(&store, "abc|xy");
    tab.drop_at("y", "r", 0);
    tab.sync(&store);
    tab.declare(items("ac|xyb"));
    assert_eq!(tab.shown(), "ac|yxb");
    assert_eq!(visit(&store, "ab|xcy").shown(), "ab|yxc");

    let mut slow = owning(Tab::offline(2));
    slow.declare(items("bc|xay"));
    slow.sync(&store);
    assert_eq!(slow.shown(), "bc|yxa");
    assert!(!visit(&store, "bc|xay").sync(&store));
}

#[test]
fn a_tab_with_older_data_keeps_the_row_in_place_and_writes_nothing() {
    for defaults in [false, true] {
        let store = MemoryStore::default();
        let [mut tab, mut stale] = [(); 2].map(|()| {
            let mut tab = owning(Tab::open(1, &store));
            if defaults {
                tab.order.set_defaults(Layout::new().list("r", ["a"]));
            }
            tab.declare(items("abc|xy"));
            tab
        });
        tab.drop_at("c", "r", 0);
        tab.declare(items("ab|xyc"));
        tab.sync(&store);
        assert_eq!((stale.sync(&store), stale.shown().as_str()), (false, "abc|xy"));
        stale.drop_at("a", "l", 2);
        stale.sync(&store);
        assert_eq!((tab.sync(&store), tab.shown().as_str()), (false, "ba|cxy"));
        stale.declare(items("ab|xyc"));
        assert_eq!(stale.shown(), "ba|cxy");
    }
}

#[test]
fn nothing_but_the_app_changes_an_items_list() {
    let mut tab = visit(&MemoryStore::default(), "abc|x");
    tab.order.move_to("b", Place::first().in_list("r")).unwrap();
    assert!(!tab.order.can_undo());
    tab.order.apply(&Layout::new().list("r", ["a"])).unwrap();
    assert_eq!(tab.shown(), "abc|x");
    tab.drop_at("c", "l", 0);
    tab.order.reset_all();
    tab.declare(items("ab|xc"));
    for _ in 0..3 {
        tab.order.undo();
        assert_eq!(tab.shown(), "ab|xc");
    }
}

#[test]
fn an_item_of_a_list_that_the_board_lacks_can_be_sorted_where_it_is_shown() {
    let mut tab = visit(&MemoryStore::default(), "ab|");
    tab.declare([items("ab|"), vec![Item::new("z").in_list("gone")]].concat());
    tab.drop_at("z", "l", 0);
    assert_eq!(tab.shown(), "zab|");
}

#[test]
fn a_board_shows_its_items_though_they_are_stored_in_another_components_list() {
    let store = MemoryStore::default();
    let mut flat = Order::seeded(1);
    flat.set_items("abc".chars()).unwrap();
    flat.save(&store).unwrap();
    let columns = Declared {
        items: vec!["l".into(), "r".into()],
        lists: vec![ListId::MAIN],
        ..Declared::default()
    };
    let board = Declared {
        items: items("ac|b"),
        lists: vec!["l".into(), "r".into()],
        ..Declared::default()
    };
    let mut tab = Tab::open(1, &store);
    tab.order.declare(&[(1, Arc::new(board)), (2, Arc::new(columns))]).unwrap();
    assert_eq!([tab.shown(), tab.letters("")], ["ac|b", "lr"]);
}

fn unowned(board: &str) -> Tab {
    let mut tab = Tab::open(1, &MemoryStore::default());
    tab.declare(items(board));
    tab
}

#[test]
fn a_revert_takes_back_one_move_and_leaves_no_step() {
    let mut tab = unowned("abcde|");
    tab.order.set_history_limit(2);
    let refused = tab.drop_at("a", "r", 0);
    for index in [3, 2, 3] {
        tab.drop_at("b", "l", index);
    }
    let also_refused = tab.drop_at("e", "l", 0);
    assert!(tab.revert(refused).is_some() && tab.revert(also_refused).is_some());
    assert_eq!(
        (tab.shown().as_str(), tab.order.can_redo(), tab.revert(refused)),
        ("acdeb|", false, None)
    );
    tab.order.undo();
    assert_eq!((tab.shown().as_str(), tab.order.can_undo()), ("acdbe|", false));
}

#[test]
fn a_revert_does_nothing_once_the_item_has_been_moved_again() {
    let mut tab = unowned("abc|");
    let [first, second] = [1, 2].map(|index| tab.drop_at("a", "l", index));
    assert_eq!((tab.revert(first), tab.shown().as_str()), (None, "bca|"));
    assert!(tab.revert(second).is_some() && tab.revert(first).is_some());
    assert_eq!(tab.shown(), "abc|");
    let third = tab.drop_at("a", "l", 1);
    tab.order.move_to("a", Place::last()).unwrap();
    assert_eq!((tab.revert(third), tab.shown().as_str()), (None, "bca|"));
}

#[test]
fn a_reverted_row_gets_its_old_slot_whether_the_app_takes_it_back_before_or_after() {
    for app_is_first in [false, true] {
        let mut tab = visit(&MemoryStore::default(), "abc|x");
        tab.drop_at("c", "l", 0);
        let refused = tab.drop_at("c", "r", 0);
        tab.declare(items("ab|xc"));
        if app_is_first {
            tab.declare(items("abc|x"));
        }
        assert!(tab.revert(refused).is_some());
        assert_eq!(tab.shown(), if app_is_first { "cab|x" } else { "ab|cx" });
        tab.declare(items("abc|x"));
        assert_eq!(tab.shown(), "cab|x");
    }
}

#[test]
fn a_move_from_before_the_first_read_is_reverted_by_its_neighbours() {
    let store = MemoryStore::default();
    let mut earlier = visit(&store, "abcd|");
    earlier.drop_at("d", "l", 1);
    earlier.sync(&store);
    let mut tab = owning(Tab::offline(2));
    tab.declare(items("abcd|"));
    let refused = tab.drop_at("a", "l", 1);
    tab.sync(&store);
    assert!(tab.revert(refused).is_some());
    assert_eq!(tab.shown(), "dabc|");
}

#[test]
fn reverting_the_only_move_lets_the_list_follow_its_defaults_again() {
    let mut tab = unowned("abc|");
    tab.order.set_defaults(Layout::new());
    let refused = tab.drop_at("a", "l", 2);
    tab.revert(refused);
    assert_eq!((tab.shown().as_str(), tab.order.is_arranged()), ("abc|", false));
}

#[test]
fn a_rename_before_the_first_read_is_made_on_the_stored_order() {
    let store = MemoryStore::default();
    let mut earlier = visit(&store, "abo|");
    earlier.drop_at("o", "l", 1);
    earlier.order.set_open("o", false).unwrap();
    earlier.sync(&store);
    for _ in 0..2 {
        let mut tab = owning(Tab::offline(2));
        assert_eq!(tab.order.rename("o", "n"), Ok(vec![]));
        tab.declare(items("abn|"));
        tab.sync(&store);
        assert_eq!((tab.shown().as_str(), tab.order.is_open("n")), ("anb|", Some(false)));
        assert!(!store.get().unwrap().unwrap().contains(r#""id":"o""#));
    }
}

#[test]
fn a_tab_that_renames_nothing_keeps_its_row_and_its_later_move_counts() {
    let store = MemoryStore::default();
    let mut stale = visit(&store, "abo|");
    stale.drop_at("o", "l", 0);
    stale.sync(&store);
    let mut tab = visit(&store, "abn|");
    tab.order.rename("o", "n").unwrap();
    tab.sync(&store);
    stale.sync(&store);
    assert_eq!((stale.shown().as_str(), tab.sync(&store)), ("oab|", false));
    stale.drop_at("o", "l", 1);
    stale.sync(&store);
    tab.sync(&store);
    assert_eq!((tab.shown().as_str(), tab.order.absent().count()), ("anb|", 0));
}

#[test]
fn a_refused_move_is_reverted_under_the_items_new_id() {
    let mut tab = unowned("abt|");
    let refused = tab.drop_at("t", "l", 0);
    tab.declare(items("abn|"));
    tab.order.rename("t", "n").unwrap();
    assert_eq!((tab.revert(refused), tab.shown().as_str()), (Some(ItemId::new("n")), "abn|"));
}

#[test]
fn a_drop_lands_if_the_app_applies_it_along_with_the_items_new_id() {
    let mut tab = visit(&MemoryStore::default(), "at|xy");
    tab.drop_at("t", "r", 1);
    tab.declare(items("a|xyn"));
    tab.order.rename("t", "n").unwrap();
    assert_eq!(tab.shown(), "a|xny");
}

#[test]
fn a_child_that_has_got_another_parent_between_visits_is_placed_as_a_new_one() {
    let store = MemoryStore::default();
    let mut tab = Tab::open(1, &store);
    tab.declare([items("pq|"), under("p", "xyz"), under("q", "ab")].concat());
    tab.drop_at("z", ListId::under("p"), 0);
    tab.drop_at("b", ListId::under("q"), 0);
    tab.sync(&store);
    for parents in ["pq|", "q|"] {
        let mut next = Tab::open(2, &store);
        next.declare([items(parents), under("q", "abx")].concat());
        assert_eq!(next.letters(ListId::under("q")), "bax");
    }
}
