//! A text that is no order is replaced only once a copy is kept, or it has been given up.

use super::{
    cases::{ITEMS, SLOW, arranged, set_network, set_next_fates},
    server::{Fate, Kind},
    world::World,
};
use crate::{ListId, order::SaveError, persistence::Status};

const KINDS: [Kind; 3] = [Kind::Local, Kind::Plain, Kind::Versioned];

/// A tab has moved `a` down in a store that holds `text`, and keeps no copies.
fn stuck(kind: Kind, text: &str) -> World {
    let mut world = World::new(kind, false);
    world.server.keeps_damaged = false;
    world.server.write(Some(text));
    world.open(0, ITEMS);
    world.move_to(0, 'a', 1);
    world.pass(100_000);
    world
}

fn reset(world: &mut World) {
    world.edit(0, |order, _, _| drop(order.reset_all()));
}

#[test]
fn an_unreadable_answer_is_never_a_reason_to_write() {
    for (kind, page) in
        SLOW.into_iter().flat_map(|kind| ["<html>", "", " ", "null"].map(|page| (kind, page)))
    {
        let mut world = World::new(kind, false);
        world.server.write(Some(&arranged()));
        set_next_fates(&mut world, [Fate::Intercepted(page)]);
        world.open(0, ITEMS);
        world.pass(5000);
        assert_eq!((world.shown(0).as_str(), world.server.history.len()), ("fabcde", 1));
        assert!(
            matches!(&world.tabs[0].reports[..], [SaveError::Unreadable { original, .. }] if original == page)
        );
    }
}

#[test]
fn a_store_that_stays_damaged_is_replaced_only_once_it_has_kept_the_text() {
    for kind in SLOW {
        let mut world = World::new(kind, false);
        let damaged = arranged().replace("]}", "");
        world.server.write(Some(&damaged));
        world.open(0, ITEMS);
        world.move_to(0, 'a', 2);
        world.pass(600_000);
        assert_eq!(world.server.text.as_ref(), Some(&damaged));

        world.server.keeps_damaged = true;
        world.pass(35_000);
        assert_eq!(
            (world.stored(ITEMS).as_str(), &world.server.kept[..]),
            ("fbcade", &[damaged][..])
        );
        assert!(matches!(
            world.tabs[0].reports[..],
            [SaveError::Unreadable { .. }, SaveError::Damaged { .. }]
        ));
    }
}

#[test]
fn another_librarys_text_stays_in_any_store_and_the_error_points_to_import() {
    for kind in KINDS {
        let world = stuck(kind, "c|a|b");
        assert_eq!(world.server.text.as_deref(), Some("c|a|b"));
        let [error @ SaveError::Unreadable { .. }] = &world.tabs[0].reports[..] else {
            panic!("{:?}", world.tabs[0].reports)
        };
        assert!(error.to_string().contains("Order::import"));
        assert_eq!(*world.status(0), Status::Failed(error.clone()));
    }
}

#[test]
fn a_reset_replaces_it() {
    for (kind, text) in KINDS.into_iter().flat_map(|kind| {
        ["c|a|b".into(), arranged().replace("]}", "")].map(|text: String| (kind, text))
    }) {
        let mut world = stuck(kind, &text);
        reset(&mut world);
        world.pass(35_000);
        assert_eq!((world.stored(ITEMS).as_str(), world.status(0)), (ITEMS, &Status::Saved));
        assert_eq!((world.shown(0).as_str(), world.tabs[0].reports.len()), (ITEMS, 1));
    }
}

#[test]
fn importing_it_replaces_it_and_importing_another_does_not() {
    for kind in KINDS {
        let mut world = stuck(kind, "f|e|d");
        world.edit(0, |order, _, _| drop(order.import(ListId::MAIN, "c").unwrap()));
        world.pass(35_000);
        assert_eq!(world.server.text.as_deref(), Some("f|e|d"));
        world.edit(0, |order, _, _| drop(order.import(ListId::MAIN, "f|e|d").unwrap()));
        world.pass(35_000);
        assert_eq!((world.stored("def").as_str(), world.status(0)), ("fed", &Status::Saved));
    }
}

#[test]
fn a_reset_gives_up_no_text_that_is_found_after_it() {
    for kind in KINDS {
        let mut world = stuck(kind, "c|a|b");
        world.server.write(Some("b|a"));
        reset(&mut world);
        world.pass(100_000);
        assert_eq!(world.server.text.as_deref(), Some("b|a"));
    }
}

#[test]
fn a_reset_behind_a_sign_in_page_leaves_the_other_lists_in_the_store() {
    for kind in SLOW {
        let mut world = World::new(kind, false);
        world.server.write(Some(&arranged()));
        set_network(&mut world, Fate::Intercepted("<html>"));
        world.open(0, "xyz");
        world.move_to(0, 'z', 0);
        world.pass(1000);
        reset(&mut world);
        world.pass(100_000);
        // The user signs in just after a read.
        set_next_fates(&mut world, [Fate::Intercepted("<html>"); 3]);
        world.pass(100_000);
        assert_eq!((world.stored(ITEMS).as_str(), world.status(0)), ("fabcde", &Status::Saved));
    }
}
