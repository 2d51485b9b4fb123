//! An app's cards, and all that can happen to them.

use proptest::{option, prelude::*};

use crate::{ItemId, ListId, order::Item};

pub(super) const CARDS: usize = 8;
pub(super) const TOP: [&str; 3] = ["l", "m", "r"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Card {
    pub(super) number: usize,
    /// How often it has been renamed.
    pub(super) version: usize,
    pub(super) list: usize,
    pub(super) is_present: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Data {
    /// In the app's order.
    pub(super) cards: Vec<Card>,
    pub(super) lost_list: Option<usize>,
    pub(super) has_groups: bool,
}

impl Data {
    pub(super) fn new(has_groups: bool) -> Self {
        let card = |number| Card {
            number,
            version: 0,
            list: within_reach(number, number * 3),
            is_present: number < 7,
        };
        Self { cards: (0..CARDS).map(card).collect(), lost_list: None, has_groups }
    }

    pub(super) fn card(&mut self, number: usize) -> &mut Card {
        self.cards.iter_mut().find(|card| card.number == number).unwrap()
    }

    pub(super) fn id_of(&self, number: usize, version: usize) -> ItemId {
        let group = if self.has_groups { ["", "g", "h"][number % 3] } else { "" };
        ItemId::grouped(group, format!("{number}v{version}"))
    }

    pub(super) fn id(&self, number: usize) -> ItemId {
        self.id_of(number, self.cards.iter().find(|card| card.number == number).unwrap().version)
    }

    pub(super) fn list(&self, list: usize) -> ListId {
        TOP.get(list).map_or_else(|| ListId::under(&self.id(list - TOP.len())), |&name| name.into())
    }

    pub(super) fn items(&self) -> Vec<Item> {
        let item = |card: &Card| {
            let hint = if self.has_groups && card.number > 3 {
                (card.number % 2) as f64
            } else {
                f64::NAN
            };
            Item::new(&self.id(card.number)).in_list(self.list(card.list)).with_hint(hint)
        };
        self.cards.iter().filter(|card| card.is_present).map(item).collect()
    }
}

/// After the top-level lists come those under cards 0 and 1. Only 1 can be under 0, so there is no cycle.
pub(super) fn within_reach(card: usize, list: usize) -> usize {
    list % (TOP.len() + card.min(2))
}

pub(super) fn number_of(id: &ItemId) -> usize {
    id.id()[..1].parse().unwrap()
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Event {
    Drop {
        card: usize,
        list: usize,
        index: usize,
        is_applied: bool,
    },
    Undo,
    Redo,
    Reset,
    /// The server refuses the tab's move of this number.
    Refuse(u32),
    /// The app adds the card, or removes it.
    Toggle(usize),
    Resort {
        card: usize,
        index: usize,
    },
    Relist {
        card: usize,
        list: usize,
    },
    LoseList(Option<usize>),
    Rename {
        card: usize,
        calls_first: bool,
    },
    /// The tab gets the server's data.
    Fetch,
    Sync,
    Reload,
}

pub(super) fn event() -> impl Strategy<Value = Event> {
    let card_and_list =
        || (0..CARDS, 0..60usize).prop_map(|(card, list)| (card, within_reach(card, list)));
    prop_oneof![
        12 => (card_and_list(), 0..4usize, any::<bool>())
            .prop_map(|((card, list), index, is_applied)| Event::Drop { card, list, index, is_applied }),
        4 => prop_oneof![Just(Event::Undo), Just(Event::Undo), Just(Event::Redo)],
        1 => Just(Event::Reset),
        1 => (0..6u32).prop_map(Event::Refuse),
        4 => (0..CARDS).prop_map(Event::Toggle),
        3 => (0..CARDS, 0..CARDS).prop_map(|(card, index)| Event::Resort { card, index }),
        3 => card_and_list().prop_map(|(card, list)| Event::Relist { card, list }),
        2 => option::of(0..TOP.len()).prop_map(Event::LoseList),
        2 => (0..CARDS, any::<bool>()).prop_map(|(card, calls_first)| Event::Rename { card, calls_first }),
        3 => Just(Event::Fetch),
        6 => Just(Event::Sync),
        2 => Just(Event::Reload),
    ]
}

pub(super) fn change_data(data: &mut Data, event: Event) {
    match event {
        Event::Toggle(card) => data.card(card).is_present ^= true,
        Event::Relist { card, list } => data.card(card).list = list,
        Event::LoseList(list) => data.lost_list = list,
        Event::Resort { card, index } => {
            let card = *data.card(card);
            data.cards.retain(|other| *other != card);
            data.cards.insert(index, card);
        }
        _ => unreachable!(),
    }
}
