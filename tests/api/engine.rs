//! What the crate has without its default features.

use std::{any::Any, cmp::Ordering, rc::Rc};

use leptos_sortable::{
    Identify, ItemId, ListId,
    key::{self, Allocator, Key, KeyError},
    order::{Changed, DocumentError, Item, KeyChange, Order, OrderError, Place, SaveError},
    store::{AsyncStore, ClosureStore, MemoryStore, Store, StoreError},
};

use crate::{Id, any};

fn ids(item: &ItemId, list: &ListId) {
    let _: [ItemId; 3] = [ItemId::new(1), ItemId::new("a"), ItemId::grouped("a", 1)];
    let _: [ItemId; 3] = [item.item_id(), "a".item_id(), 1.item_id()];
    let _: [&str; 3] = [item.group(), item.id(), list.name()];
    let _: [ListId; 3] = [const { ListId::MAIN }, ListId::under("a"), ListId::under(&Id)];
    let _: [ListId; 4] = ["a".into(), any::<String>().into(), any::<&String>().into(), list.into()];
    let _: Option<&ItemId> = list.parent();
}

fn keys(key: &Key, bound: Option<&Key>, allocator: &mut Allocator) {
    let _: usize = Key::MAX_LEN;
    let _: &str = key.as_str();
    let _: Vec<u8> = key.to_bytes();
    let _: Result<Key, KeyError> = Key::from_bytes(any::<&[u8]>());
    let _: Result<Key, KeyError> = "a".parse();
    let _: Result<Key, KeyError> = key::at_fraction(bound, bound, any::<f64>());
    let _: Result<Vec<Key>, KeyError> = key::spread(bound, bound, any::<usize>());
    let _: Result<Vec<Key>, KeyError> = key::uniform_spread(any::<usize>());

    let mut draws = any::<std::vec::IntoIter<f64>>();
    let _: Allocator = Allocator::uniform(move || draws.next().unwrap());
    let _: Allocator = Allocator::seeded(any::<u64>());
    let () = allocator.set_max_len(any::<usize>());
    let _: Result<Key, KeyError> = allocator.between(bound, bound);
}

fn candidates<'a>(
    allocator: &mut Allocator,
    lower: Option<&'a Key>,
    upper: Option<&Key>,
) -> Result<impl Iterator<Item = Key> + Send + use<'a>, KeyError> {
    allocator.candidates(lower, upper, any::<usize>())
}

fn items_and_places(count: usize) {
    let _: [Item; 3] = [Item::new("a"), Item::new(&Id), Item::from(Id)];
    let _: Item = any::<Item>().with_hint(any::<f64>()).in_list("a").in_list(ListId::MAIN);
    let _: [Place; 4] =
        [Place::before("a"), Place::before(&Id), Place::after("a"), Place::after(&Id)];
    let _: [Place; 2] = [Place::between(Some("a"), None), Place::between(None, Some(&Id))];
    let _: [Place; 3] = [Place::index(count), Place::up(count), Place::down(count)];
    let _: [Place; 2] = [Place::first().in_list("a"), Place::last().in_list(ListId::MAIN)];
}

fn settings(order: &mut Order, count: usize) {
    let _: [usize; 3] = [Order::MAX_ENTRIES, Order::MAX_BYTES, Order::MAX_DEPTH];
    let _: Order = Order::seeded(any::<u64>());
    let () = order.set_absent_limit(count);
    let () = order.set_history_limit(count);
    let () = order.set_max_key_len(count);
    let () = order.set_time(any::<u64>());
}

fn changes(order: &mut Order, id: &(impl Identify + ?Sized), list: impl Into<ListId> + Copy) {
    let _: Result<Vec<KeyChange>, OrderError> = any::<Changed>();
    let _: Changed = order.set_items([Id]);
    let _: Changed = order.set_items(any::<Vec<Item>>());
    let () = order.set_lists([list]);
    let _: Changed = order.add(Id);
    let _: Changed = order.add_at(Id, any::<Place>());
    let _: Changed = order.update(id, any::<f64>());
    let _: Changed = order.update_at(list, any::<usize>(), any::<f64>());
    let _: Changed = order.remove(id);
    let _: Changed = order.remove_at(list, any::<usize>());
    let _: Changed = order.forget(id);
    let _: Changed = order.move_to(id, any::<Place>());
    let _: Changed = order.move_all(any::<&[Id]>(), any::<Place>());
    let _: Changed = order.swap(id, &Id);
    let _: Vec<KeyChange> =
        order.sort_by(list, any::<&mut dyn FnMut(&ItemId, &ItemId) -> Ordering>());
    let _: [Vec<KeyChange>; 3] = [order.respace(list), order.reset(list), order.reset_all()];
    let _: [Vec<KeyChange>; 2] = [order.undo(), order.redo()];
    let _: Id = order.as_one_step(any::<Box<dyn FnOnce(&mut Order) -> Id>>());
}

