//! Single stories, with their exact results.

use super::{
    server::{Fate, Kind},
    world::World,
};
use crate::{
    ListId,
    order::{Layout, Order, Place, SaveError},
    persistence::{Call, Event, Status, Target},
    store::{MemoryStore, Store, StoreError},
};

pub(super) const ITEMS: &str = "abcdef";
pub(super) const SLOW: [Kind; 2] = [Kind::Plain, Kind::Versioned];

/// The text of an order in which `f` has been moved to the top.
pub(super) fn arranged() -> String {
    let mut order = Order::seeded(1);
    order.set_items(ITEMS.chars()).unwrap();
    order.move_to("f", Place::first()).unwrap();
    order.to_json()
}

pub(super) fn with_tabs(kind: Kind, has_copies: bool, tabs: usize) -> World {
    let mut world = World::new(kind, has_copies);
    for tab in 0..tabs {
        world.open(tab, ITEMS);
        world.pass(5000);
    }
    world
}

pub(super) fn set_network(world: &mut World, fate: Fate) {
    world.network = Box::new(move |_| fate);
}

/// The next calls meet these fates, and all later ones arrive.
pub(super) fn set_next_fates<const N: usize>(world: &mut World, fates: [Fate; N]) {
    let mut fates = fates.into_iter();
    world.network = Box::new(move |_| fates.next().unwrap_or(Fate::Arrives(50, 50)));
}

#[test]
fn a_backup_does_not_stand_for_the_store_even_before_that_has_answered() {
    let mut reversed = Order::seeded(1);
    reversed.set_items(ITEMS.chars().rev()).unwrap();
    // Before the first read, the moves are made again in front of `b`.
    for (wait, expected) in [(0, "fecdba"), (5000, "febacd")] {
        let (mut world, backup) = (World::new(Kind::Versioned, false), MemoryStore::default());
        world.server.write(Some(&reversed.to_json()));
        world.open(0, ITEMS);
        world.pass(wait);
        for item in ["d", "c"] {
            world.edit(0, |order, _, _| {
                order.move_to(item, Place::after("a")).unwrap();
                order.save(&backup).unwrap();
            });
        }
        world.pass(5000);
        assert_eq!(world.stored(ITEMS), expected);
        assert!(backup.get().unwrap().unwrap().contains("moved"));
    }
}

#[test]
fn two_devices_that_write_at_one_moment_keep_both_moves() {
    // The second device's write lands before the first's read-back, or after it.
    for (kind, lag) in SLOW.into_iter().flat_map(|kind| [(kind, 0), (kind, 250)]) {
        let mut world = with_tabs(kind, false, 2);
        world.network = Box::new(|call| match call {
            Call::Get => Fate::Arrives(0, 300),
            _ => Fate::Arrives(300, 0),
        });
        world.move_to(0, 'f', 0);
        world.pass(lag);
        world.move_to(1, 'a', 5);
        world.pass(4000 - lag);
        assert_eq!(world.stored(ITEMS), "fbcdea");
    }
}

#[test]
fn on_a_slow_network_the_last_read_waits_for_longer() {
    let mut world = with_tabs(Kind::Plain, false, 2);
    set_network(&mut world, Fate::Arrives(2000, 2000));
    world.move_to(0, 'f', 0);
    world.pass(3900);
    set_next_fates(
        &mut world,
        [Fate::Arrives(0, 3000), Fate::Arrives(2000, 2000), Fate::Arrives(6000, 0)],
    );
    world.move_to(1, 'a', 5);
    world.pass(60_000);
    assert_eq!(world.stored(ITEMS), "fbcdea");
}

#[test]
fn a_write_that_lands_after_its_timeout_is_made_good() {
    for kind in SLOW {
        let mut world = with_tabs(kind, false, 1);
        set_next_fates(&mut world, [Fate::Arrives(50, 50), Fate::Arrives(60_000, 50)]);
        world.move_to(0, 'f', 0);
        world.pass(10_200);
        assert_eq!(*world.status(0), Status::Failed(SaveError::Store(StoreError::TimedOut)));
        world.move_to(0, 'a', 5);
        world.pass(5000);
        assert_eq!((world.stored(ITEMS).as_str(), world.status(0)), ("fbcdea", &Status::Saved));
        world.pass(60_000);
        assert_eq!((world.stored(ITEMS).as_str(), world.status(0)), ("fbcdea", &Status::Saved));
    }
}

