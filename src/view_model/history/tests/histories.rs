//! Seeded sequences of actions, in each kind of list.

use proptest::{collection::vec, prelude::*, sample::select};

use super::*;
use crate::{order::Layout, testing::cases};

#[derive(Clone, Debug)]
enum Action {
    Drop(Vec<u32>, usize, usize),
    Undo,
    Redo,
    Hide(u32, bool),
    Add(usize, usize),
    Remove(u32),
    MoveFromCode(u32, usize),
    Preset(Vec<u32>),
    Reset,
}

fn moves() -> impl Strategy<Value = Action> {
    prop_oneof![
        4 => (vec(0..9u32, 1..3), 0..2usize, 0..6usize).prop_map(|(cards, list, slot)| Action::Drop(cards, list, slot)),
        2 => Just(Action::Undo),
        1 => Just(Action::Redo),
    ]
}

fn actions() -> impl Strategy<Value = Action> {
    prop_oneof![
        8 => moves(),
        2 => (0..9u32, any::<bool>()).prop_map(|(card, is_hidden)| Action::Hide(card, is_hidden)),
        2 => (0..2usize, 0..6usize).prop_map(|(list, index)| Action::Add(list, index)),
        2 => (0..9u32).prop_map(Action::Remove),
        1 => (0..9u32, 0..6usize).prop_map(|(card, index)| Action::MoveFromCode(card, index)),
        1 => Just(vec![0, 1, 2, 3]).prop_shuffle().prop_map(Action::Preset),
        1 => Just(Action::Reset),
    ]
}

/// Checks each undo and redo against the states that there have been.
fn play(app: &App, actions: Vec<Action>) {
    let (mut states, mut at, mut next_id) = (vec![app.state()], 0, 7);
    let in_order = |change: &dyn Fn(&mut Order)| app.order.inspect(|order| order.update(change));
    for action in actions {
        let steps_before = app.steps();
        match &action {
            Action::Undo | Action::Redo => {
                let is_undo = matches!(action, Action::Undo);
                let can = if is_undo { app.control.can_undo() } else { app.control.can_redo() };
                assert_eq!(
                    can,
                    if is_undo { at > 0 } else { at + 1 < states.len() },
                    "{action:?} in {states:?}"
                );
                if is_undo {
                    app.control.undo()
                } else {
                    app.control.redo()
                }
                at = if is_undo { at - usize::from(can) } else { at + usize::from(can) };
                assert_eq!(app.state(), states[at], "{action:?} in {states:?}");
                continue;
            }
            Action::Drop(cards, list, slot) => app.drop(cards, *list, *slot),
            Action::Hide(card, is_hidden) if app.list.index_of(card).is_some() => {
                in_order(&|order| order.set_hidden(card, *is_hidden).unwrap());
            }
            Action::Hide(..) => {}
            Action::Add(list, index) => {
                app.list.add_at(*index, Card { id: next_id, list: LISTS[*list].into() }).unwrap();
                next_id += 1;
            }
            Action::Remove(card) => _ = app.list.remove(card),
            Action::MoveFromCode(card, index) => _ = app.list.move_to(card, *index),
            Action::Preset(cards) => {
                let here: Vec<_> = cards
                    .iter()
                    .filter(|card| app.lists().get("l").is_some_and(|it| it.contains(card)))
                    .collect();
                in_order(&|order| drop(order.apply(&Layout::new().list("l", here.clone()))));
            }
            Action::Reset => app.list.reset(),
        }
        if app.steps() == steps_before {
            assert_eq!(app.state(), states[at], "{action:?} is no step");
        } else {
            assert_eq!(app.steps(), steps_before + 1, "{action:?} is several steps");
            at += 1;
            states.truncate(at);
            states.push(app.state());
        }
    }
}

proptest! {
    #![proptest_config(cases(600))]

    #[test]
    fn undoing_all_gives_the_first_state_and_redoing_all_the_last(
        // A mirror of the order hears nothing of a preset, a reset or the app's own moves.
        setup in select(&[Setup::Controlled, Setup::Ordered, Setup::AppOwnsLists]),
        actions in vec(actions(), 0..16),
    ) {
        in_app(|| {
            let app = App::new(setup);
            let first = app.state();
            play(&app, actions);
            app.redo_all();
            let last = app.state();
            app.undo_all();
            assert_eq!([app.state(), app.stored_state(setup)], [first.clone(), first]);
            app.redo_all();
            assert_eq!([app.state(), app.stored_state(setup)], [last.clone(), last]);
        });
    }

    #[test]
    fn an_app_that_only_mirrors_on_change_follows(setup in select(&SETUPS), actions in vec(moves(), 0..16)) {
        in_app(|| {
            let app = App::new(setup);
            let first = app.lists();
            play(&app, actions);
            assert_eq!(app.mirrors(&first), app.lists());
            app.undo_all();
            assert_eq!(app.mirrors(&first), first);
            app.redo_all();
            assert_eq!(app.mirrors(&first), app.lists());
        });
    }

    #[test]
    fn another_tabs_later_move_is_spared(actions in vec(moves(), 1..10), card in 3..7u32, list in 0..2usize, slot in 0..6usize) {
        in_app(|| {
            let [app, other] = [1, 2].map(|seed| App::seeded(Setup::Ordered, seed));
            play(&app, actions);
            app.read(&app);
            other.read(&app);
            other.drop(&[card], list, slot);
            let place = |app: &App| app.order.unwrap().with(|it| (it.list_of(&card).cloned(), it.key(&card).cloned()));
            app.read(&other);
            app.heard.write().clear();
            let before = app.lists();
            app.undo_all();
            assert!(other.steps() == 0 || place(&app) == place(&other));
            assert!(other.steps() == 0 || app.heard.read().iter().all(|change| change.item != card));
            assert_eq!(app.mirrors(&before), app.lists());
        });
    }

    #[test]
    fn moves_that_are_all_reverted_leave_the_list_as_it_was(
        setup in select(&SETUPS),
        cards in Just([0, 1, 3, 4, 5, 6]).prop_shuffle(),
        targets in vec((0..2usize, 0..6usize), 1..6),
        is_oldest_first: bool,
    ) {
        in_app(|| {
            let app = App::new(setup);
            cards.into_iter().zip(targets).for_each(|(card, (list, slot))| app.drop(&[card], list, slot));
            let mut made = app.heard.get_untracked();
            if !is_oldest_first {
                made.reverse();
            }
            for change in made {
                let back = app.control.revert(&change).unwrap();
                let back = back.try_map(|id| Some(ItemId::new(id))).unwrap();
                app.model.config.on_change.as_ref().unwrap()(&app.model.items(), &back);
            }
            assert_eq!((app.text().as_str(), app.control.can_undo()), ("0123|456", false));
        });
    }
}
