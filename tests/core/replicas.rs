//! Tabs that share one store, with races, lost writes and wrong clocks.

use std::sync::Mutex;

use leptos_sortable::{
    ListId,
    order::{Item, Order, Place},
    store::{MemoryStore, Store, StoreError},
};
use proptest::{
    array::uniform3,
    collection::vec,
    prelude::*,
    sample::{Index, select},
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

/// A move within a board or a tree.
#[derive(Clone, Debug)]
struct Move {
    id: usize,
    place: Place,
}

impl Move {
    /// The item, unless the move was refused or changed nothing.
    fn make(self, order: &mut Order) -> Option<usize> {
        let changes = order.move_to(&self.id, self.place).ok()?;
        (!changes.is_empty()).then_some(self.id)
    }
}

fn any_move() -> impl Strategy<Value = Move> {
    let list = prop_oneof![
        (0..ITEMS).prop_map(|parent| ListId::under(&parent)),
        select(&LISTS).prop_map(ListId::from),
    ];
    (0..ITEMS, list, 0..4usize)
        .prop_map(|(id, list, index)| Move { id, place: Place::index(index).in_list(list) })
}

/// One tab moves an item and saves, and then some of the writes in flight end.
#[derive(Debug)]
struct Turn {
    tab: Index,
    action: Move,
    /// Which write ends, and whether it reaches the store.
    endings: Vec<(Index, bool)>,
}

fn turn() -> impl Strategy<Value = Turn> {
    (any::<Index>(), any_move(), vec((any::<Index>(), prop::bool::weighted(0.75)), 0..3))
        .prop_map(|(tab, action, endings)| Turn { tab, action, endings })
}

/// How far ahead each tab's clock is. In one history of three, all are true.
fn skews() -> impl Strategy<Value = Vec<u64>> {
    prop_oneof![
        1 => vec(Just(0), 2..=5),
        2 => vec(select(&[0, 5, 86_400_000, u64::MAX / 2]), 2..=5),
    ]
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

fn simulate(seed: u64, skews: &[u64], turns: Vec<Turn>) {
    let store = MemoryStore::default();
    let mut tabs: Vec<Order> = (0..skews.len() as u64).map(|tab| replica(seed ^ tab)).collect();
    // With true clocks, "latest" can be checked against real time.
    let true_clocks = skews.iter().all(|&skew| skew == 0);
    for tab in &mut tabs {
        tab.reload(&store).unwrap();
        tab.set_items(all_items()).unwrap();
    }

    let mut in_flight: Vec<String> = Vec::new();
    let mut latest = [0; ITEMS];
    for (now, turn) in (1..).zip(turns) {
        let at = turn.tab.index(tabs.len());
        let tab = &mut tabs[at];
        tab.set_time(now * 1000 + skews[at]);
        let before: Vec<u64> = entries(&tab.to_json())
            .iter()
            .map(|item| item["moved"].as_u64().unwrap_or(0))
            .collect();
        let id = turn.action.make(tab);

        let read = store.get().unwrap();
        let delayed = Delayed { text: Mutex::new(read.clone()) };
        tab.save(&delayed).unwrap();
        if let Some(id) = id {
            let stamp = moved(tab, id);
            let stored =
                read.as_deref().map_or(0, |text| entries(text)[id]["moved"].as_u64().unwrap_or(0));
            assert!(
                stamp > before[id] && stamp >= stored,
                "a move beats all that its tab could know"
            );
            assert!(!true_clocks || stamp > latest[id]);
            latest[id] = latest[id].max(stamp);
        }
        in_flight.extend(delayed.get().unwrap().filter(|text| Some(text) != read.as_ref()));
        for (which, arrives) in turn.endings.into_iter().take(in_flight.len()) {
            let text = in_flight.swap_remove(which.index(in_flight.len()));
            if arrives {
                store.set(&text).unwrap();
            }
        }
        assert_eq!(layout(tab).len(), ITEMS, "no branch is lost");
    }

    // Each tab hears of the others' writes, and then all fall quiet.
    for round in 0..4 {
        let text = store.get();
        tabs.iter_mut().for_each(|tab| drop(tab.save(&store).unwrap()));
        assert!(round < 3 || store.get() == text, "writes echo");
    }
    for tab in &tabs {
        assert_eq!(layout(tab), layout(&tabs[0]));
        assert_eq!(layout(tab).len(), ITEMS);
    }
    let stored = entries(&store.get().unwrap().unwrap());
    for id in 0..ITEMS {
        assert_eq!(stored[id]["moved"].as_u64().unwrap_or(0), latest[id], "the latest move holds");
    }
}

#[derive(Clone, Debug)]
enum Edit {
    ResetAll,
    Remove(usize),
    Forget(usize),
    Move(Move),
}

/// The text of a tab that has most of the items and has made a few edits.
fn edited_text() -> impl Strategy<Value = String> {
    let edit = prop_oneof![
        1 => Just(Edit::ResetAll),
        1 => (0..ITEMS).prop_map(Edit::Remove),
        1 => (0..ITEMS).prop_map(Edit::Forget),
        5 => any_move().prop_map(Edit::Move),
    ];
    let has = vec(prop::bool::weighted(0.8), ITEMS);
    (any::<u64>(), has, vec(edit, 0..8)).prop_map(|(seed, has, edits)| {
        let mut order = replica(seed);
        order
            .set_items(all_items().zip(has).filter_map(|(item, has)| has.then_some(item)))
            .unwrap();
        for edit in edits {
            match edit {
                Edit::ResetAll => drop(order.reset_all()),
                Edit::Remove(id) => drop(order.remove(&id)),
                Edit::Forget(id) => drop(order.forget(&id)),
                Edit::Move(action) => drop(action.make(&mut order)),
            }
        }
        order.to_json()
    })
}

fn merged(texts: &[&str]) -> String {
    let mut order = Order::seeded(0);
    for text in texts {
        order.merge(text).unwrap();
    }
    order.to_json()
}

proptest! {
    #![proptest_config(cases(1_000))]

    #[test]
    fn replicas_converge_on_the_latest_moves(
        seed: u64,
        skews in skews(),
        turns in vec(turn(), 1..60),
    ) {
        simulate(seed, &skews, turns);
    }

    #[test]
    fn merge_is_commutative_associative_and_idempotent([a, b, c] in uniform3(edited_text())) {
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