#[test]
fn a_store_that_is_slower_than_the_first_timeout_is_reached_in_the_end() {
    let mut world = World::new(Kind::Versioned, false);
    set_network(&mut world, Fate::Arrives(15_000, 15_000));
    world.open(0, ITEMS);
    world.move_to(0, 'f', 0);
    world.pass(120_000);
    assert_eq!((world.stored(ITEMS).as_str(), world.status(0)), ("fabcde", &Status::Saved));
}

#[test]
fn retries_never_end_and_their_delays_grow_to_at_most_thirty_seconds() {
    let mut world = with_tabs(Kind::Versioned, false, 1);
    set_network(&mut world, Fate::Refused);
    world.calls.clear();
    world.move_to(0, 'f', 0);
    for _ in 0..3600 {
        world.pass(1000);
        world.declare(0, ITEMS);
    }
    // Each call takes 100 ms to fail.
    let delays: Vec<_> = world.calls.windows(2).map(|pair| pair[1] - pair[0] - 100).collect();
    for (failures, delay) in (0..).zip(&delays) {
        let longest = (500 << failures.min(10)).min(30_000);
        assert!((longest / 2..=longest).contains(delay), "{delays:?}");
    }
    assert!(delays.len() > 120 && delays[100] != delays[101]);
    assert_eq!(world.tabs[0].reports.len(), 1);
}

#[test]
fn a_retry_is_made_at_once_when_the_page_is_hidden_unmounted_or_online() {
    for event in [Event::Leaving, Event::Unmounted, Event::Resumed] {
        let mut world = with_tabs(Kind::Versioned, false, 1);
        set_network(&mut world, Fate::Refused);
        world.move_to(0, 'f', 0);
        world.pass(100_000);
        set_next_fates(&mut world, []);
        world.send(0, event);
        world.pass(300);
        assert_eq!(world.stored(ITEMS), "fabcde");
    }
}

#[test]
fn after_unmounting_only_a_users_change_is_tried_again() {
    for has_moved in [false, true] {
        let mut world = World::new(Kind::Plain, false);
        set_network(&mut world, Fate::Refused);
        world.open(0, ITEMS);
        world.move_to(0, 'f', if has_moved { 0 } else { 5 });
        world.send(0, Event::Unmounted);
        world.pass(100_000);
        set_next_fates(&mut world, []);
        world.pass(100_000);
        assert_eq!(world.server.text.is_some(), has_moved);
    }
}

#[test]
fn a_move_that_only_the_copy_has_is_not_called_saved() {
    let mut world = with_tabs(Kind::Versioned, true, 2);
    set_network(&mut world, Fate::Hangs);
    world.move_to(0, 'f', 0);
    world.pass(10);
    world.open(2, ITEMS);
    world.send(2, Event::Loaded(Target::Store, Ok(world.server.text.clone())));
    assert_eq!((world.shown(2).as_str(), world.status(2)), ("fabcde", &Status::Saving));
}

#[test]
fn a_tab_whose_save_failed_says_saved_once_another_has_written() {
    let mut world = with_tabs(Kind::Local, false, 2);
    set_network(&mut world, Fate::Refused);
    world.move_to(0, 'f', 0);
    world.move_to(1, 'a', 5);
    world.pass(1000);
    set_next_fates(&mut world, []);
    world.send(0, Event::SyncRequested);
    world.pass(100);
    assert_eq!([world.status(0), world.status(1)], [&Status::Saved; 2]);
    assert_eq!(world.stored(ITEMS), "fbcdea");
}

#[test]
fn a_cleared_store_is_not_filled_again_by_the_read_that_looks_for_a_race() {
    let mut world = with_tabs(Kind::Plain, false, 1);
    world.move_to(0, 'f', 0);
    world.pass(500);
    world.server.write(None);
    world.pass(600_000);
    assert_eq!(*world.status(0), Status::Failed(SaveError::Store(StoreError::Cleared)));
    world.move_to(0, 'a', 5);
    world.pass(500);
    assert_eq!(world.stored(ITEMS), "fbcdea");
}

