//! Lists that are loaded in part, and feeds that never end.

use leptos_sortable::{
    ItemId,
    order::{Order, Place},
    store::{MemoryStore, Store},
};

fn visit(store: &MemoryStore, items: impl IntoIterator<Item = usize>) -> Order {
    let mut order = Order::seeded(1);
    order.reload(store).unwrap();
    order.set_items(items).unwrap();
    order.save(store).unwrap();
    order
}

fn all(order: &Order) -> Vec<ItemId> {
    order.items("").cloned().collect()
}

fn arranged(store: &MemoryStore, count: usize, moves: usize) -> Vec<ItemId> {
    let mut order = visit(store, 0..count);
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..moves {
        order.move_to(&rng.usize(..count), Place::index(rng.usize(..count))).unwrap();
    }
    order.save(store).unwrap();
    all(&order)
}

#[test]
fn a_long_list_loaded_a_page_at_a_time_keeps_its_arrangement() {
    for moves in [1, 10_000] {
        let store = MemoryStore::default();
        let expected = arranged(&store, 10_000, moves);
        visit(&store, 0..0);
        let mut order = visit(&store, 0..50);
        for page in [1, 2, 199] {
            order.set_items(page * 50..page * 50 + 50).unwrap();
            order.save(&store).unwrap();
        }
        assert!(all(&visit(&store, 0..10_000)) == expected);
    }
}

#[test]
fn pages_shown_before_the_first_read_cost_the_stored_order_nothing() {
    let store = MemoryStore::default();
    let expected = arranged(&store, 1_000, 1);
    visit(&store, 0..10);
    let mut order = Order::seeded(2);
    for page in 0..50 {
        order.set_items(page * 20..page * 20 + 20).unwrap();
    }
    order.save(&store).unwrap();
    assert!(all(&visit(&store, 0..1_000)) == expected);
}

#[test]
fn a_device_that_knows_of_no_move_does_not_make_another_forget_its_own() {
    let store = MemoryStore::default();
    let mut offline = visit(&store, 0..1_000);
    offline.move_to(&900, Place::before(&500)).unwrap();
    let expected = all(&offline);
    offline.set_items(0..10).unwrap();

    let mut other = visit(&store, 0..1_000);
    for page in 0..50 {
        other.set_items(page * 20..page * 20 + 20).unwrap();
    }
    other.save(&store).unwrap();
    let texts = [(); 3].map(|()| {
        offline.save(&store).unwrap();
        other.save(&store).unwrap();
        store.get()
    });
    assert!(texts[1] == texts[2]);
    assert!(all(&visit(&store, 0..1_000)) == expected);
}

#[test]
fn an_endless_feed_stays_bounded_and_keeps_a_move_among_its_neighbours() {
    for one_by_one in [false, true] {
        let mut order = Order::seeded(1);
        order.set_items(0..10).unwrap();
        order.move_to(&7, Place::before(&2)).unwrap();
        if one_by_one {
            for id in 10..30_000 {
                order.add(id).unwrap();
                order.remove(&(id - 10)).unwrap();
            }
        } else {
            for page in 1..7 {
                order.set_items(page * 5_000..page * 5_000 + 5_000).unwrap();
            }
        }
        assert_eq!(order.absent().count(), 20_000);
        assert!([1, 7, 2].map(|id| order.key(&id).unwrap()).is_sorted());
        assert_eq!(order.key(&5), None);
    }
}

#[test]
fn a_feed_that_nobody_arranged_stays_small() {
    let mut order = Order::seeded(1);
    for id in 0..1_000 {
        order.add(id).unwrap();
        order.remove(&id).unwrap();
    }
    assert_eq!(order.absent().count(), 200);
}

#[test]
fn the_apps_own_limit_holds_for_moved_items_too() {
    let mut order = Order::seeded(1);
    order.set_absent_limit(3);
    order.set_items(0..10).unwrap();
    order.move_to(&0, Place::last()).unwrap();
    for id in 0..5 {
        order.remove(&id).unwrap();
    }
    assert_eq!((order.absent().count(), order.key(&0)), (3, None));
}
