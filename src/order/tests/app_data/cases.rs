//! Each item is a letter, and "ab|c" is the lists `l` and `r`.

use std::sync::Arc;

use super::tab::Tab;
use crate::{
    ItemId, ListId,
    order::{Declared, Item, Layout, Order, Place},
    store::{MemoryStore, Store},
};

fn items(board: &str) -> Vec<Item> {
    let lists = board.split('|').zip(["l", "r"]);
    lists.flat_map(|(ids, list)| ids.chars().map(move |id| Item::new(&id).in_list(list))).collect()
}

fn letters(tab: &Tab, list: impl Into<ListId>) -> String {
    tab.ids(list).iter().map(ItemId::id).collect()
}

fn shown(tab: &Tab) -> String {
    format!("{}|{}", letters(tab, "l"), letters(tab, "r"))
}

fn visit(store: &MemoryStore, board: &str) -> Tab {
    let mut tab = Tab::open(1, store);
    tab.declare(items(board));
    tab.sync(store);
    tab
}

fn drop_at(tab: &mut Tab, id: &str, list: &str, index: usize) -> u32 {
    tab.drop([(ItemId::new(id), Place::index(index).in_list(list))])
}

#[test]
fn a_drop_waits_in_memory_until_the_app_applies_it() {
    let store = MemoryStore::default();
    let mut tab = visit(&store, "abc|xy");
    let edits = tab.order.edit_count();
    drop_at(&mut tab, "a", "r", 1);
    assert_eq!((shown(&tab).as_str(), tab.order.edit_count()), ("abc|xy", edits));
    assert!(!tab.sync(&store) && !tab.order.can_undo());
    tab.declare(items("bc|xya"));
    tab.sync(&store);
    assert_eq!([shown(&tab), shown(&visit(&store, "bc|axy"))], ["bc|xay"; 2]);
}

#[test]
fn a_drop_of_several_rows_keeps_their_order_and_a_locked_rows_index() {
    let mut tab = visit(&MemoryStore::default(), "ab|xyz");
    let before_x = |id| (ItemId::new(id), Place::before("x").in_list("r"));
    tab.drop([before_x("a"), before_x("b")]);
    tab.declare(items("a|xyzb"));
    tab.declare(items("|xyzba"));
    assert_eq!(shown(&tab), "|abxyz");

    let mut tab = visit(&MemoryStore::default(), "a|xyz");
    tab.drop([before_x("a"), before_x("y")]);
    assert_eq!(shown(&tab), "a|xyz");
    tab.declare(items("|xyza"));
    assert_eq!(shown(&tab), "|ayxz");
}

#[test]
fn an_item_that_the_app_moves_is_placed_as_a_new_one_also_between_visits() {
    let store = MemoryStore::default();
    let mut tab = visit(&store, "abc|xy");
    drop_at(&mut tab, "y", "r", 0);
    tab.sync(&store);
    tab.declare(items("ac|xyb"));
    assert_eq!(shown(&tab), "ac|ybx");
    assert_eq!(shown(&visit(&store, "ab|xcy")), "ab|yxc");

    let mut slow = Tab::offline(2);
    slow.declare(items("bc|xay"));
    slow.sync(&store);
    assert_eq!(shown(&slow), "bc|yxa");
    assert!(!visit(&store, "bc|xay").sync(&store));
}

#[test]
fn a_tab_with_older_data_keeps_the_row_in_place_and_writes_nothing() {
    for defaults in [false, true] {
        let store = MemoryStore::default();
        let [mut tab, mut stale] = [(); 2].map(|()| {
            let mut tab = Tab::open(1, &store);
            if defaults {
                tab.order.set_defaults(Layout::new().list("r", ["a"]));
            }
            tab.declare(items("abc|xy"));
            tab
        });
        drop_at(&mut tab, "c", "r", 0);
        tab.declare(items("ab|xyc"));
        tab.sync(&store);
        assert_eq!((stale.sync(&store), shown(&stale).as_str()), (false, "abc|xy"));
        drop_at(&mut stale, "a", "l", 2);
        stale.sync(&store);
        assert_eq!((tab.sync(&store), shown(&tab).as_str()), (false, "ba|cxy"));
        stale.declare(items("ab|xyc"));
        assert_eq!(shown(&stale), "ba|cxy");
    }
}