fn item_state(order: &mut Order, id: &(impl Identify + ?Sized)) {
    let _: Option<bool> = order.is_open(id);
    let _: bool = order.is_hidden(id);
    let _: Option<u32> = order.size(id);
    let _: [Result<(), OrderError>; 2] = [order.set_open(id, true), order.set_hidden(id, true)];
    let _: Result<(), OrderError> = order.set_size(id, any::<Option<u32>>());
    let _: Changed = order.reset_subtree(id);
}

fn queries(order: &Order, id: &(impl Identify + ?Sized), list: impl Into<ListId> + Copy) {
    let _: [Option<&ItemId>; 2] = [order.items(list).next(), order.absent().next()];
    let _: [Option<&ItemId>; 2] = [order.first(list), order.last(list)];
    let _: [Option<&ItemId>; 2] = [order.next(id), order.previous(id)];
    let _: Option<&ItemId> = order.at(list, any::<usize>());
    let _: Option<&ItemId> = order.at_outline_number(list, any::<&str>());
    let _: [Vec<&ItemId>; 2] = [order.siblings(id), order.depth_first(list)];
    let _: [usize; 2] = [order.len(list), order.descendant_count(id)];
    let _: [Option<usize>; 2] = [order.rank(id), order.depth(id)];
    let _: Option<&Key> = order.key(id);
    let _: Option<&ListId> = order.list_of(id);
    let _: Option<String> = order.outline_number(id);
    let _: [bool; 2] = [order.can_undo(), order.can_redo()];
    let _: String = order.to_json();
}

fn saving(order: &mut Order, store: &dyn Store, text: &str, change: KeyChange) {
    let _: Result<Vec<KeyChange>, DocumentError> = order.merge(text);
    let _: Result<Vec<KeyChange>, DocumentError> = order.import("a", text);
    let _: [Result<Vec<KeyChange>, SaveError>; 2] = [order.save(store), order.reload(store)];
    let _: (ItemId, ListId, Option<Key>, bool) =
        (change.item, change.list, change.key, change.respaced);

    let _: &dyn Store = &MemoryStore::default();
    let _: &dyn Store = &ClosureStore::new(
        any::<fn() -> Result<Option<String>, StoreError>>(),
        any::<fn(&str) -> Result<(), StoreError>>(),
    );
}

/// Neither trait asks for `Send`.
struct OwnStore(Rc<()>);

impl Store for OwnStore {
    fn get(&self) -> Result<Option<String>, StoreError> {
        any()
    }

    fn set(&self, _: &str) -> Result<(), StoreError> {
        any()
    }

    fn set_aside(&self, _: &str) -> Result<(), StoreError> {
        any()
    }

    fn watch(&self, _: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        any()
    }
}

impl AsyncStore for OwnStore {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        any()
    }

    async fn set(&self, _: String) -> Result<(), StoreError> {
        any()
    }
}

fn errors(count: usize, error: SaveError) {
    let _: [KeyError; 5] = [
        KeyError::ForeignCharacter { character: any::<char>(), position: count },
        KeyError::InvalidLength { length: count },
        KeyError::TooLong { length: count },
        KeyError::OverLimit { limit: count },
        KeyError::TooMany { limit: count },
    ];
    let _: [fn(ItemId) -> OrderError; 4] = [
        OrderError::UnknownItem,
        OrderError::DuplicateItem,
        OrderError::Cycle,
        OrderError::TooDeep,
    ];
    let _ = OrderError::UnknownIndex(count);
    let _ = [DocumentError::Damaged(any::<String>()), DocumentError::NewerVersion(any::<u64>())];
    let _ = [StoreError::Other(any::<String>()), StoreError::other(1)];
    let _ = [SaveError::Store(any::<StoreError>()), SaveError::Refused(any::<DocumentError>())];
    if let SaveError::Damaged { reason, original, .. } = error {
        let _: [String; 2] = [reason, original];
    }
}

fn layouts(order: &mut leptos_sortable::order::Order) -> Result<bool, Box<dyn std::error::Error>> {
    use leptos_sortable::order::{KeyChange, Layout};
    let layout = Layout::new()
        .list("a", ["b"])
        .hidden([1])
        .folded(['c'])
        .open(["d"])
        .size("b", any::<u32>());
    let _: (Layout, String) = (Layout::from_json(any::<&str>())?, layout.to_json());
    let _: Layout = serde_json::from_str(&serde_json::to_string(&Layout::default())?)?;
    let _: Vec<KeyChange> = order.apply(&layout)?;
    Ok(order.is_arranged() && order.layout() == layout.clone())
}

fn renaming(mut order: Order) {
    let _: [Changed; 2] = [order.rename(&Id, "a"), order.rename("a", &Id)];
    let _: Vec<&ItemId> = order.moved().collect();
}
