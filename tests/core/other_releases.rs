//! Stored texts that this release would not have written.

use leptos_sortable::{
    order::{Order, Place},
    store::{MemoryStore, Store},
};
use proptest::{array::uniform4, collection::vec, prelude::*, sample::select};
use serde_json::{Value, json};

use crate::support::*;

const NEWER: &str = r#"{"version":1,"clock":1,"theme":"dark","items":[
    {"id":"a","key":"A","pin":"x9","big":[12345678901234567890123,null]},{"id":"b","key":"B"}]}"#;

fn store_with(text: &str) -> MemoryStore {
    let store = MemoryStore::default();
    store.set(text).unwrap();
    store
}

fn tab(store: &MemoryStore, ids: &str, seed: u64) -> Order {
    let mut order = Order::seeded(seed);
    order.reload(store).unwrap();
    order.set_items(ids.chars()).unwrap();
    order
}

fn text(store: &MemoryStore) -> String {
    store.get().unwrap().unwrap()
}

#[test]
fn unknown_fields_survive_moves_absence_and_a_cleared_store() {
    let store = store_with(NEWER);
    let mut order = tab(&store, "ab", 1);
    order.move_to("a", Place::last()).unwrap();
    order.remove("a").unwrap();
    for _ in 0..2 {
        order.save(&store).unwrap();
        for field in [r#""theme":"dark""#, r#""pin":"x9""#, "[12345678901234567890123,null]"] {
            assert!(text(&store).contains(field), "{field}");
        }
        store.set("").unwrap();
    }
}

#[test]
fn a_field_that_its_own_release_changed_or_removed_is_not_brought_back() {
    let store = store_with(NEWER);
    let mut order = tab(&store, "ab", 1);
    let later = NEWER.replace("dark", "amber").replace(r#""pin":"x9","#, "");
    store.set(&later).unwrap();
    order.save(&store).unwrap();
    assert_eq!(text(&store), later, "such fields are no reason to write");
    order.move_to("a", Place::last()).unwrap();
    order.save(&store).unwrap();
    assert!(text(&store).contains("amber") && !text(&store).contains("pin"));
}

#[test]
fn merges_unite_unknown_fields_in_any_order() {
    let other = NEWER.replace("dark", "amber").replace("pin", "tag");
    let [one, two] = [[NEWER, &other], [&other, NEWER]].map(|texts| {
        let mut order = Order::seeded(1);
        texts.iter().for_each(|text| drop(order.merge(text).unwrap()));
        order.to_json()
    });
    assert!(one == two && one.contains("pin") && one.contains("tag"));
}

#[test]
fn an_unknown_field_never_keeps_a_move_from_being_saved() {
    let padding = "x".repeat(Order::MAX_BYTES - NEWER.len());
    let deep = format!("{}{}", "[".repeat(125), "]".repeat(125));
    for stored in [
        NEWER.replace("dark", &padding),
        NEWER.replace(r#""x9""#, "1e999"),
        NEWER.replace(r#""x9""#, &deep),
    ] {
        let store = store_with(&stored);
        let mut order = order_of("ab");
        order.set_time(1_797_735_388_123);
        order.reload(&store).ok();
        order.move_to("a", Place::last()).unwrap();
        order.save(&store).ok();
        assert_eq!(shown(&tab(&store, "ab", 2)), "ba");
    }
}

fn stamp() -> impl Strategy<Value = u64> {
    const MOST: u64 = (1 << 53) - 1;
    let marks = select(&[3, 4_000_000_000_000_000, MOST / 2, MOST / 4 * 3 + 1, MOST]);
    (marks, 0..4u64).prop_map(|(mark, less)| mark - less)
}

fn absurd_text() -> impl Strategy<Value = String> {
    let long = |last: &str| format!("{}{last}", "V".repeat(8_187));
    let key = select(vec!["-".into(), "V".into(), long("1"), long("2"), "z".repeat(8_188)]);
    let item = (key, stamp(), stamp(), stamp());
    (stamp(), stamp(), uniform4(item)).prop_map(|(clock, horizon, items)| {
        let item = |(id, (key, moved, revision, seen))| {
            json!({"id": id, "key": key, "moved": moved, "revision": revision, "seen": seen})
        };
        let items: Vec<Value> = "abcd".chars().zip(items).map(item).collect();
        let horizon = horizon.min(clock.saturating_sub(1));
        json!({"version": 1, "clock": clock, "horizon": horizon, "items": items}).to_string()
    })
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn moves_stick_whatever_the_stored_values(
        stored in absurd_text(),
        moves in vec((0..3usize, select(&['a', 'b', 'c', 'd']), 0..4usize), 1..12),
    ) {
        let store = store_with(&stored);
        let mut tabs = [1, 2, 3].map(|seed| tab(&store, "abcd", seed));
        tabs[0].set_time(1_797_735_388_123);
        for (mover, id, index) in moves {
            tabs[mover].move_to(&id, Place::index(index)).unwrap();
            let expected = shown(&tabs[mover]);
            tabs[mover].save(&store).unwrap();
            let written = text(&store);
            for tab in &mut tabs {
                tab.save(&store).unwrap();
                assert_eq!(shown(tab), expected);
            }
            assert!(text(&store) == written, "writes echo");
            assert_eq!(shown(&tab(&store, "abcd", 4)), expected);

            // An item that leaves for a while keeps its place too.
            tabs[mover].remove(&id).unwrap();
            assert_eq!(tabs[mover].add(id), Ok(vec![]));
        }
    }
}
