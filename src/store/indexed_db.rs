//! The browser's IndexedDB.

use std::any::Any;

use futures_channel::oneshot;
use idb::{
    Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, Transaction, TransactionMode,
};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DomException, IdbTransaction};

use super::{
    broadcast::Broadcast,
    damaged::copy_names,
    error::StoreError,
    traits::{AsyncStore, Versioned},
};

const DATABASE: &str = "leptos-sortable";
const ORDERS: &str = "orders";

/// One IndexedDB record, for an order too long for `localStorage`. Each write compares and replaces
/// in one transaction, so racing tabs lose no move, and open tabs follow each other's writes.
/// Needs the `indexeddb` feature.
///
/// ```
/// use leptos_sortable::{store::IndexedDbStore, use_async_order};
///
/// # fn library() {
/// let order = use_async_order(IndexedDbStore::new("library"));
/// # }
/// ```
///
/// The text is kept under its name in the object store `orders` of the database `leptos-sortable`.
/// A damaged text is copied to `NAME.damaged` before it is replaced.
/// No connection stays open, so the database can be deleted at any time; the next write makes it
/// anew. On the server, and wherever else IndexedDB is missing, every read and write gives
/// [`StoreError::Blocked`].
#[derive(Clone, Debug)]
pub struct IndexedDbStore {
    name: String,
    broadcast: Broadcast,
}

impl IndexedDbStore {
    /// The store under this name, which may be any text.
    pub fn new(name: impl Into<String>) -> Self {
        let name = name.into();
        Self { broadcast: Broadcast::new("indexeddb", &name), name }
    }

    async fn write(&self, text: String, version: Option<String>) -> Result<bool, StoreError> {
        let key = self.name.clone();
        let has_written = detached(async move {
            let (transaction, orders) = begin(TransactionMode::ReadWrite).await?;
            if let Some(version) = version
                && version != version_of(read(&orders, &key).await?.as_deref())
            {
                return Ok(false);
            }
            put(transaction, &orders, key, &text.into()).await?;
            Ok(true)
        })
        .await?;
        if has_written {
            self.broadcast.announce();
        }
        Ok(has_written)
    }
}

impl AsyncStore for IndexedDbStore {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        let key = self.name.clone();
        detached(async move {
            let (_, orders) = begin(TransactionMode::ReadOnly).await?;
            read(&orders, &key).await
        })
        .await
    }

    async fn set(&self, text: String) -> Result<(), StoreError> {
        self.write(text, None).await.map(drop)
    }

    async fn get_versioned(&self) -> Result<Versioned, StoreError> {
        let text = self.get().await?;
        let version = version_of(text.as_deref());
        Ok(Versioned::new(text, version))
    }

    async fn set_if_version(&self, text: String, version: String) -> Result<bool, StoreError> {
        self.write(text, Some(version)).await
    }

    /// Nothing stands between the page and its database, so the text is the stored one.
    async fn keep_damaged(&self, damaged: String) -> Result<bool, StoreError> {
        let name = self.name.clone();
        detached(async move {
            let (transaction, orders) = begin(TransactionMode::ReadWrite).await?;
            // Of a record that is no text, the record itself is kept.
            let record = record(&orders, &name).await?.filter(|it| text_of(it) == damaged);
            let copy = record.unwrap_or_else(|| JsValue::from(&damaged));
            for name in copy_names(&name) {
                if read(&orders, &name).await?.is_none_or(|earlier| earlier == damaged) {
                    return put(transaction, &orders, name, &copy).await.map(|()| true);
                }
            }
            Err(StoreError::Full)
        })
        .await
    }

    fn subscribe(&self, changed: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        self.broadcast.listen(changed)
    }
}

/// The text is its own version. A counter would start again once the database had been deleted.
fn version_of(text: Option<&str>) -> String {
    text.map_or_else(String::new, |text| format!("={text}"))
}

/// Runs `work` as a task of its own, so that it does not depend on how the caller polls it. A
/// transaction ends unless its future is resumed at once, and a request's callbacks throw if its
/// future has been dropped.
async fn detached<T: 'static>(
    work: impl Future<Output = Result<T, StoreError>> + 'static,
) -> Result<T, StoreError> {
    if !crate::HAS_JAVASCRIPT {
        return Err(StoreError::Blocked);
    }
    let (sender, receiver) = oneshot::channel();
    wasm_bindgen_futures::spawn_local(async move { _ = sender.send(work.await) });
    receiver.await.map_err(StoreError::other)?
}

