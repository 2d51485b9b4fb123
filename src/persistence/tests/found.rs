//! Histories that the random search has found a fault with.

use super::{
    histories::{Action::*, Setup, Weather::*, check},
    server::Kind,
};

const WITH_DEFAULTS: Setup = Setup { has_copies: false, has_defaults: true };

#[test]
fn a_hiding_that_the_store_lacks_is_saved_though_it_equals_the_default() {
    let stay = |tab| (tab, Move { item: 0, to: 0 });
    let history = vec![
        (0, MoveAndBackUp { item: 0 }),
        stay(0),
        (0, Declare(0)),
        (0, Pass(97)),
        stay(1),
        stay(1),
        (0, HidePage),
        (0, ShowPage),
        stay(0),
        stay(2),
        stay(0),
        (0, Hide { item: 0, is_hidden: false }),
        stay(0),
        (0, Network(Fair)),
        (0, Network(Fair)),
        (0, Network(Fair)),
        (0, Pass(120)),
        (0, Reopen { is_preloaded: false }),
    ];
    check(Kind::Plain, WITH_DEFAULTS, 7935554065634082202, history);
}

#[test]
fn a_tab_that_has_only_read_a_later_move_saves_it_when_the_store_has_lost_it() {
    let history = vec![
        (0, Network(Fair)),
        (0, Move { item: 0, to: 1 }),
        (1, Move { item: 0, to: 0 }),
        (0, Pass(41)),
        (2, ShowPage),
        (0, Pass(240)),
        (0, Pass(260)),
        (0, Pass(381)),
        (2, Move { item: 1, to: 0 }),
        (1, Reopen { is_preloaded: false }),
    ];
    check(Kind::Plain, WITH_DEFAULTS, 7416854429232010570, history);
}

#[test]
fn a_tab_looks_for_a_race_with_the_write_of_the_visit_before_it() {
    let stay = (0, Move { item: 0, to: 0 });
    let mut history = vec![stay.clone(); 18];
    history.insert(2, (0, Sync));
    history.insert(4, (0, Sync));
    history.insert(8, (0, Pass(0)));
    history.extend([
        (0, Network(Down)),
        stay.clone(),
        (0, Declare(0)),
        stay.clone(),
        (2, Move { item: 0, to: 1 }),
        stay.clone(),
        (1, Reopen { is_preloaded: false }),
        (0, Network(Fair)),
        (0, Pass(232)),
        stay.clone(),
        (2, Move { item: 1, to: 1 }),
        stay,
        (0, Pass(145)),
        (1, Move { item: 1, to: 0 }),
        (0, Pass(197)),
        (0, Network(Stormy)),
        (0, Pass(391)),
        (0, Pass(270)),
        (1, Reopen { is_preloaded: false }),
    ]);
    check(
        Kind::Plain,
        Setup { has_copies: true, has_defaults: false },
        1407267025003413699,
        history,
    );
}

#[test]
fn a_reset_behind_a_sign_in_page_makes_no_write_without_a_version() {
    let history = vec![
        (1, Hide { item: 0, is_hidden: false }),
        (0, Pass(99)),
        (0, Network(SignedOut)),
        (0, Move { item: 0, to: 1 }),
        (0, Pass(199)),
        (0, Reset),
        (0, Pass(200)),
    ];
    check(Kind::Versioned, Setup { has_copies: false, has_defaults: false }, 0, history);
}
