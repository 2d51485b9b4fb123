//! The browser's `localStorage` and `sessionStorage`.

use std::{
    any::Any,
    cell::RefCell,
    rc::{Rc, Weak},
    sync::atomic::{AtomicUsize, Ordering},
};

use gloo_events::EventListener;
use gloo_storage::{LocalStorage, SessionStorage, Storage as _};
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{DomException, Storage, StorageEvent, Window};

use super::{damaged::copy_names, error::StoreError, incremental::IncrementalSave, traits::Store};

fn window() -> Option<Window> {
    if crate::HAS_JAVASCRIPT { web_sys::window() } else { None }
}

#[wasm_bindgen]
extern "C" {
    type Area;
    #[wasm_bindgen(method, catch, js_name = getItem)]
    fn get_item(this: &Area, name: &str) -> Result<JsValue, JsValue>;

    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsValue) -> Vec<u8>;
}

/// Reads through `TextEncoder`, because wasm-bindgen copies a string one character at a time, which
/// is slow for a long order.
fn read(storage: &Storage, name: &str) -> Result<Option<String>, StoreError> {
    let text = storage.unchecked_ref::<Area>().get_item(name).map_err(store_error)?;
    Ok(text
        .is_string()
        .then(|| String::from_utf8(TextEncoder::new().encode(&text)).unwrap_or_default()))
}

/// The name of the storage entry that holds what has been appended to the text since it was last
/// written whole.
fn changes_entry(name: &str) -> String {
    format!("{name}.sortable-changes")
}

fn read_with_changes(storage: &Storage, name: &str) -> Result<Option<String>, StoreError> {
    let mut text = read(storage, name)?;
    if let Some(text) = text.as_mut().filter(|text| !text.is_empty())
        && let Some(entries) = read(storage, &changes_entry(name))?
    {
        IncrementalSave::add(text, &entries);
    }
    Ok(text)
}

/// Returns whether the changes were saved. They are not if someone else has written since the last
/// read, if the storage fails, or if the appended changes would grow too large.
fn append_changes(storage: &Storage, name: &str, save: &IncrementalSave<'_>) -> bool {
    let Ok(text) = storage.unchecked_ref::<Area>().get_item(name) else { return false };
    let Ok(text) = text.dyn_into::<JsString>() else { return false };
    let entry = changes_entry(name);
    let Ok(earlier) = read(storage, &entry).map(Option::unwrap_or_default) else { return false };
    let is_known = text.starts_with(save.known_head(), 0) && save.known_ends_with(&earlier);
    let all = earlier + save.entries;
    if !is_known || all.len() > IncrementalSave::MOST_BYTES {
        return false;
    }
    if storage.set_item(&entry, &all).is_err() {
        return false;
    }
    matches!(read(storage, &entry), Ok(Some(written)) if written == all)
}

fn store_error(error: JsValue) -> StoreError {
    match error.dyn_ref().map(DomException::name).as_deref() {
        Some("QuotaExceededError") => StoreError::Full,
        Some("SecurityError") => StoreError::Blocked,
        None => StoreError::Other("the browser threw an error".into()),
        Some(name) => StoreError::Other(name.into()),
    }
}

/// It never writes over an earlier copy.
fn set_aside(storage: &Storage, name: &str, damaged: &str) -> Result<(), StoreError> {
    for name in copy_names(name) {
        if read(storage, &name)?.is_none_or(|earlier| earlier == damaged) {
            return storage.set_item(&name, damaged).map_err(store_error);
        }
    }
    Err(StoreError::Full)
}

/// One store's name for its entry.
#[derive(Debug)]
struct Entry {
    name: String,
    /// Tells this store from others of the same name, which are told of its writes.
    store: usize,
}

impl Entry {
    fn new(name: String) -> Self {
        static STORES: AtomicUsize = AtomicUsize::new(0);
        Self { name, store: STORES.fetch_add(1, Ordering::Relaxed) }
    }
}

/// A clone is a store of its own, so that orders on clones of one store follow each other.
impl Clone for Entry {
    fn clone(&self) -> Self {
        Self::new(self.name.clone())
    }
}

struct Watcher {
    storage: Storage,
    name: String,
    store: usize,
    changed: Box<dyn Fn()>,
}