#[test]
fn moves_of_a_first_visit_made_offline_are_made_again_unless_there_are_later_ones() {
    let mut world = with_tabs(Kind::Versioned, true, 1);
    world.move_to(0, 'f', 0);
    world.pass(1000);
    set_network(&mut world, Fate::Hangs);
    world.open(1, ITEMS);
    world.move_to(1, 'a', 2);
    world.move_to(1, 'e', 0);
    world.pass(10);
    world.open(1, ITEMS);
    world.pass(10);
    assert_eq!(world.shown(1), "ebcadf");
    set_next_fates(&mut world, []);
    world.move_to(0, 'e', 2);
    world.pass(15_000);
    assert_eq!(world.stored(ITEMS), "febcad");
}

#[test]
fn a_move_made_before_the_first_read_holds_after_the_page_has_turned() {
    let mut world = with_tabs(Kind::Versioned, false, 1);
    world.open(1, ITEMS);
    world.move_to(1, 'c', 0);
    world.declare(1, "def");
    world.pass(1000);
    assert_eq!(world.stored(ITEMS), "cabdef");
}

#[test]
fn a_writer_that_loses_many_races_keeps_trying_without_a_fault() {
    let mut world = with_tabs(Kind::Versioned, false, 2);
    world.move_to(0, 'f', 0);
    world.pass(100);
    for to in [1, 2].repeat(30) {
        world.tabs[1].order.move_to("a", Place::index(to)).unwrap();
        world.server.write(Some(&world.tabs[1].order.to_json()));
        world.pass(200);
    }
    assert!(!world.stored(ITEMS).starts_with('f'));
    world.pass(1000);
    assert!(world.stored(ITEMS).starts_with('f') && world.tabs[0].reports.is_empty());
}

#[test]
fn with_defaults_viewing_writes_nothing_and_an_early_move_keeps_its_neighbours() {
    for kind in [Kind::Local, Kind::Versioned] {
        let mut world = World::new(kind, true);
        world.defaults = vec![Layout::new().list(ListId::MAIN, "fed".chars()); 2];
        world.open(0, ITEMS);
        world.pass(5000);
        assert_eq!((&world.server.text, world.status(0)), (&None, &Status::Saved));
        world.open(1, ITEMS);
        world.move_to(1, 'a', 1);
        world.pass(5000);
        assert_eq!(world.stored(ITEMS), "faedbc");
    }
}

#[cfg(feature = "cookie")]
mod cookie {
    use super::*;

    #[test]
    fn viewing_makes_no_cookie_and_leaves_one_that_is_there_alone() {
        for has_copies in [false, true] {
            let world = with_tabs(Kind::Cookie(4096), has_copies, 3);
            assert_eq!((&world.server.text, world.status(0)), (&None, &Status::Saved));
        }
        let mut world = World::new(Kind::Cookie(4096), false);
        world.server.write(Some(&arranged()));
        world.open(0, "abcdefxyz");
        world.pass(5000);
        assert_eq!((world.server.history.len(), world.status(0)), (1, &Status::Saved));
    }

    #[test]
    fn the_longest_unseen_are_shed_to_fit() {
        let mut world = World::new(Kind::Cookie(500), false);
        for items in ["abc", "def", "ghi", "jkl", "mno", "pqr"] {
            world.open(0, items);
            world.move_to(0, items.chars().last().unwrap(), 0);
            world.pass(1000);
            assert_eq!(*world.status(0), Status::Saved);
        }
        assert_eq!(["pqr", "mno", "abc"].map(|items| world.stored(items)), ["rpq", "omn", "abc"]);
    }

    #[test]
    fn an_order_that_cannot_fit_sheds_nothing() {
        let mut world = World::new(Kind::Cookie(300), false);
        world.server.write(Some(&arranged()));
        world.open(0, "ghijklmnopqrstuvwxyz");
        world.move_to(0, 'z', 0);
        world.pass(1000);
        assert!(matches!(
            world.tabs[0].reports[..],
            [SaveError::Store(StoreError::CookieTooLarge { .. })]
        ));
        world.declare(0, ITEMS);
        assert_eq!([world.shown(0), world.stored(ITEMS)], ["fabcde"; 2]);
    }
}
