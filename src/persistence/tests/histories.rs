//! Random histories. They check the table "What `Saved` guarantees" in docs/order-and-storage.md.

use proptest::prelude::*;

use super::{
    server::{Fate, Kind},
    stamps::Stamps,
    world::{TABS, World},
};
use crate::{
    ListId,
    order::Layout,
    persistence::{Call, Event, Status, Target},
    store::MemoryStore,
    testing::cases,
};

const ITEMS: &str = "abcdef";
/// The longest timeout, the longest delay before the next try, and some rounds.
const RECOVERY_MS: u64 = 80_000 + 30_000 + 15_000;
/// Later than any timeout.
const LATE_MS: u64 = 90_000;

#[derive(Clone, Debug)]
pub(super) enum Action {
    Move {
        item: usize,
        to: usize,
    },
    Hide {
        item: usize,
        is_hidden: bool,
    },
    /// A move, and in the same `update` a save to another store.
    MoveAndBackUp {
        item: usize,
    },
    Undo,
    Reset,
    /// The app has only this many of the items.
    Declare(usize),
    Pass(u64),
    Network(Weather),
    Sync,
    HidePage,
    ShowPage,
    /// The tab is closed, and a new one opens, perhaps with the stored text in its HTML.
    Reopen {
        is_preloaded: bool,
    },
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Weather {
    Fair,
    /// Each third call meets some fault.
    Stormy,
    Down,
    SignedOut,
}

fn histories() -> impl Strategy<Value = Vec<(usize, Action)>> {
    let item = || 0..ITEMS.len();
    let weather = prop::sample::select(&[
        Weather::Fair,
        Weather::Stormy,
        Weather::Stormy,
        Weather::Down,
        Weather::SignedOut,
    ]);
    let action = prop_oneof![
        10 => (item(), item()).prop_map(|(item, to)| Action::Move { item, to }),
        2 => (item(), any::<bool>()).prop_map(|(item, is_hidden)| Action::Hide { item, is_hidden }),
        1 => item().prop_map(|item| Action::MoveAndBackUp { item }),
        1 => (0..=ITEMS.len()).prop_map(Action::Declare),
        8 => (0..400u64).prop_map(Action::Pass),
        3 => (0..40_000u64).prop_map(Action::Pass),
        3 => weather.prop_map(Action::Network),
        1 => Just(Action::Undo),
        1 => Just(Action::Reset),
        1 => Just(Action::Sync),
        1 => Just(Action::HidePage),
        1 => Just(Action::ShowPage),
        2 => any::<bool>().prop_map(|is_preloaded| Action::Reopen { is_preloaded }),
    ];
    prop::collection::vec((0..TABS, action), 0..60)
}

/// A plain store's calls stay within the bound that the manual states: a read and the write that
/// follows it take less than 2 seconds, or the write is never made.
fn network(kind: Kind, weather: Weather, seed: u64) -> Box<dyn FnMut(&Call) -> Fate> {
    let mut random = fastrand::Rng::with_seed(seed);
    let slowest = if kind == Kind::Plain { 900 } else { 3000 };
    let mut faults = vec![Fate::Refused, Fate::AnswerFails];
    if kind.is_slow() {
        faults.extend([Fate::Hangs, Fate::AnswerHangs, Fate::CutShort, Fate::Arrives(50, LATE_MS)]);
        faults.extend(["<html>Sign in</html>", "", r#"{"error":401}"#].map(Fate::Intercepted));
    }
    if kind == Kind::Versioned {
        faults.push(Fate::Arrives(LATE_MS, 50));
    }
    Box::new(move |_| match weather {
        Weather::Stormy if random.u8(..3) == 0 => faults[random.usize(..faults.len())],
        Weather::Fair | Weather::Stormy => {
            Fate::Arrives(random.u64(..slowest), random.u64(..slowest))
        }
        Weather::SignedOut if kind.is_slow() => Fate::Intercepted("<html>Sign in</html>"),
        Weather::SignedOut | Weather::Down => Fate::Refused,
    })
}

/// Returns what the users did in the tabs that were closed.
fn play(world: &mut World, history: Vec<(usize, Action)>, seed: u64) -> Stamps {
    let letter = |item: usize| ITEMS.as_bytes()[item] as char;
    let (backup, mut closed) = (MemoryStore::default(), Stamps::default());
    (0..TABS).for_each(|tab| world.open(tab, ITEMS));
    for (step, (tab, action)) in (0..).zip(history) {
        match action {
            Action::Move { item, to } => world.move_to(tab, letter(item), to),
            Action::Hide { item, is_hidden } => world.edit(tab, |order, changes, now| {
                let before = order.edit_count();
                if order.set_hidden(&letter(item), is_hidden).is_ok() && order.edit_count() > before
                {
                    changes.add(&letter(item).to_string(), "hidden", now);
                }
            }),
            Action::MoveAndBackUp { item } => {
                world.move_to(tab, letter(item), 0);
                world.tabs[tab].order.save(&backup).unwrap();
                world.send(tab, Event::Changed);
            }
            Action::Undo => world.edit(tab, |order, _, _| drop(order.undo())),
            // That reset may replace the stored text, unless the tab can tell a sign-in page by its missing version.
            Action::Reset
                if world.tabs[tab].order.damaged.would_be_given_up()
                    && !world.tabs[tab].has_version => {}
            Action::Reset => world.edit(tab, |order, _, _| drop(order.reset_all())),
            Action::Declare(count) => world.declare(tab, &ITEMS[..count]),
            Action::Pass(milliseconds) => world.pass(milliseconds),
            Action::Network(weather) => {
                world.network = network(world.kind, weather, seed.wrapping_add(step))
            }
            Action::Sync => world.send(tab, Event::SyncRequested),
            Action::HidePage => world.send(tab, Event::Leaving),
            Action::ShowPage => world.send(tab, Event::Resumed),
            Action::Reopen { is_preloaded } => {
                // A tab closes only between two tasks.
                world.pass(0);
                closed.add_all(&world.tabs[tab].changes);
                world.open(tab, ITEMS);
                if is_preloaded {
                    world.send(tab, Event::Loaded(Target::Store, Ok(world.server.text.clone())));
                }
            }
        }
    }
    closed
}

/// Stops the faults. A store that answers at once has no timers, and is tried again when the page
/// is next shown.
fn recover(world: &mut World) {
    world.network = Box::new(|_| Fate::Arrives(50, 50));
    if !world.kind.is_slow() {
        (0..TABS).for_each(|tab| world.send(tab, Event::Resumed));
    }
    world.pass(RECOVERY_MS);
}

pub(super) struct Setup {
    pub(super) has_copies: bool,
    pub(super) has_defaults: bool,
}

/// Once the faults stop, all is saved in time, and the tabs fall quiet.
pub(super) fn check(kind: Kind, setup: Setup, seed: u64, history: Vec<(usize, Action)>) {
    let Setup { has_copies, has_defaults } = setup;
    let mut world = World::new(kind, has_copies);
    if has_defaults {
        world.defaults =
            ["", "fed", "cab"].map(|ids| Layout::new().list(ListId::MAIN, ids.chars())).into();
    }
    let mut closed = play(&mut world, history, seed);
    recover(&mut world);
    let stored = world.server.stamps();
    for tab in 0..TABS {
        assert_eq!(world.status(tab), &Status::Saved, "tab {}", tab);
        assert!(stored.covers(&world.tabs[tab].changes), "tab {} has lost a change", tab);
        closed.add_all(&world.tabs[tab].changes);
    }
    // With only `get` and `set`, a race can lose the move of a tab that has closed since.
    assert!(kind == Kind::Plain || stored.covers(&world.said_saved));
    assert!(!has_copies || stored.covers(&closed), "a copy has lost a change");

    let calls = world.calls.len();
    world.pass(3_600_000);
    assert_eq!(world.calls.len(), calls, "an idle page has made a call");

    for tab in (0..TABS).chain(0..TABS) {
        world.declare(tab, ITEMS);
        world.send(tab, Event::Resumed);
        world.pass(5000);
    }
    for tab in 0..TABS {
        world.tabs[tab].order.check_invariants();
        // With defaults, each tab has its own places for the items that are not stored.
        assert!(has_defaults || world.shown(tab) == world.stored(ITEMS), "tab {}", tab);
    }
}

fn kinds() -> impl Strategy<Value = Kind> {
    prop::sample::select(&[
        Kind::Local,
        #[cfg(feature = "cookie")]
        Kind::Cookie(usize::MAX),
        Kind::Plain,
        Kind::Versioned,
    ])
}

proptest! {
    #![proptest_config(cases(1500))]

    #[test]
    fn once_faults_stop_all_is_saved_in_time_and_the_tabs_fall_quiet(
        kind in kinds(), has_copies: bool, has_defaults: bool, seed: u64, history in histories(),
    ) {
        check(kind, Setup { has_copies, has_defaults }, seed, history);
    }

    #[test]
    fn a_plain_store_loses_nothing_that_it_has_had_while_the_tabs_stay_open(seed: u64, mut history in histories()) {
        history.retain(|(_, action)| !matches!(action, Action::Reopen { .. }));
        let mut world = World::new(Kind::Plain, false);
        play(&mut world, history, seed);
        recover(&mut world);
        let stored = world.server.stamps();
        prop_assert!(world.server.history.iter().all(|earlier| stored.covers(earlier)));
    }
}
