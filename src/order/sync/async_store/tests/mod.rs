//! Tabs on two devices, and a slow store that fails and lets them race.

mod world;

use proptest::prelude::*;

use self::world::{Fault, Kind, TABS, World};
use crate::testing::cases;

const ITEMS: &str = "abcdef";

#[derive(Clone, Debug)]
enum Action {
    Move {
        item: usize,
        to: usize,
    },
    /// A request reaches the store, or its answer the tab.
    Step,
    Fail(Fault),
    /// The app loads only this many of the items.
    Load(usize),
    Sync,
    Reopen,
}

fn histories() -> impl Strategy<Value = Vec<(usize, Action)>> {
    let action = prop_oneof![
        6 => (0..ITEMS.len(), 0..ITEMS.len()).prop_map(|(item, to)| Action::Move { item, to }),
        24 => Just(Action::Step),
        1 => Just(Action::Fail(Fault::Request)),
        1 => Just(Action::Fail(Fault::Answer)),
        1 => (0..=ITEMS.len()).prop_map(Action::Load),
        1 => Just(Action::Sync),
        1 => Just(Action::Reopen),
    ];
    prop::collection::vec((0..TABS, action), 0..200)
}

fn play(world: &mut World, history: Vec<(usize, Action)>) {
    for (tab, action) in history {
        match action {
            Action::Move { item, to } => world.move_to(tab, &ITEMS[item..=item], to),
            Action::Step => world.step(tab),
            Action::Fail(fault) => world.fail(tab, fault),
            Action::Load(count) => world.load(tab, &ITEMS[..count]),
            Action::Sync => world.sync(tab),
            Action::Reopen => world.reopen(tab),
        }
    }
}

proptest! {
    #![proptest_config(cases(300))]

    /// Every tab closes at the end, so none can make good what the store lacks.
    #[test]
    fn a_move_reported_as_saved_is_stored_unless_a_later_one_replaced_it(
        kind in prop_oneof![Just(Kind::Versioned), Just(Kind::PlainWithoutLateWrites)],
        has_copies: bool,
        history in histories(),
    ) {
        let mut world = World::new(kind, has_copies, ITEMS);
        play(&mut world, history);
        prop_assert_eq!(world.lost(|made| made.is_saved), Vec::<String>::new());
    }

    #[test]
    fn with_local_copies_every_move_arrives_on_the_next_visit(
        kind in prop_oneof![Just(Kind::Versioned), Just(Kind::Plain)],
        history in histories(),
    ) {
        let mut world = World::new(kind, true, ITEMS);
        play(&mut world, history);
        for tab in (0..TABS).chain(0..TABS) {
            world.reopen(tab);
            world.finish(tab);
        }
        prop_assert_eq!(world.lost(|_| true), Vec::<String>::new());
        for tab in 0..TABS {
            prop_assert_eq!(world.shown(tab), world.stored());
        }
    }
}

fn loaded(kind: Kind, has_copies: bool) -> World {
    let mut world = World::new(kind, has_copies, ITEMS);
    (0..TABS).for_each(|tab| world.finish(tab));
    world
}

#[test]
fn two_devices_that_write_at_one_moment_keep_both_moves() {
    for kind in [Kind::Plain, Kind::Versioned] {
        let mut world = loaded(kind, false);
        world.move_to(0, "f", 0);
        world.move_to(1, "a", 5);
        for _ in 0..20 {
            world.step(0);
            world.step(1);
        }
        assert_eq!(world.stored(), "fbcdea");
    }
}

#[test]
fn a_late_plain_write_hides_a_saved_move_until_its_tab_reads_again() {
    let mut world = loaded(Kind::Plain, false);
    world.move_to(1, "a", 5);
    world.step(1);
    world.step(1);
    world.move_to(0, "f", 0);
    world.finish(0);
    world.finish(1);
    assert_eq!(world.stored(), "bcdefa");
    world.sync(0);
    world.finish(0);
    assert_eq!(world.stored(), "fbcdea");
}

#[test]
fn moves_of_a_first_visit_made_offline_are_made_again_unless_there_are_later_ones() {
    let mut world = World::new(Kind::Versioned, true, ITEMS);
    world.finish(0);
    world.move_to(0, "f", 0);
    world.move_to(1, "a", 2);
    world.move_to(1, "e", 0);
    world.reopen(1);
    assert_eq!(world.shown(1), "ebcadf");
    world.move_to(0, "e", 2);
    world.finish(0);
    world.finish(1);
    assert_eq!(world.stored(), "febcad");
}

#[test]
fn a_move_made_before_the_first_read_holds_after_the_page_has_turned() {
    let mut world = World::new(Kind::Versioned, false, ITEMS);
    world.finish(0);
    world.move_to(1, "c", 0);
    world.load(1, "def");
    world.finish(1);
    assert_eq!(world.stored(), "cabdef");
}

#[test]
fn a_writer_that_loses_many_races_keeps_trying() {
    let mut world = loaded(Kind::Versioned, false);
    world.move_to(0, "f", 0);
    for to in [1, 2].repeat(30) {
        world.step(0);
        world.step(0);
        world.move_to(1, "a", to);
        world.finish(1);
        world.step(0);
        world.step(0);
    }
    assert!(!world.stored().starts_with('f'));
    world.finish(0);
    assert!(world.stored().starts_with('f'));
}
