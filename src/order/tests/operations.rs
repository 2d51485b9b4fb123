//! Random operations of every kind, on few items so that they often meet.

use proptest::{collection::vec, option, prelude::*, sample::select};

use crate::{
    ItemId, ListId,
    order::{Item, Layout, Order, Place},
    store::MemoryStore,
};

const ITEMS: usize = 12;

#[derive(Clone, Debug)]
pub(super) enum Operation {
    SetItems(Vec<Item>),
    Add(Item),
    AddAt(Item, Place),
    Remove(ItemId),
    Update(ItemId, i8),
    Forget(ItemId),
    Rename(ItemId, ItemId),
    SetLists(Vec<&'static str>),
    SetAbsentLimit(usize),
    Move(Vec<ItemId>, Place),
    Swap(ItemId, ItemId),
    Reverse(ListId),
    Respace(ListId),
    Reset(ListId),
    ResetAll,
    ResetSubtree(ItemId),
    Import(ListId, Vec<usize>),
    SetOpen(ItemId, bool),
    SetHidden(ItemId, bool),
    Apply(Layout),
    Undo,
    Redo,
    Save,
    Reload,
    /// Merges the text of the other tab.
    Merge,
}

fn id_of(number: usize) -> ItemId {
    ItemId::grouped(["", "", "g", "h"][number % 4], number)
}

fn id() -> impl Strategy<Value = ItemId> {
    (0..ITEMS).prop_map(id_of)
}

fn list() -> impl Strategy<Value = ListId> {
    prop_oneof![
        6 => Just(ListId::MAIN),
        2 => select(&["other", "third"]).prop_map(ListId::from),
        2 => (0..4usize).prop_map(|parent| ListId::under(&id_of(parent))),
    ]
}

fn item(id: impl Strategy<Value = ItemId>) -> impl Strategy<Value = Item> {
    (id, option::weighted(0.3, -2..3i8), list()).prop_map(|(id, hint, list)| {
        Item::new(&id).with_hint(hint.map_or(f64::NAN, f64::from)).in_list(list)
    })
}

pub(super) fn items() -> impl Strategy<Value = Vec<Item>> {
    let each = |number| option::weighted(0.7, item(Just(id_of(number))));
    let items = (0..ITEMS).map(each).collect::<Vec<_>>();
    items.prop_map(|items| items.into_iter().flatten().collect::<Vec<_>>()).prop_shuffle()
}

fn place() -> impl Strategy<Value = Place> {
    let place = prop_oneof![
        (0..6usize).prop_map(Place::index),
        (1..3usize).prop_map(Place::up),
        (option::of(id()), option::of(id()))
            .prop_map(|(a, b)| Place::between(a.as_ref(), b.as_ref())),
    ];
    (place, option::of(list())).prop_map(|(place, list)| match list {
        Some(list) => place.in_list(list),
        None => place,
    })
}

pub(super) fn layout() -> impl Strategy<Value = Layout> {
    let lists = vec((list(), vec(id(), 0..6)), 0..3);
    (lists, vec(id(), 0..3), vec(id(), 0..3), option::of((id(), 0..3u32))).prop_map(
        |(lists, hidden, folded, size)| {
            let layout =
                lists.into_iter().fold(Layout::new(), |layout, (list, ids)| layout.list(list, ids));
            size.into_iter().fold(layout.hidden(hidden).folded(folded), |layout, (id, pixels)| {
                layout.size(id, pixels)
            })
        },
    )
}

pub(super) fn operation() -> impl Strategy<Value = Operation> {
    use Operation::*;
    prop_oneof![
        4 => items().prop_map(SetItems),
        12 => item(id()).prop_map(Add),
        2 => (item(id()), place()).prop_map(|(item, place)| AddAt(item, place)),
        10 => id().prop_map(Remove),
        1 => (id(), -2..3i8).prop_map(|(id, hint)| Update(id, hint)),
        1 => id().prop_map(Forget),
        1 => (id(), id()).prop_map(|(old, new)| Rename(old, new)),
        1 => vec(select(&["", "other"]), 0..3).prop_map(SetLists),
        1 => (0..5usize).prop_map(SetAbsentLimit),
        10 => (vec(id(), 1..3), place()).prop_map(|(ids, place)| Move(ids, place)),
        1 => (id(), id()).prop_map(|(a, b)| Swap(a, b)),
        1 => list().prop_map(Reverse),
        1 => list().prop_map(Respace),
        1 => prop_oneof![list().prop_map(Reset), Just(ResetAll), id().prop_map(ResetSubtree)],
        1 => (list(), vec(0..ITEMS, 0..5)).prop_map(|(list, ids)| Import(list, ids)),
        1 => (id(), any::<bool>()).prop_map(|(id, open)| SetOpen(id, open)),
        1 => (id(), any::<bool>()).prop_map(|(id, hidden)| SetHidden(id, hidden)),
        2 => layout().prop_map(Apply),
        3 => select(&[Undo, Undo, Redo]),
        6 => select(&[Save, Save, Reload, Merge]),
    ]
}

impl Operation {
    /// An operation that is refused must leave the order sound too, so errors are ignored.
    pub(super) fn apply(self, order: &mut Order, store: &MemoryStore, other_tab: &str) {
        match self {
            Self::SetItems(items) => _ = order.set_items(items),
            Self::Add(item) => _ = order.add(item),
            Self::AddAt(item, place) => _ = order.add_at(item, place),
            Self::Remove(id) => _ = order.remove(&id),
            Self::Update(id, hint) => _ = order.update(&id, hint.into()),
            Self::Forget(id) => _ = order.forget(&id),
            Self::Rename(old, new) => _ = order.rename(&old, &new),
            Self::SetLists(lists) => order.set_lists(lists),
            Self::SetAbsentLimit(limit) => order.set_absent_limit(limit),
            Self::Move(ids, place) => _ = order.move_all(&ids, place),
            Self::Swap(a, b) => _ = order.swap(&a, &b),
            Self::Reverse(list) => _ = order.sort_by(list, |a, b| b.cmp(a)),
            Self::Respace(list) => _ = order.respace(list),
            Self::Reset(list) => _ = order.reset(list),
            Self::ResetAll => _ = order.reset_all(),
            Self::ResetSubtree(id) => _ = order.reset_subtree(&id),
            Self::Import(list, ids) => _ = order.import(list, &format!("{ids:?}")),
            Self::SetOpen(id, open) => _ = order.set_open(&id, open),
            Self::SetHidden(id, hidden) => _ = order.set_hidden(&id, hidden),
            Self::Apply(layout) => _ = order.apply(&layout),
            Self::Undo => _ = order.undo(),
            Self::Redo => _ = order.redo(),
            Self::Save => _ = order.save(store),
            Self::Reload => _ = order.reload(store),
            Self::Merge => _ = order.merge(other_tab),
        }
    }
}
