//! Tabs that share one store, with races, lost writes and wrong clocks.

use std::sync::Mutex;

use fastrand::Rng;
use leptos_sortable::{
    ListId,
    order::{Item, Order, Place},
    store::{MemoryStore, Store, StoreError},
};
use serde_json::Value;

use crate::support::*;

const ITEMS: usize = 7;
const LISTS: [&str; 2] = ["todo", "done"];

/// Answers with a text read earlier, and holds the write back for the simulation to deliver.
struct Delayed {
    text: Mutex<Option<String>>,
}

impl Store for Delayed {
    fn get(&self) -> Result<Option<String>, StoreError> {
        Ok(self.text.lock().unwrap().clone())
    }

    fn set(&self, text: &str) -> Result<(), StoreError> {
        *self.text.lock().unwrap() = Some(text.into());
        Ok(())
    }
}

fn replica(seed: u64) -> Order {
    let mut order = Order::seeded(seed);
    order.set_lists(LISTS);
    order
}

fn all_items() -> impl Iterator<Item = Item> {
    (0..ITEMS).map(|id| Item::from(id).in_list("todo"))
}

/// A move within a board or a tree; `None` if it was refused or changed nothing.
fn random_move(order: &mut Order, rng: &mut Rng) -> Option<usize> {
    let id = rng.usize(..ITEMS);
    let list =
        if rng.bool() { ListId::under(&rng.usize(..ITEMS)) } else { LISTS[rng.usize(..2)].into() };
    let changes = order.move_to(&id, Place::index(rng.usize(..4)).in_list(list)).ok()?;
    (!changes.is_empty()).then_some(id)
}

fn entries(text: &str) -> Vec<Value> {
    let mut items =
        serde_json::from_str::<Value>(text).unwrap()["items"].as_array().unwrap().clone();
    items.sort_by_key(|item| item["id"].to_string());
    items
}

fn moved(order: &Order, id: usize) -> u64 {
    entries(&order.to_json())[id]["moved"].as_u64().unwrap_or(0)
}

fn layout(order: &Order) -> Vec<String> {
    let describe = |item| format!("{item:?} {:?} {:?}", order.list_of(item), order.key(item));
    LISTS.iter().flat_map(|&list| order.depth_first(list)).map(describe).collect()
}

fn simulate(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let store = MemoryStore::default();
    let mut tabs: Vec<Order> = (0..rng.u64(2..=5)).map(|tab| replica(seed * 8 + tab)).collect();
    // One history in three has true clocks; there, "latest" can be checked against real time.
    let true_clocks = seed.is_multiple_of(3);
    let skew = |rng: &mut Rng| {
        if true_clocks { 0 } else { rng.choice([0, 5, 86_400_000, u64::MAX / 2]).unwrap() }
    };
    let skews: Vec<u64> = tabs.iter().map(|_| skew(&mut rng)).collect();
    for tab in &mut tabs {
        tab.reload(&store).unwrap();
        tab.set_items(all_items()).unwrap();
    }

    let mut in_flight: Vec<String> = Vec::new();
    let mut latest = [0; ITEMS];
    for now in 1..=30 {
        let at = rng.usize(..tabs.len());
        let tab = &mut tabs[at];
        tab.set_time(now * 1000 + skews[at]);
        let before: Vec<u64> = entries(&tab.to_json())
            .iter()
            .map(|item| item["moved"].as_u64().unwrap_or(0))
            .collect();
        let id = random_move(tab, &mut rng);

        let read = store.get().unwrap();
        let delayed = Delayed { text: Mutex::new(read.clone()) };
        tab.save(&delayed).unwrap();
        if let Some(id) = id {
            let stamp = moved(tab, id);
            let stored =
                read.as_deref().map_or(0, |text| entries(text)[id]["moved"].as_u64().unwrap_or(0));
            assert!(
                stamp > before[id] && stamp >= stored,
                "seed {seed}: a move beats all that its tab could know"
            );
            assert!(!true_clocks || stamp > latest[id], "seed {seed}");
            latest[id] = latest[id].max(stamp);
        }
        in_flight.extend(delayed.get().unwrap().filter(|text| Some(text) != read.as_ref()));
        while !in_flight.is_empty() && rng.bool() {
            let text = in_flight.swap_remove(rng.usize(..in_flight.len()));
            if rng.u8(..4) > 0 {
                store.set(&text).unwrap();
            }
        }
        assert_eq!(layout(tab).len(), ITEMS, "seed {seed}: no branch is lost");
    }

    // Each tab hears of the others' writes, and then all fall quiet.
    for round in 0..4 {
        let text = store.get();
        tabs.iter_mut().for_each(|tab| drop(tab.save(&store).unwrap()));
        assert!(round < 3 || store.get() == text, "seed {seed}: writes echo");
    }
    for tab in &tabs {
        assert_eq!(layout(tab), layout(&tabs[0]), "seed {seed}");
        assert_eq!(layout(tab).len(), ITEMS, "seed {seed}");
    }
    let stored = entries(&store.get().unwrap().unwrap());
    for id in 0..ITEMS {
        assert_eq!(
            stored[id]["moved"].as_u64().unwrap_or(0),
            latest[id],
            "seed {seed}: the latest move holds"
        );
    }
}

