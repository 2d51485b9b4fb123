use std::sync::{Arc, Mutex};

use leptos_sortable::{
    ListId,
    order::{DocumentError, Item, Order, Place, SaveError},
    store::{ClosureStore, MemoryStore, Store, StoreError},
};

use crate::support::*;

#[derive(Default)]
struct Faulty {
    text: Option<String>,
    fault: Option<StoreError>,
    writes: usize,
}

fn faulty() -> (Arc<Mutex<Faulty>>, ClosureStore) {
    let state = Arc::new(Mutex::new(Faulty::default()));
    let (reader, writer) = (state.clone(), state.clone());
    let get = move || match &*reader.lock().unwrap() {
        Faulty { fault: Some(StoreError::Blocked), .. } => Err(StoreError::Blocked),
        state => Ok(state.text.clone()),
    };
    let set = move |text: &str| {
        let mut state = writer.lock().unwrap();
        state.writes += 1;
        match state.fault.clone() {
            None => state.text = Some(text.into()),
            Some(StoreError::Dropped) => {}
            Some(fault) => return Err(fault),
        }
        Ok(())
    };
    (state, ClosureStore::new(get, set))
}

fn reopened(store: &dyn Store, ids: &str) -> String {
    let mut order = Order::seeded(9);
    order.reload(store).unwrap();
    assert_eq!(order.set_items(ids.chars()), Ok(vec![]));
    shown(&order)
}

#[test]
fn a_batch_is_one_write_and_a_load_is_none() {
    let (state, store) = faulty();
    let mut order = order_of("abc");
    order.save(&store).unwrap();
    order.save(&store).unwrap();
    order_of("abc").save(&store).unwrap();
    order.reset_all();
    order.save(&store).unwrap();
    assert_eq!(state.lock().unwrap().writes, 1);
}

#[test]
fn an_order_is_saved_whole_to_each_store_that_it_meets() {
    let stores = [MemoryStore::default(), MemoryStore::default()];
    let mut order = order_of("abcd");
    for (id, expected) in [("d", "dabc"), ("c", "cdab"), ("b", "bcda")] {
        order.move_to(id, Place::first()).unwrap();
        for store in &stores {
            order.save(store).unwrap();
            order.reload(&stores[0]).unwrap();
            assert_eq!(reopened(store, "abcd"), expected);
        }
    }
}

#[test]
fn the_next_good_write_saves_everything() {
    for fault in
        [StoreError::Blocked, StoreError::Full, StoreError::Dropped, StoreError::other("offline")]
    {
        let (state, store) = faulty();
        let mut order = order_of("abc");
        order.save(&store).unwrap();
        state.lock().unwrap().fault = Some(fault.clone());
        for id in ["a", "b"] {
            order.move_to(id, Place::last()).unwrap();
            assert_eq!(order.save(&store), Err(SaveError::Store(fault.clone())));
        }
        state.lock().unwrap().fault = None;
        order.save(&store).unwrap();
        assert_eq!(reopened(&store, "abc"), "cab");

        state.lock().unwrap().text = None;
        order.save(&store).unwrap();
        assert_eq!(reopened(&store, "abc"), "cab", "after the store was cleared");
    }
}

#[test]
fn moves_made_before_the_first_read_are_made_again_on_the_stored_order() {
    let store = MemoryStore::default();
    store.set(&document(&[('d', "1"), ('c', "2"), ('b', "3"), ('a', "4")])).unwrap();
    let mut order = order_of("abcdx");
    order.move_to("a", Place::before("c")).unwrap();
    order.save(&store).unwrap();
    assert_eq!(shown(&order), "dxacb");
    assert_eq!(reopened(&store, "abcdx"), "dxacb");
    assert_eq!(order.key("b").unwrap().as_str(), "3");
}

#[test]
fn a_hint_changed_before_the_first_read_still_counts() {
    let store = MemoryStore::default();
    for (hint, expected) in [(1.0, "ab"), (3.0, "ba")] {
        let mut order = Order::seeded(1);
        order.set_items([Item::from("a").with_hint(hint), Item::from("b").with_hint(2.0)]).unwrap();
        order.save(&store).unwrap();
        assert_eq!(reopened(&store, "ab"), expected);
    }
}

