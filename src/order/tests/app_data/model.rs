//! Two tabs show one app's cards, each from its own copy of the data. The app owns the lists.

use std::collections::BTreeSet;

use proptest::{collection::vec, prelude::*};

use super::tab::Tab;
use crate::{
    ItemId, ListId,
    order::{Item, Place},
    store::MemoryStore,
    testing::cases,
};

const CARDS: usize = 7;
/// Lists 0 and 1 are at the top level. Lists 2 and 3 are under cards 0 and 1, which stay at the top.
const LISTS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Card {
    /// How often it has been renamed.
    version: usize,
    list: usize,
}

/// By card.
type Data = [Card; CARDS];
/// Each list's cards, in order.
type Board = [Vec<usize>; LISTS];

#[derive(Clone, Copy, Debug)]
enum Event {
    /// If the app does not apply a drop into another list, it goes back.
    Drop {
        card: usize,
        list: usize,
        index: usize,
        is_applied: bool,
    },
    AppMoves {
        card: usize,
        list: usize,
    },
    Rename {
        card: usize,
        calls_first: bool,
    },
    /// The server refuses the tab's move of this number.
    Refuse(u32),
    Undo,
    Redo,
    /// The tab gets the server's data.
    Fetch,
    Sync,
    Reload,
}

fn event() -> impl Strategy<Value = Event> {
    let card_and_list = || {
        (0..CARDS, 0..LISTS).prop_map(|(card, list)| (card, if card < 2 { list % 2 } else { list }))
    };
    prop_oneof![
        6 => (card_and_list(), 0..4usize, prop::bool::weighted(0.8))
            .prop_map(|((card, list), index, is_applied)| Event::Drop { card, list, index, is_applied }),
        2 => card_and_list().prop_map(|(card, list)| Event::AppMoves { card, list }),
        2 => (0..CARDS, any::<bool>()).prop_map(|(card, calls_first)| Event::Rename { card, calls_first }),
        2 => (0..8u32).prop_map(Event::Refuse),
        2 => prop_oneof![Just(Event::Undo), Just(Event::Undo), Just(Event::Redo)],
        2 => Just(Event::Fetch),
        4 => Just(Event::Sync),
        1 => Just(Event::Reload),
    ]
}

fn id(data: &Data, card: usize) -> ItemId {
    ItemId::new(format!("{card}v{}", data[card].version))
}

fn card_of(id: &ItemId) -> usize {
    id.id()[..1].parse().unwrap()
}

fn list_id(data: &Data, list: usize) -> ListId {
    if list < 2 { ["l", "r"][list].into() } else { ListId::under(&id(data, list - 2)) }
}

struct Page {
    tab: Tab,
    data: Data,
}

impl Page {
    fn open(seed: u64, store: &MemoryStore, data: Data) -> Self {
        let mut page = Self { tab: Tab::open(seed, store), data };
        page.declare();
        page
    }

    fn declare(&mut self) {
        let data = &self.data;
        self.tab.declare(
            (0..CARDS)
                .map(|card| Item::new(&id(data, card)).in_list(list_id(data, data[card].list))),
        );
    }

    /// Takes new data, and renames as an app would.
    fn take(&mut self, data: Data, renames_first: bool) {
        let old = std::mem::replace(&mut self.data, data);
        if !renames_first {
            self.declare();
        }
        for card in 0..CARDS {
            for version in old[card].version..data[card].version {
                // It is refused if another tab has only ever had the new id, and has moved it.
                _ = self
                    .tab
                    .order
                    .rename(&format!("{card}v{version}"), &format!("{card}v{}", version + 1));
            }
        }
        self.declare();
    }

    fn board(&self) -> Board {
        std::array::from_fn(|list| {
            self.tab.ids(list_id(&self.data, list)).iter().map(card_of).collect()
        })
    }
}

struct World {
    store: MemoryStore,
    server: Data,
    pages: [Page; 2],
    /// The cards that have been moved or renamed since both tabs last had all of each other's changes and data.
    unsettled: BTreeSet<usize>,
}

