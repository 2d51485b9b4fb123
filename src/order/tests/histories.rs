//! Two tabs show one app's cards, each from its own copy of the data.

use std::collections::BTreeMap;

use proptest::{collection::vec, option, prelude::*};
use serde_json::Value;

use super::{
    cards::{CARDS, Data, Event, TOP, change_data, event, number_of},
    specification::{self, App, Lists, id_in},
    tab::Tab,
};
use crate::{
    ItemId, ListId,
    order::{Item, Layout},
    store::MemoryStore,
    testing::cases,
};

#[derive(Clone, Debug)]
struct Setup {
    owns_lists: bool,
    has_groups: bool,
    /// Cards with their lists.
    defaults: Option<Vec<(usize, usize)>>,
}

fn setup() -> impl Strategy<Value = Setup> {
    let defaults = option::of(vec((0..CARDS, 0..TOP.len()), 0..4));
    (any::<bool>(), any::<bool>(), defaults).prop_map(|(owns_lists, has_groups, defaults)| Setup {
        owns_lists,
        has_groups,
        defaults,
    })
}

struct Page {
    tab: Tab,
    data: Data,
    defaults: Option<Layout>,
}

/// Each list's cards, by number.
type Board = BTreeMap<String, Vec<usize>>;

impl Page {
    fn open(seed: u64, store: &MemoryStore, data: Data, setup: &Setup) -> Self {
        let layout = |named: &Vec<(usize, usize)>| {
            named.iter().fold(Layout::new(), |layout, &(card, list)| {
                layout.list(TOP[list], [data.id_of(card, 0)])
            })
        };
        let mut page = Self {
            tab: Tab::open(seed, store),
            defaults: setup.defaults.as_ref().map(layout),
            data,
        };
        page.tab.owns_lists = setup.owns_lists;
        page.defaults.iter().for_each(|layout| page.tab.order.set_defaults(layout.clone()));
        page.declare();
        // As an app that renames on every load.
        let data = std::mem::replace(&mut page.data, Data::new(setup.has_groups));
        page.take(data, true);
        page
    }

    fn declare(&mut self) {
        let lists = (0..TOP.len()).filter(|&list| Some(list) != self.data.lost_list);
        self.tab.lists = lists.map(|list| TOP[list].into()).collect();
        self.tab.declare(self.data.items());
    }

    /// Takes new data, and renames as an app would.
    fn take(&mut self, data: Data, renames_first: bool) {
        let mut old = std::mem::replace(&mut self.data, data);
        if !renames_first {
            self.declare();
        }
        for card in 0..CARDS {
            for version in old.card(card).version..self.data.card(card).version {
                // It is refused if another tab has only ever had the new id, and has moved it.
                _ = self.tab.order.rename(&old.id_of(card, version), &old.id_of(card, version + 1));
            }
        }
        self.declare();
    }

    fn lists(&self) -> Lists {
        self.tab.order.arrangement().into_iter().filter(|(_, ids)| !ids.is_empty()).collect()
    }

    fn board(&self) -> Board {
        let name = |list: &ListId| {
            list.parent().map_or(list.name().into(), |it| number_of(it).to_string())
        };
        self.lists()
            .iter()
            .map(|(list, ids)| (name(list), ids.iter().map(number_of).collect()))
            .collect()
    }

    fn text(&self) -> String {
        self.tab.order.stored_text().unwrap()
    }

    /// By id, what the record has of each item's place but its home.
    fn places(&self) -> BTreeMap<ItemId, String> {
        let root: Value = serde_json::from_str(&self.text()).unwrap();
        let place = |it: &Value| {
            ["key", "list", "parent", "moved", "spare"].map(|field| it[field].to_string()).join(" ")
        };
        root["items"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| (id_in(it, "group", "id").unwrap(), place(it)))
            .collect()
    }

    /// The cards whose keys are stored, each with its lists, shown and own, and the timestamp of its last move.
    fn pinned(&self) -> BTreeMap<usize, ([ListId; 2], u64)> {
        let engine = &self.tab.order.engine;
        let pinned =
            engine.inputs.items.present().filter(|&index| engine.view.row(index).is_stored);
        let place = |index| {
            (
                [engine.view.list_of(index), &engine.view.row(index).list].map(ListId::clone),
                engine.inputs.record.placement(index).stamp,
            )
        };
        pinned.map(|index| (number_of(&engine.inputs.ids[index]), place(index))).collect()
    }

    fn check_against_specification(&self) {
        let (items, lists) = (self.data.items(), self.tab.lists.clone());
        let app =
            App { items, lists, defaults: self.defaults.clone(), owns_lists: self.tab.owns_lists };
        assert_eq!(self.lists(), specification::view(&self.text(), &app), "{}", self.text());
    }

