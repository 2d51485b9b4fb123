//! Undo and redo through the view model, which needs no page.

mod cases;
mod histories;

use std::{collections::BTreeMap, sync::Arc};

use leptos::{component::Props as _, prelude::*};

use crate::{
    Change, Control, ItemId, ListId, UseList, UseOrder,
    list::{BoardKind, Move, Shown},
    order::{Order, Source, StoredOrder},
    store::MemoryStore,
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
        let (shown, list) = (latest(&self.model), ListId::from(LISTS[list]));
        let in_order = LISTS.iter().flat_map(|name| shown.items_of(&(*name).into()));
        let items: Vec<_> = in_order.filter(|id| cards.contains(&number(id))).cloned().collect();
        if let Some(held) = items.first().cloned() {
            let slot = slot.min(shown.items_of(&list).iter().filter(|id| **id != held).count());
            action::as_one(|| self.model.apply(&Move { items, held, list, slot }, &shown));
        }
    }

    /// With the rows that are hidden or filtered out.
    fn lists(&self) -> Lists {
        self.model.update();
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
        let mut hidden: Vec<_> = latest(&self.model).hidden.iter().map(number).collect();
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

fn latest(model: &ViewModel) -> Arc<Shown> {
    model.declare_items();
    model.shown()
}

fn number(id: &ItemId) -> u32 {
    id.id().parse().unwrap()
}

fn in_app(test: impl FnOnce()) {
    let owner = Owner::new();
    owner.with(|| untrack(test));
    owner.cleanup();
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