impl World {
    /// Returns the cards that the event may move in this tab.
    fn play(&mut self, at: usize, event: Event) -> BTreeSet<usize> {
        let (page, before) = (&mut self.pages[at], self.server);
        let changed = |changes: Vec<crate::order::KeyChange>| {
            changes.iter().map(|it| card_of(&it.item)).collect()
        };
        match event {
            Event::Drop { card, list, index, is_applied } => {
                let (was, from) = (page.board(), page.data[card].list);
                let place = Place::index(index).in_list(list_id(&page.data, list));
                page.tab.drop([(id(&page.data, card), place)]);
                if from != list {
                    assert_eq!(page.board(), was);
                }
                if from == list || is_applied {
                    (self.server[card].list, page.data[card].list) = (list, list);
                    page.declare();
                    let now = &page.board()[list];
                    assert_eq!(now[index.min(now.len() - 1)], card);
                }
                [card].into()
            }
            Event::AppMoves { card, list } => {
                (self.server[card].list, page.data[card].list) = (list, list);
                page.declare();
                [card].into()
            }
            Event::Rename { card, calls_first } if page.data == before => {
                self.server[card].version += 1;
                page.take(self.server, calls_first);
                self.unsettled.insert(card);
                if card < 2 {
                    self.unsettled.extend(&page.board()[card + 2]);
                }
                [].into()
            }
            Event::Rename { .. } => [].into(),
            Event::Refuse(number) => page.tab.revert(number).iter().map(card_of).collect(),
            Event::Undo => changed(page.tab.order.undo()),
            Event::Redo => changed(page.tab.order.redo()),
            Event::Fetch => {
                page.take(self.server, false);
                self.unsettled.clone()
            }
            Event::Sync => {
                page.tab.sync(&self.store);
                self.unsettled.clone()
            }
            Event::Reload => {
                page.tab.sync(&self.store);
                *page = Page::open(at as u64 + 10, &self.store, page.data);
                self.unsettled.clone()
            }
        }
    }

    /// Lets the tabs answer each other, which must soon end.
    fn sync_both(&mut self) {
        for at in [0, 1, 0, 1] {
            self.pages[at].tab.sync(&self.store);
        }
        assert!(!self.pages.iter_mut().any(|page| page.tab.sync(&self.store)));
    }
}

fn without(board: Board, cards: &BTreeSet<usize>) -> Board {
    board.map(|list| list.into_iter().filter(|card| !cards.contains(card)).collect())
}

proptest! {
    #![proptest_config(cases(1000))]

    #[test]
    fn each_card_is_in_the_apps_list_and_no_bystander_changes_place(
        rounds in vec(vec((0..2usize, event()), 0..10), 1..6),
    ) {
        let (store, server) = (MemoryStore::default(), std::array::from_fn(|card| Card { version: 0, list: card % LISTS }));
        let pages = [1, 2].map(|seed| Page::open(seed, &store, server));
        let mut world = World { store, server, pages, unsettled: BTreeSet::new() };
        for events in rounds {
            for (at, event) in events {
                let before = world.pages[at].board();
                let moved = world.play(at, event);
                let (after, data) = (world.pages[at].board(), world.pages[at].data);
                for (list, cards) in after.iter().enumerate() {
                    let mut cards = cards.clone();
                    cards.sort();
                    prop_assert_eq!(cards, (0..CARDS).filter(|&card| data[card].list == list).collect::<Vec<_>>());
                }
                prop_assert_eq!(without(after, &moved), without(before, &moved), "{:?}", event);
                world.unsettled.extend(moved);
            }

            world.sync_both();
            world.pages.iter_mut().for_each(|page| page.take(world.server, false));
            world.sync_both();
            let next_visit = Page::open(3, &world.store, world.server).board();
            prop_assert_eq!(world.pages.each_ref().map(Page::board), [next_visit.clone(), next_visit]);
            world.unsettled.clear();
        }
    }
}