#[test]
fn replicas_converge_on_the_latest_moves() {
    (0..1000).for_each(simulate);
}

#[test]
fn merge_is_commutative_associative_and_idempotent() {
    let merged = |texts: &[&str]| {
        let mut order = Order::seeded(0);
        texts.iter().for_each(|text| drop(order.merge(text).unwrap()));
        order.to_json()
    };
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let [a, b, c] = [0, 1, 2].map(|tab| {
            let mut order = replica(seed * 3 + tab);
            order.set_items(all_items().filter(|_| rng.u8(..5) > 0)).unwrap();
            for _ in 0..rng.u8(..8) {
                match rng.u8(..8) {
                    0 => drop(order.reset_all()),
                    1 => drop(order.remove(&rng.usize(..ITEMS))),
                    2 => drop(order.forget(&rng.usize(..ITEMS))),
                    _ => drop(random_move(&mut order, &mut rng)),
                }
            }
            order.to_json()
        });
        let ab = merged(&[&a, &b]);
        assert_eq!(entries(&ab), entries(&merged(&[&b, &a])));
        assert_eq!(entries(&ab), entries(&merged(&[&ab, &a, &ab])));
        assert_eq!(entries(&merged(&[&ab, &c])), entries(&merged(&[&a, &merged(&[&b, &c])])));
    }
}

fn two_tabs(store: &MemoryStore, ids: &str) -> [Order; 2] {
    [1, 2].map(|seed| {
        let mut order = Order::seeded(seed);
        order.set_absent_limit(1);
        order.reload(store).unwrap();
        order.set_items(ids.chars()).unwrap();
        order.save(store).unwrap();
        order
    })
}

#[test]
fn a_stale_tab_with_a_slow_clock_still_wins_with_its_later_move() {
    let store = MemoryStore::default();
    let [mut fast, mut slow] = two_tabs(&store, "abc");
    fast.set_time(u64::MAX);
    fast.move_to("b", Place::last()).unwrap();
    fast.save(&store).unwrap();
    slow.move_to("b", Place::first()).unwrap();
    slow.save(&store).unwrap();
    fast.save(&store).unwrap();
    assert_eq!((shown(&fast), shown(&slow)), ("bac".into(), "bac".into()));
}

#[test]
fn a_stale_tab_does_not_undo_a_reset() {
    let store = MemoryStore::default();
    let [mut first, mut stale] = two_tabs(&store, "abcd");
    stale.move_to("a", Place::last()).unwrap();
    stale.save(&store).unwrap();
    first.reload(&store).unwrap();
    first.reset_all();
    first.save(&store).unwrap();
    stale.move_to("d", Place::before("c")).unwrap();
    stale.save(&store).unwrap();
    assert_eq!(shown(&stale), "abdc");
}

#[test]
fn a_stale_tab_does_not_bring_back_what_was_forgotten() {
    let store = MemoryStore::default();
    let [mut first, mut stale] = two_tabs(&store, "abcde");
    stale.remove("e").unwrap();
    first.remove("e").unwrap();
    first.forget("e").unwrap();
    first.save(&store).unwrap();
    stale.save(&store).unwrap();
    assert_eq!(stale.key("e"), None);

    stale.remove("d").unwrap();
    first.reload(&store).unwrap();
    first.remove("d").unwrap();
    first.remove("c").unwrap();
    first.save(&store).unwrap();
    stale.save(&store).unwrap();
    assert!(!store.get().unwrap().unwrap().contains(r#""d""#));
    assert_eq!(shown(&stale), "abc");
}

#[test]
fn tabs_with_different_items_fall_quiet_and_keep_their_own() {
    let store = MemoryStore::default();
    let [mut few, mut many] = two_tabs(&store, "abcdef");
    many.move_to("f", Place::first()).unwrap();
    many.save(&store).unwrap();
    few.reload(&store).unwrap();
    few.set_items(["a"]).unwrap();
    let texts = [(); 3].map(|()| {
        few.save(&store).unwrap();
        many.save(&store).unwrap();
        store.get()
    });
    assert_eq!(texts[1], texts[2]);
    assert_eq!(shown(&many), "fabcde");
}

#[test]
fn a_reset_that_changed_nothing_does_not_beat_a_later_move() {
    let store = MemoryStore::default();
    let [mut idle, mut busy] = two_tabs(&store, "abc");
    assert_eq!(idle.reset_all(), []);
    busy.move_to("a", Place::last()).unwrap();
    busy.save(&store).unwrap();
    idle.save(&store).unwrap();
    assert_eq!(shown(&idle), "bca");
}

#[test]
fn undoing_a_respacing_does_not_beat_another_tabs_move() {
    let store = MemoryStore::default();
    store.set(&document(&[('a', "1"), ('b', "2"), ('c', "3")])).unwrap();
    let [mut first, mut second] = two_tabs(&store, "abc");
    first.respace("");
    second.move_to("a", Place::last()).unwrap();
    second.save(&store).unwrap();
    first.undo();
    first.save(&store).unwrap();
    assert_eq!(shown(&first), "bca");
}
