//! Undo and redo through the view model, which needs no page. A model checks each kind of list.

use std::{collections::BTreeMap, sync::Arc};

use leptos::{component::Props as _, prelude::*};
use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    Change, Control, ItemId, ListId, UseList, UseOrder,
    list::{BoardKind, Move},
    order::{Layout, Order, Source, StoredOrder},
    store::MemoryStore,
    testing::cases,
    use_list, use_order,
    view_model::{
        action,
        model::ViewModel,
        props::{ForBoard, Props},
    },
};

const LISTS: [&str; 2] = ["l", "r"];

#[derive(Clone, Debug, PartialEq)]
struct Card {
    id: u32,
    list: String,
}

/// Whose the lists and their order are.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Setup {
    Controlled,
    Ordered,
    /// The app also keeps its items in the order that `on_change` has told it.
    OrderedAndMirrored,
    AppOwnsLists,
}

const SETUPS: [Setup; 4] =
    [Setup::Controlled, Setup::Ordered, Setup::OrderedAndMirrored, Setup::AppOwnsLists];

type Lists = BTreeMap<String, Vec<u32>>;

/// A board of two lists from `use_list`. `filter` hides the card 2.
struct App {
    list: UseList<Card, u32>,
    control: Control,
    order: Option<UseOrder>,
    model: Arc<ViewModel>,
    heard: RwSignal<Vec<Change<u32>>>,
}

impl App {
    fn new(setup: Setup) -> Self {
        Self::seeded(setup, 0)
    }

    /// In a browser each tab has a seed of its own.
    fn seeded(setup: Setup, seed: u64) -> Self {
        let cards = (0..7).map(|id| Card { id, list: LISTS[id as usize / 4].into() });
        let list = use_list(cards.collect(), |card| card.id);
        let (control, heard) = (Control::new(), RwSignal::new(Vec::new()));
        let order = (setup != Setup::Controlled).then(|| {
            let order = use_order(MemoryStore::default());
            order.update(|order| *order = Order::autosaved(seed));
            order.preloaded(None)
        });
        let on_change = move |change: Change<u32>| {
            if setup != Setup::Ordered {
                let mut cards = list.signal().get_untracked();
                if setup == Setup::OrderedAndMirrored {
                    change.apply(&mut cards, |card| card.id);
                }
                cards
                    .iter_mut()
                    .filter(|it| it.id == change.item)
                    .for_each(|it| it.list = change.to_list.name().into());
                list.set(cards);
            }
            heard.write().push(change);
        };
        let mut props = Props::<Card, u32, ForBoard>::builder()
            .list(list)
            .lists(LISTS)
            .list_of(|card| card.list.clone())
            .filter(|card| card.id != 2)
            .app_owns_lists(setup == Setup::AppOwnsLists)
            .control(control)
            .on_change(on_change)
            .row(|_| ());
        if let Some(order) = order {
            props = props.order(order);
        }
        Self { list, control, order, model: props.build().erased.into_model(&BoardKind), heard }
    }

    /// Drops the cards, of which the first is held, in one of the lists.
    fn drop(&self, cards: &[u32], list: usize, slot: usize) {
        let (shown, list) = (self.model.shown_untracked(), ListId::from(LISTS[list]));
        let in_order = LISTS.iter().flat_map(|name| shown.items_of(&(*name).into()));
        let items: Vec<_> = in_order.filter(|id| cards.contains(&number(id))).cloned().collect();
        if let Some(held) = items.first().cloned() {
            let slot = slot.min(shown.items_of(&list).iter().filter(|id| **id != held).count());
            action::as_one(|| self.model.apply(&Move { items, held, list, slot }, &shown));
        }
    }

    /// With the rows that are hidden or filtered out.
    fn lists(&self) -> Lists {
        self.model.shown_untracked();
        let lists = self.model.own_lists().into_iter().filter(|(_, ids)| !ids.is_empty());
        lists.map(|(list, ids)| (list.name().into(), ids.iter().map(number).collect())).collect()
    }

    fn text(&self) -> String {
        let lists = self.lists();
        let digits =
            |name| lists.get(name).into_iter().flatten().map(u32::to_string).collect::<String>();
        format!("{}|{}", digits("l"), digits("r"))
    }

    fn state(&self) -> (Lists, Vec<u32>) {
        let lists = self.lists();
        let mut hidden: Vec<_> = self.model.shown_untracked().hidden.iter().map(number).collect();
        hidden.sort_unstable();
        (lists, hidden)
    }

    /// Merges what the other has stored, as a save would.
    fn read(&self, other: &Self) {
        let text = other.order.unwrap().with(|order| order.stored_text().unwrap());
        self.order.unwrap().update(|order| {
            order.merge_stored(&StoredOrder::read(&text).unwrap(), Source::Store);
            order.end_read();
        });
    }

    /// What the next visit would show.
    fn stored_state(&self, setup: Setup) -> (Lists, Vec<u32>) {
        let next = Self::new(setup);
        next.list.set(self.list.signal().get_untracked());
        if self.order.is_some() {
            next.read(self);
        }
        next.state()
    }

    /// What an app has that hears nothing but `on_change`.
    fn mirrors(&self, first: &Lists) -> Lists {
        let mut lists = first.clone();
        for change in self.heard.get_untracked() {
            lists.values_mut().for_each(|ids| ids.retain(|id| *id != change.item));
            let ids = lists.entry(change.to_list.name().into()).or_default();
            ids.push(change.item);
            change.apply(ids, |id| *id);
        }
        lists.retain(|_, ids| !ids.is_empty());
        lists
    }
}