#[test]
fn a_damaged_text_reaches_the_app_and_its_good_entries_are_kept() {
    let store = MemoryStore::default();
    let text = document(&[('c', "1"), ('a', "not a key"), ('b', "2")]);
    store.set(&text).unwrap();
    let mut order = order_of("abc");
    let Err(SaveError::Damaged { reason, original, .. }) = order.save(&store) else { panic!() };
    assert_eq!((reason.as_str(), &original), (r#"the entry at index 1 has a bad "key""#, &text));
    assert_eq!((reopened(&store, "abc").as_str(), store.damaged()), ("acb", vec![text]));
}

#[test]
fn a_store_that_keeps_no_copy_keeps_its_text_until_a_reset_or_an_import() {
    let reset: fn(&mut Order) = |order| drop(order.reset_all());
    let import: fn(&mut Order) = |order| drop(order.import(ListId::MAIN, "c|a|b").unwrap());
    for (give_up, expected) in [(reset, "abc"), (import, "cab")] {
        let (state, store) = faulty();
        store.set("c|a|b").unwrap();
        let mut order = order_of("abc");
        let error = order.save(&store).unwrap_err();
        assert!(
            matches!(error, SaveError::Unreadable { .. }) && error.to_string().contains("import")
        );
        assert_eq!(state.lock().unwrap().text.as_deref(), Some("c|a|b"));
        give_up(&mut order);
        assert_eq!(order.save(&store).map(drop), Ok(()));
        assert_eq!(reopened(&store, "abc"), expected);
    }
}

#[test]
fn a_damaged_text_stays_if_it_cannot_be_set_aside() {
    struct NoRoom(MemoryStore);
    impl Store for NoRoom {
        fn get(&self) -> Result<Option<String>, StoreError> {
            self.0.get()
        }
        fn set(&self, text: &str) -> Result<(), StoreError> {
            self.0.set(text)
        }
        fn set_aside(&self, _: &str) -> Result<(), StoreError> {
            Err(StoreError::Full)
        }
    }
    let store = NoRoom(MemoryStore::default());
    store.set("junk").unwrap();
    assert_eq!(order_of("ab").save(&store), Err(SaveError::Store(StoreError::Full)));
    assert_eq!(store.get().unwrap().as_deref(), Some("junk"));
}

#[test]
fn text_that_is_too_new_or_too_large_is_never_overwritten() {
    let cases = [
        (r#"{"rows":{},"version":2}"#.to_owned(), DocumentError::NewerVersion(2)),
        (r#"{"version":3,"items":[{"id":"#.to_owned(), DocumentError::NewerVersion(3)),
        (" ".repeat(Order::MAX_BYTES + 1), DocumentError::TooLarge),
        (
            format!(r#"{{"version":1,"items":[{}0]}}"#, "0,".repeat(Order::MAX_ENTRIES)),
            DocumentError::TooManyEntries,
        ),
        (format!("[{}0]", "0,".repeat(4_000_000)), DocumentError::TooManyEntries),
    ];
    for (text, error) in cases {
        let store = MemoryStore::default();
        store.set(&text).unwrap();
        let mut order = order_of("ab");
        order.move_to("a", Place::last()).unwrap();
        assert_eq!(order.save(&store), Err(SaveError::Refused(error)));
        assert!(store.get().unwrap().unwrap() == text && shown(&order) == "ba");
    }
}

#[test]
fn a_text_that_could_not_be_read_back_is_not_written() {
    let store = MemoryStore::default();
    let mut order = Order::seeded(1);
    order.add("x".repeat(Order::MAX_BYTES)).unwrap();
    assert_eq!(order.save(&store), Err(SaveError::Refused(DocumentError::TooLarge)));
    assert_eq!(store.get(), Ok(None));
}

#[test]
fn an_early_move_falls_back_on_its_other_neighbour_and_outlasts_its_items_absence() {
    let store = MemoryStore::default();
    let mut earlier = order_of("pqrxy");
    earlier.move_to("q", Place::last().in_list("other")).unwrap();
    earlier.save(&store).unwrap();

    let mut order = order_of("pqrxy");
    order.move_to("x", Place::before("q")).unwrap();
    order.move_to("y", Place::first()).unwrap();
    order.remove("y").unwrap();
    order.save(&store).unwrap();
    order.add("y").unwrap();
    assert_eq!(shown(&order), "ypxr");
}
