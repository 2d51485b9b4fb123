//! One device re-spaces a list while another, offline, moves items in it.

use leptos_sortable::{
    order::{Order, Place},
    store::{MemoryStore, Store},
};
use proptest::{collection::vec, prelude::*};

use crate::support::*;

const IDS: &str = "0123456789";

/// Two devices with keys that `respace` will change.
fn devices(store: &MemoryStore) -> [Order; 2] {
    let mut first = Order::seeded(9);
    IDS.chars().for_each(|id| drop(first.add(id).unwrap()));
    first.save(store).unwrap();
    [1, 2].map(|seed| {
        let mut order = order_of(IDS);
        order.set_time(seed * 1000);
        order.reload(store).unwrap();
        order
    })
}

fn exchange(store: &MemoryStore, mut devices: [Order; 2], expected: &str) {
    let texts = [(); 2].map(|()| {
        devices.iter_mut().for_each(|device| drop(device.save(store).unwrap()));
        store.get()
    });
    assert_eq!(texts[0], texts[1], "writes echo");
    assert_eq!(devices.each_ref().map(shown), [expected; 2]);
}

#[test]
fn an_offline_move_outlasts_a_later_respacing() {
    let store = MemoryStore::default();
    let [mut offline, mut other] = devices(&store);
    offline.move_to("7", Place::before("2")).unwrap();
    assert!(!other.respace("").is_empty());
    exchange(&store, [other, offline], "0172345689");
}

#[test]
fn a_move_outlasts_the_respacing_that_another_move_needed() {
    let store = MemoryStore::default();
    let keys = [('a', "1"), ('b', "2"), ('c', "2"), ('d', "y"), ('x', "yzz"), ('y', "z")];
    store.set(&document(&keys)).unwrap();
    let [mut one, mut two] = [(); 2].map(|()| order_of("abcdxy"));
    one.reload(&store).unwrap();
    two.reload(&store).unwrap();
    assert!(one.move_to("x", Place::before("c")).unwrap().len() > 1);
    two.move_to("y", Place::after("c")).unwrap();
    exchange(&store, [one, two], "abxcyd");
}

#[test]
fn an_entry_left_over_from_before_a_respacing_moves_nothing() {
    for id in IDS.chars() {
        let store = MemoryStore::default();
        let [mut writer, mut reader] = devices(&store);
        let before: serde_json::Value = serde_json::from_str(&writer.to_json()).unwrap();
        let entries = before["items"].as_array().unwrap();
        let old = entries.iter().find(|entry| entry["id"] == id.to_string()).unwrap();
        writer.respace("");
        store.set(&writer.to_json().replace("]}", &format!(",{old}]}}"))).unwrap();
        reader.reload(&store).unwrap();
        assert_eq!(
            reader.to_json().matches("revision").count(),
            writer.to_json().matches("revision").count()
        );
        exchange(&store, [reader, writer], IDS);
    }
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn a_respacing_changes_no_other_devices_order(
        moves in vec((0..10usize, 0..10usize), 1..8),
        adds: bool,
        mover_saves_first: bool,
    ) {
        let store = MemoryStore::default();
        let [mut mover, mut other] = devices(&store);
        if adds {
            mover.set_items("01234n56789".chars()).unwrap();
        }
        for (id, index) in moves {
            mover.move_to(&id, Place::index(index)).unwrap();
        }
        let expected = shown(&mover);
        other.respace("");
        if mover_saves_first {
            mover.save(&store).unwrap();
        }
        other.save(&store).unwrap();
        mover.save(&store).unwrap();
        other.save(&store).unwrap();
        if adds {
            other.add('n').unwrap();
        }
        exchange(&store, [mover, other], &expected);
    }
}