fn number(id: &ItemId) -> u32 {
    id.id().parse().unwrap()
}

fn in_app(test: impl FnOnce()) {
    let owner = Owner::new();
    owner.with(|| untrack(test));
    owner.cleanup();
}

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

impl App {
    fn steps(&self) -> usize {
        let count =
            |journal: &crate::order::Journal| journal.steps(crate::order::Direction::Undo).count();
        match self.order {
            Some(order) => order.with(|order| count(&order.journal)),
            None => count(&self.control.0.read_untracked().journal.read()),
        }
    }

    fn undo_all(&self) {
        while self.control.can_undo() {
            self.control.undo();
        }
    }

    fn redo_all(&self) {
        while self.control.can_redo() {
            self.control.redo();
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

#[test]
fn the_way_back_is_reported_with_all_its_fields() {
    for setup in SETUPS {
        in_app(|| {
            let app = App::new(setup);
            app.drop(&[1], 1, 1);
            app.control.undo();
            let Change { item, after, before, from_index, to_index, from_list, to_list, .. } =
                app.heard.get()[1].clone();
            assert_eq!((item, after, before, from_index, to_index), (1, Some(0), Some(2), 1, 1));
            assert_eq!((from_list.name(), to_list.name()), ("r", "l"));
        });
    }
}

#[test]
fn a_move_whose_card_has_gone_is_passed_over() {
    for setup in SETUPS {
        in_app(|| {
            let app = App::new(setup);
            app.drop(&[3], 0, 0);
            app.drop(&[4], 1, 2);
            app.list.set(app.list.signal().get().into_iter().filter(|card| card.id != 4).collect());
            app.control.undo();
            assert_eq!((app.text().as_str(), app.control.can_undo()), ("0123|56", false));
        });
    }
}

#[test]
fn a_controlled_row_that_the_app_has_moved_since_is_spared() {
    in_app(|| {
        let app = App::new(Setup::Controlled);
        app.drop(&[4], 1, 1);
        let mut cards = app.list.signal().get();
        cards.swap(5, 6);
        app.list.set(cards);
        assert_eq!((app.text().as_str(), app.control.can_undo()), ("0123|564", false));
    });
}

#[test]
fn what_the_app_records_joins_the_running_action_and_an_undo_records_nothing() {
    for setup in SETUPS {
        in_app(|| {
            let (app, count) = (App::new(setup), RwSignal::new(0));
            let control = app.control;
            let add = move |step: i32| {
                move || {
                    *count.write() += step;
                    control.record(|| unreachable!(), || unreachable!());
                }
            };
            control.record(add(-1), add(1));
            control.as_one_step(|| {
                app.drop(&[0], 1, 0);
                control.record(add(-10), add(10));
            });
            control.undo();
            assert_eq!((count.get(), app.text().as_str()), (-10, "0123|456"));
            app.undo_all();
            app.redo_all();
            assert_eq!((count.get(), app.text().as_str(), app.steps()), (0, "123|0456", 2));
        });
    }
}

#[test]
fn several_undos_in_one_update_bring_back_a_card_and_then_its_place() {
    in_app(|| {
        let app = App::new(Setup::AppOwnsLists);
        app.drop(&[1], 1, 1);
        app.list.remove(&1).unwrap();
        app.order.unwrap().update(|order| [order.undo(), order.undo()]);
        assert_eq!(app.text(), "0123|456");
    });
}

#[test]
fn a_refused_undo_is_reverted_even_after_the_next_action() {
    for setup in SETUPS {
        in_app(|| {
            let app = App::new(setup);
            app.drop(&[4], 1, 1);
            app.control.undo();
            app.drop(&[0], 0, 1);
            let [made, undone, _] = app.heard.get().try_into().unwrap();
            assert_eq!(app.control.revert(&made), None);
            assert_eq!(app.control.revert(&undone).map(|back| back.to_index), Some(1));
            assert_eq!(app.text(), "1203|546", "{setup:?}");
        });
    }
}

#[test]
fn the_journal_is_bounded_and_drops_what_its_steps_hold() {
    for setup in SETUPS {
        in_app(|| {
            let (app, held) = (App::new(setup), Arc::new(()));
            for slot in [1, 0].repeat(300) {
                let held = held.clone();
                app.control.as_one_step(|| {
                    app.drop(&[0], 0, slot);
                    app.control.record(move || _ = &held, || {});
                });
            }
            assert_eq!((app.steps(), Arc::strong_count(&held)), (100, 101));
            app.undo_all();
            app.drop(&[4], 1, 1);
            assert_eq!(Arc::strong_count(&held), 1);
        });
    }
}

#[test]
fn nothing_of_a_control_or_a_list_that_has_gone_is_run() {
    in_app(|| {
        let route = Owner::new();
        let order = use_order(MemoryStore::default());
        route.with(|| {
            let (list, control) = (use_list(vec![1, 2, 3], |id| *id), Control::new());
            let on_change = |_| {};
            let props = Props::<_, _, ForBoard>::builder()
                .list(list)
                .lists(LISTS)
                .order(order)
                .control(control);
            let model =
                props.on_change(on_change).row(|_| ()).build().erased.into_model(&BoardKind);
            let (held, shown) = (ItemId::new(1), model.shown_untracked());
            model.apply(
                &Move { items: vec![held.clone()], held, list: "r".into(), slot: 0 },
                &shown,
            );
            list.remove(&2).unwrap();
            control.record(|| unreachable!(), || unreachable!());
        });
        route.cleanup();
        assert!(!order.with(|order| order.can_undo()));
        assert_eq!(order.update(|order| order.undo()), []);
    });
}