    /// The drop lands where it was aimed and moves nothing else. Undo takes back just that, and redo repeats it.
    fn drop(&mut self, card: usize, list: usize, index: usize, is_applied: bool) {
        let (id, target) = (self.data.id(card), self.data.list(list));
        let is_there = self.tab.lists.contains(&target)
            || target.parent().is_some_and(|it| self.tab.order.rank(it).is_some());
        let Some(source) = self.tab.order.list_of(&id).cloned().filter(|_| is_there) else {
            return;
        };
        let (before, waits) = (self.board(), self.tab.owns_lists && source != target);
        let aimed_among: Vec<_> = self.tab.order.items(&target).cloned().collect();
        let text = self.text();
        self.tab.drop(&[(id.clone(), target.clone(), index)]);
        let dropped = self.board();
        assert_eq!(
            only(&dropped, |it| it != card),
            only(&before, |it| it != card),
            "a bystander has moved"
        );
        if waits {
            assert_eq!(dropped, before);
        } else if dropped != before {
            self.tab.order.undo();
            assert_eq!(self.board(), before, "undo has led from {text} to {}", self.text());
            self.tab.order.redo();
            assert_eq!(self.board(), dropped, "after redo");
        }
        if is_applied && (dropped != before || waits) {
            self.data.card(card).list = list;
            self.declare();
        }
        if is_applied || !waits {
            let mut landed: Vec<_> = self.tab.order.items(&target).collect();
            landed.retain(|other| **other == id || aimed_among.contains(other));
            assert_eq!(
                landed[index.min(landed.len() - 1)],
                &id,
                "it has not landed where it was aimed"
            );
        }
    }
}

fn only(board: &Board, keep: impl Fn(usize) -> bool) -> Board {
    let lists = board.iter().map(|(name, cards)| {
        (name.clone(), cards.iter().copied().filter(|&it| keep(it)).collect::<Vec<_>>())
    });
    lists.filter(|(_, cards)| !cards.is_empty()).collect()
}

struct World {
    setup: Setup,
    store: MemoryStore,
    server: Data,
    pages: [Page; 2],
    now: u64,
}

impl World {
    fn new(setup: Setup) -> Self {
        let (store, server) = (MemoryStore::default(), Data::new(setup.has_groups));
        let pages = [1, 2].map(|seed| Page::open(seed, &store, server.clone(), &setup));
        Self { setup, store, server, pages, now: 0 }
    }

    fn play(&mut self, at: usize, event: Event) {
        self.now += 1000;
        let page = &mut self.pages[at];
        page.tab.order.set_time(self.now);
        let (board, pinned, places) = (page.board(), page.pinned(), page.places());
        match event {
            Event::Drop { card, list, index, is_applied } => {
                page.drop(card, list, index, is_applied);
                self.server.card(card).list = page.data.card(card).list;
            }
            Event::Undo => _ = page.tab.order.undo(),
            Event::Redo => _ = page.tab.order.redo(),
            Event::Reset => _ = page.tab.order.reset_all(),
            Event::Refuse(number) => _ = page.tab.revert(number),
            Event::Rename { card, calls_first } if page.data == self.server => {
                self.server.card(card).version += 1;
                page.take(self.server.clone(), calls_first);
            }
            Event::Rename { .. } => {}
            Event::Fetch => page.take(self.server.clone(), false),
            Event::Sync => _ = page.tab.sync(&self.store),
            Event::Reload => {
                page.tab.sync(&self.store);
                let synced = page.board();
                *page = Page::open(self.now, &self.store, page.data.clone(), &self.setup);
                assert_eq!(page.board(), synced, "after a reload");
            }
            _ => {
                [&mut page.data, &mut self.server]
                    .into_iter()
                    .for_each(|data| change_data(data, event));
                page.declare();
                let now = page.places();
                // A rename may be carried through only once the old id has gone.
                let is_renamed = self.server.cards.iter().any(|card| card.version > 0);
                assert!(is_renamed || now == places, "viewing has stored {now:?} for {places:?}");
            }
        }
        page.tab.order.check_invariants();
        page.check_against_specification();
        // What a merge does to bystanders is checked below, since it depends on the other tab.
        if !matches!(event, Event::Sync | Event::Reload) {
            let now = page.pinned();
            let stays = |card| pinned.get(&card).is_some_and(|place| now.get(&card) == Some(place));
            assert_eq!(
                only(&page.board(), stays),
                only(&board, stays),
                "{event:?} has moved a pinned bystander, from {places:?} to {:?}",
                page.places()
            );
        }
    }

