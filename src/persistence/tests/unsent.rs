//! Changes that the store has not taken.

use super::{
    cases::{ITEMS, SLOW, set_network, set_next_fates, with_tabs},
    server::{Fate, Kind},
    world::World,
};
use crate::{
    order::SaveError,
    persistence::{Call, Event, Status},
    store::StoreError,
};

#[test]
fn the_warning_lasts_from_a_move_until_the_store_has_it() {
    for kind in SLOW {
        let mut world = with_tabs(kind, false, 1);
        world.move_to(0, 'f', 0);
        world.pass(5000);
        set_network(&mut world, Fate::Refused);
        world.send(0, Event::Resumed);
        world.declare(0, "abcdefg");
        world.pass(5000);
        assert!(!world.warns(0));

        world.edit(0, |order, _, _| drop(order.undo()));
        world.send(0, Event::Unmounted);
        world.pass(100_000);
        assert!(world.warns(0));
        set_next_fates(&mut world, []);
        world.pass(31_000);
        assert_eq!((world.stored(ITEMS).as_str(), world.warns(0)), (ITEMS, false));
    }
}

#[test]
fn there_is_none_for_viewing_nor_for_what_a_copy_has() {
    for has_copies in [false, true] {
        let mut world = World::new(Kind::Versioned, has_copies);
        set_network(&mut world, Fate::Refused);
        world.open(0, ITEMS);
        world.pass(5000);
        assert!(!world.warns(0));
        world.move_to(0, 'f', 0);
        world.pass(0);
        assert_eq!(world.warns(0), !has_copies);
    }
}

fn forbid_writes(world: &mut World) {
    world.network = Box::new(|call| match call {
        Call::Get => Fate::Arrives(50, 50),
        _ => Fate::Forbidden,
    });
}

#[test]
fn a_permanent_fault_is_tried_again_only_at_a_change_or_a_sync() {
    for kind in [Kind::Local, Kind::Plain, Kind::Versioned] {
        let mut world = with_tabs(kind, false, 1);
        forbid_writes(&mut world);
        world.calls.clear();
        world.move_to(0, 'f', 0);
        world.pass(3_600_000);
        world.declare(0, ITEMS);
        for event in [Event::Leaving, Event::Resumed, Event::Unmounted] {
            world.send(0, event);
            world.pass(3_600_000);
        }
        let failed = Status::Failed(SaveError::Store(StoreError::permanent("403")));
        assert_eq!((world.calls.len(), world.status(0)), (2, &failed));

        world.move_to(0, 'e', 0);
        world.pass(3_600_000);
        assert_eq!(world.calls.len(), 4);
        set_next_fates(&mut world, []);
        world.send(0, Event::SyncRequested);
        world.pass(5000);
        assert_eq!((world.stored(ITEMS).as_str(), world.status(0)), ("efabcd", &Status::Saved));
    }
}

#[test]
fn a_change_during_the_forbidden_write_is_tried() {
    let mut world = with_tabs(Kind::Versioned, false, 1);
    set_next_fates(&mut world, [Fate::Arrives(50, 50), Fate::Forbidden]);
    world.move_to(0, 'f', 0);
    world.pass(120);
    world.move_to(0, 'e', 0);
    world.pass(1000);
    assert_eq!((world.stored(ITEMS).as_str(), world.status(0)), ("efabcd", &Status::Saved));
}

#[test]
fn a_text_of_a_later_release_is_not_polled() {
    let mut world = World::new(Kind::Plain, false);
    world.server.write(Some(r#"{"version":2}"#));
    world.open(0, ITEMS);
    world.pass(3_600_000);
    assert_eq!(world.calls.len(), 1);
}