/// Opens a connection and starts a transaction on it. The connection closes when that ends.
async fn begin(mode: TransactionMode) -> Result<(Transaction, ObjectStore), StoreError> {
    let mut database = open(None).await.map_err(store_error)?;
    // Any other script that opens a missing database creates it, empty.
    if !database.store_names().iter().any(|name| name == ORDERS) {
        database.close();
        let next = database.version().map_err(store_error)?.saturating_add(1);
        database = open(Some(next)).await.map_err(store_error)?;
    }
    let transaction = database.transaction(&[ORDERS], mode);
    database.close();
    let transaction = transaction.map_err(store_error)?;
    let orders = transaction.object_store(ORDERS).map_err(store_error)?;
    Ok((transaction, orders))
}

async fn open(version: Option<u32>) -> Result<Database, idb::Error> {
    let mut request = Factory::new()?.open(DATABASE, version)?;
    request.on_upgrade_needed(|event| {
        if let Ok(database) = event.database() {
            // If this fails, the transaction that follows reports it.
            _ = database.create_object_store(ORDERS, ObjectStoreParams::new());
        }
    });
    request.await
}

async fn record(orders: &ObjectStore, key: &str) -> Result<Option<JsValue>, StoreError> {
    orders.get(JsValue::from(key)).map_err(store_error)?.await.map_err(store_error)
}

async fn read(orders: &ObjectStore, key: &str) -> Result<Option<String>, StoreError> {
    Ok(record(orders, key).await?.as_ref().map(text_of))
}

/// Another script may have stored any value. One that is no order then counts as a damaged text.
fn text_of(record: &JsValue) -> String {
    let as_json = || js_sys::JSON::stringify(record).ok()?.as_string();
    record.as_string().or_else(as_json).unwrap_or_default()
}

async fn put(
    transaction: Transaction,
    orders: &ObjectStore,
    key: String,
    value: &JsValue,
) -> Result<(), StoreError> {
    let request = orders.put(value, Some(&key.into())).map_err(store_error)?;
    request.await.map_err(store_error)?;
    committed(transaction).await
}

/// Waits for the commit. A full disk shows only here, after the write itself has succeeded.
async fn committed(transaction: Transaction) -> Result<(), StoreError> {
    // Awaiting consumes the transaction and does not say why it was aborted, so the raw one is kept
    // to ask for the error.
    let transaction = IdbTransaction::from(transaction);
    match Transaction::from(transaction.clone()).await {
        Ok(result) if result.is_committed() => Ok(()),
        _ => Err(transaction.error().map_or(StoreError::Dropped, |error| from_exception(&error))),
    }
}

fn store_error(error: idb::Error) -> StoreError {
    use idb::Error::*;
    match error {
        IndexedDbNotFound(_) => StoreError::Blocked,
        DomException(error) => from_exception(&error),
        IndexedDbOpenFailed(error)
        | TransactionOpenFailed(error)
        | ObjectStoreNotFound(error)
        | GetFailed(error)
        | AddFailed(error)
        | UpdateFailed(error) => from_exception(&error),
        _ => StoreError::other("IndexedDB gave an unexpected answer"),
    }
}

fn from_exception(error: &JsValue) -> StoreError {
    let Some(error) = error.dyn_ref::<DomException>() else {
        return StoreError::other("IndexedDB threw an error");
    };
    match error.name().as_str() {
        "QuotaExceededError" => StoreError::Full,
        "SecurityError" => StoreError::Blocked,
        name => StoreError::Other(format!("{name}: {}", error.message())),
    }
}

#[cfg(test)]
mod tests {
    use std::{
        pin::pin,
        task::{Context, Poll, Waker},
    };

    use super::*;

    #[test]
    fn on_the_server_it_is_blocked() {
        let store = IndexedDbStore::new("side");
        let context = &mut Context::from_waker(Waker::noop());
        assert_eq!(pin!(store.get()).poll(context), Poll::Ready(Err(StoreError::Blocked)));
        let write = pin!(store.set("text".into()));
        assert_eq!(write.poll(context), Poll::Ready(Err(StoreError::Blocked)));
        assert!(store.subscribe(Box::new(|| {})).is_none());
    }
}