    /// Lets the tabs answer each other, which must soon end.
    fn sync_both(&mut self) {
        for at in [0, 1, 0, 1] {
            self.pages[at].tab.sync(&self.store);
        }
        assert!(!self.pages.iter_mut().any(|page| page.tab.sync(&self.store)), "writes echo");
    }

    /// Once both tabs have all changes and the same data, they show what a new visit does.
    fn settle(&mut self) {
        self.sync_both();
        self.pages.iter_mut().for_each(|page| page.take(self.server.clone(), false));
        self.sync_both();
        let next_visit = Page::open(3, &self.store, self.server.clone(), &self.setup).board();
        assert_eq!(self.pages.each_ref().map(Page::board), [next_visit.clone(), next_visit]);
    }
}

#[test]
fn a_rename_of_an_item_with_no_entry_holds_when_both_its_ids_are_moved() {
    let mut world = World::new(Setup { owns_lists: true, has_groups: true, defaults: None });
    let rename = Event::Rename { card: 1, calls_first: false };
    let drop = |index, is_applied| Event::Drop { card: 1, list: 0, index, is_applied };
    for (at, event) in [(0, rename), (0, drop(0, false)), (1, drop(1, true))] {
        world.play(at, event);
    }
    world.settle();
    for event in [rename, Event::Reload] {
        world.play(0, event);
    }
    assert_eq!(world.pages[0].board()["l"], [0, 1, 5]);
}

#[test]
fn an_undo_also_unpins_a_row_whose_drop_the_app_has_not_applied() {
    let mut world = World::new(Setup { owns_lists: true, has_groups: true, defaults: None });
    let drop = |card, list, index| Event::Drop { card, list, index, is_applied: false };
    // Each drop is undone, compared and redone as it is played.
    for event in [Event::Relist { card: 1, list: 2 }, drop(4, 3, 0), drop(1, 2, 1)] {
        world.play(0, event);
        world.settle();
    }
    assert_eq!(world.pages[0].board()["r"], [4, 1]);
}

#[test]
fn with_defaults_a_refusal_of_the_only_move_leaves_the_bystanders() {
    let mut world =
        World::new(Setup { owns_lists: true, has_groups: true, defaults: Some(Vec::new()) });
    world.play(0, Event::Relist { card: 3, list: 1 });
    world.play(0, Event::Drop { card: 0, list: 1, index: 0, is_applied: true });
    world.play(0, Event::Refuse(0));
    assert_eq!(world.pages[0].board()["m"], [0, 2, 3]);
}

proptest! {
    #![proptest_config(cases(1000))]

    #[test]
    fn the_order_agrees_with_its_specification_and_each_drop_lands_where_it_was_aimed(
        setup in setup(),
        rounds in vec(vec((0..2usize, event()), 0..12), 1..5),
    ) {
        let mut world = World::new(setup);
        for events in rounds {
            events.into_iter().for_each(|(at, event)| world.play(at, event));
            world.settle();
        }
    }

    #[test]
    fn two_devices_that_pin_one_list_at_once_keep_both_moves_and_all_bystanders(
        mut has in [vec(prop::bool::weighted(0.8), 12), vec(prop::bool::weighted(0.8), 12)],
        moves in [(0..12usize, 0..12usize), (0..12usize, 0..12usize)],
        has_read: [bool; 2],
    ) {
        let store = MemoryStore::default();
        (0..2).for_each(|device| has[device][moves[device].0] = true);
        let items = |device: usize| (0..12).filter(|&it| has[device][it]).map(|it| Item::new(&it).in_list("l")).collect::<Vec<_>>();
        let ids = |tab: &Tab| tab.order.items("l").map(|id| id.id().parse().unwrap()).collect::<Vec<usize>>();
        let mut devices = [0, 1].map(|device| {
            let mut tab = if has_read[device] { Tab::open(device as u64, &store) } else { Tab::offline(device as u64) };
            tab.order.set_time(1000 * (device as u64 + 1));
            tab.declare(items(device));
            tab.drop_at(&moves[device].0.to_string(), "l", moves[device].1);
            tab
        });
        prop_assume!(devices.iter().all(|device| device.order.is_arranged()));
        let before = devices.each_ref().map(ids);
        for device in [0, 1, 0] {
            devices[device].sync(&store);
        }
        prop_assert!(!devices.iter_mut().any(|device| device.sync(&store)));
        for device in 0..2 {
            let others_move = moves[1 - device].0;
            let [now, before] = [ids(&devices[device]), before[device].clone()].map(|mut ids| {
                ids.retain(|&id| id != others_move);
                ids
            });
            prop_assert_eq!(now, before);
        }
    }
}