thread_local! {
    /// The `storage` event reaches only other tabs, so the orders on this page are told by hand.
    static WATCHERS: RefCell<Vec<Weak<Watcher>>> = const { RefCell::new(Vec::new()) };
}

fn watch(watcher: Watcher) -> Option<Box<dyn Any>> {
    let watcher = Rc::new(watcher);
    WATCHERS.with_borrow_mut(|watchers| {
        watchers.retain(|other| other.strong_count() > 0);
        watchers.push(Rc::downgrade(&watcher));
    });
    Some(Box::new(EventListener::new(&*window()?, "storage", move |event| {
        let event: &StorageEvent = event.unchecked_ref();
        // No key means that the whole area was cleared.
        let is_this_entry = event
            .key()
            .is_none_or(|key| key == watcher.name || key == changes_entry(&watcher.name));
        if is_this_entry && event.storage_area().is_none_or(|area| area == watcher.storage) {
            (watcher.changed)();
        }
    })))
}

fn write(storage: &Storage, name: &str, text: &str) -> Result<(), StoreError> {
    let entry = changes_entry(name);
    if let Err(error) = storage.set_item(name, text) {
        // The appended changes may be taking the space that the text needs. The text includes them
        // all, so try again without them.
        let Some(changes) = read(storage, &entry)? else { return Err(store_error(error)) };
        _ = storage.remove_item(&entry);
        if let Err(error) = storage.set_item(name, text) {
            _ = storage.set_item(&entry, &changes);
            return Err(store_error(error));
        }
    }
    // If this fails, the changes that stay behind only repeat what the text has.
    _ = storage.remove_item(&entry);
    Ok(())
}

/// Tells the other stores of that name on this page. It waits for a microtask, so that the writer
/// has finished its save.
fn notify_watchers(storage: &Storage, writer: &Entry) {
    let is_other = |it: Rc<Watcher>| {
        it.store != writer.store && it.name == writer.name && it.storage == *storage
    };
    let mut watchers = WATCHERS.with_borrow(Vec::clone);
    watchers.retain(|it| it.upgrade().is_some_and(is_other));
    if !watchers.is_empty() {
        crate::spawn(Box::new(move || {
            watchers.iter().filter_map(Weak::upgrade).for_each(|watcher| (watcher.changed)());
        }));
    }
}

macro_rules! web_store {
    ($(#[$doc:meta])* $store:ident, $probe:ident, $gloo:ident) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $store(Entry);

        impl $store {
            /// The store under this name. A damaged text is copied to `NAME.damaged` before it is
            /// replaced.
            pub fn new(name: impl Into<String>) -> Self {
                Self(Entry::new(name.into()))
            }

            /// gloo-storage aborts where storage is blocked, so access is checked first. Its own
            /// `get` and `set` would encode the JSON a second time, so the raw area is used.
            fn area() -> Result<Storage, StoreError> {
                match window().map(|window| window.$probe()) {
                    Some(Ok(Some(_))) => Ok($gloo::raw()),
                    _ => Err(StoreError::Blocked),
                }
            }
        }

        impl Store for $store {
            fn get(&self) -> Result<Option<String>, StoreError> {
                read_with_changes(&Self::area()?, &self.0.name)
            }

            fn set(&self, text: &str) -> Result<(), StoreError> {
                let area = Self::area()?;
                write(&area, &self.0.name, text)?;
                notify_watchers(&area, &self.0);
                Ok(())
            }

            fn set_aside(&self, damaged: &str) -> Result<(), StoreError> {
                set_aside(&Self::area()?, &self.0.name, damaged)
            }

            fn watch(&self, changed: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
                let (name, store) = (self.0.name.clone(), self.0.store);
                watch(Watcher { storage: Self::area().ok()?, name, store, changed })
            }

            fn save_incremental(&self, save: &IncrementalSave<'_>) -> bool {
                let Ok(area) = Self::area() else { return false };
                let is_saved = append_changes(&area, &self.0.name, save);
                if is_saved {
                    notify_watchers(&area, &self.0);
                }
                is_saved
            }
        }
    };
}

web_store! {
    /// One `localStorage` entry. Open tabs follow each other's writes.
    LocalStore, local_storage, LocalStorage
}

web_store! {
    /// One `sessionStorage` entry, which lasts as long as the tab.
    SessionStore, session_storage, SessionStorage
}