#[test]
fn nothing_but_the_app_changes_an_items_list() {
    let mut tab = visit(&MemoryStore::default(), "abc|x");
    tab.order.move_to("b", Place::first().in_list("r")).unwrap();
    assert!(!tab.order.can_undo());
    tab.order.apply(&Layout::new().list("r", ["a"])).unwrap();
    assert_eq!(shown(&tab), "abc|x");
    drop_at(&mut tab, "c", "l", 0);
    tab.order.reset_all();
    tab.declare(items("ab|xc"));
    for _ in 0..3 {
        tab.order.undo();
        assert_eq!(shown(&tab), "ab|xc");
    }
}

#[test]
fn an_item_of_a_list_that_the_board_lacks_can_be_sorted_where_it_is_shown() {
    let mut tab = visit(&MemoryStore::default(), "ab|");
    tab.declare([items("ab|"), vec![Item::new("z").in_list("gone")]].concat());
    drop_at(&mut tab, "z", "l", 0);
    assert_eq!(shown(&tab), "zab|");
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
        component_lists: Some(crate::order::component_lists),
        lists: vec!["l".into(), "r".into()],
        ..Declared::default()
    };
    let mut tab = Tab::open(1, &store);
    tab.order.declare(&[board, columns].map(Arc::new)).unwrap();
    assert_eq!([shown(&tab), letters(&tab, "")], ["ac|b", "lr"]);
}

fn unowned(board: &str) -> Tab {
    let mut tab = Tab::open(1, &MemoryStore::default());
    tab.owns_lists = false;
    tab.declare(items(board));
    tab
}

#[test]
fn a_revert_takes_back_one_move_and_leaves_no_step() {
    let mut tab = unowned("abcde|");
    tab.order.set_history_limit(2);
    let refused = drop_at(&mut tab, "a", "r", 0);
    for index in [3, 2, 3] {
        drop_at(&mut tab, "b", "l", index);
    }
    let also_refused = drop_at(&mut tab, "e", "l", 0);
    assert!(tab.revert(refused).is_some() && tab.revert(also_refused).is_some());
    assert_eq!(
        (shown(&tab).as_str(), tab.order.can_redo(), tab.revert(refused)),
        ("acdeb|", false, None)
    );
    tab.order.undo();
    assert_eq!((shown(&tab).as_str(), tab.order.can_undo()), ("acdbe|", false));
}

#[test]
fn a_revert_does_nothing_once_the_item_has_been_moved_again() {
    let mut tab = unowned("abc|");
    let [first, second] = [1, 2].map(|index| drop_at(&mut tab, "a", "l", index));
    assert_eq!((tab.revert(first), shown(&tab).as_str()), (None, "bca|"));
    assert!(tab.revert(second).is_some() && tab.revert(first).is_some());
    assert_eq!(shown(&tab), "abc|");
    let third = drop_at(&mut tab, "a", "l", 1);
    tab.order.move_to("a", Place::last()).unwrap();
    assert_eq!((tab.revert(third), shown(&tab).as_str()), (None, "bca|"));
}

#[test]
fn a_reverted_row_gets_its_old_slot_whether_the_app_takes_it_back_before_or_after() {
    for app_is_first in [false, true] {
        let mut tab = visit(&MemoryStore::default(), "abc|x");
        drop_at(&mut tab, "c", "l", 0);
        let refused = drop_at(&mut tab, "c", "r", 0);
        tab.declare(items("ab|xc"));
        if app_is_first {
            tab.declare(items("abc|x"));
        }
        assert!(tab.revert(refused).is_some());
        assert_eq!(shown(&tab), if app_is_first { "cab|x" } else { "ab|cx" });
        tab.declare(items("abc|x"));
        assert_eq!(shown(&tab), "cab|x");
    }
}

#[test]
fn a_move_from_before_the_first_read_is_reverted_by_its_neighbours() {
    let store = MemoryStore::default();
    let mut earlier = visit(&store, "abcd|");
    drop_at(&mut earlier, "d", "l", 1);
    earlier.sync(&store);
    let mut tab = Tab::offline(2);
    tab.declare(items("abcd|"));
    let refused = drop_at(&mut tab, "a", "l", 1);
    tab.sync(&store);
    assert!(tab.revert(refused).is_some());
    assert_eq!(shown(&tab), "adbc|");
}

#[test]
fn reverting_the_only_move_lets_the_list_follow_its_defaults_again() {
    let mut tab = unowned("abc|");
    tab.order.set_defaults(Layout::new());
    let refused = drop_at(&mut tab, "a", "l", 2);
    tab.revert(refused);
    assert_eq!((shown(&tab).as_str(), tab.order.is_arranged()), ("abc|", false));
}

#[test]
fn a_rename_before_the_first_read_is_made_on_the_stored_order() {
    let store = MemoryStore::default();
    let mut earlier = visit(&store, "abo|");
    drop_at(&mut earlier, "o", "l", 1);
    earlier.order.set_open("o", false).unwrap();
    earlier.sync(&store);
    for _ in 0..2 {
        let mut tab = Tab::offline(2);
        assert_eq!(tab.order.rename("o", "n"), Ok(vec![]));
        tab.declare(items("abn|"));
        tab.sync(&store);
        assert_eq!((shown(&tab).as_str(), tab.order.is_open("n")), ("anb|", Some(false)));
        assert!(!store.get().unwrap().unwrap().contains(r#""id":"o""#));
    }
}

#[test]
fn a_tab_that_renames_nothing_keeps_its_row_and_its_later_move_counts() {
    let store = MemoryStore::default();
    let mut stale = visit(&store, "abo|");
    drop_at(&mut stale, "o", "l", 0);
    stale.sync(&store);
    let mut tab = visit(&store, "abn|");
    tab.order.rename("o", "n").unwrap();
    tab.sync(&store);
    stale.sync(&store);
    assert_eq!((shown(&stale).as_str(), tab.sync(&store)), ("oab|", false));
    drop_at(&mut stale, "o", "l", 1);
    stale.sync(&store);
    tab.sync(&store);
    assert_eq!((shown(&tab).as_str(), tab.order.absent().count()), ("anb|", 0));
}

#[test]
fn a_refused_move_is_reverted_under_the_items_new_id() {
    let mut tab = unowned("abt|");
    let refused = drop_at(&mut tab, "t", "l", 0);
    tab.declare(items("abn|"));
    tab.order.rename("t", "n").unwrap();
    assert_eq!((tab.revert(refused), shown(&tab).as_str()), (Some(ItemId::new("n")), "abn|"));
}

#[test]
fn a_drop_lands_if_the_app_applies_it_along_with_the_items_new_id() {
    let mut tab = visit(&MemoryStore::default(), "at|xy");
    drop_at(&mut tab, "t", "r", 1);
    tab.declare(items("a|xyn"));
    tab.order.rename("t", "n").unwrap();
    assert_eq!(shown(&tab), "a|xny");
}

#[test]
fn a_child_that_has_got_another_parent_between_visits_is_placed_as_a_new_one() {
    let under = |parent: &str, ids: &str| -> Vec<_> {
        ids.chars().map(|id| Item::new(&id).in_list(ListId::under(parent))).collect()
    };
    let store = MemoryStore::default();
    let mut tab = Tab::open(1, &store);
    tab.declare([items("pq|"), under("p", "xyz"), under("q", "ab")].concat());
    tab.sync(&store);
    for parents in ["pq|", "q|"] {
        let mut next = Tab::open(2, &store);
        next.declare([items(parents), under("q", "abx")].concat());
        assert_eq!(letters(&next, ListId::under("q")), "abx");
    }
}
