//! Versioned stores, and what each optional feature adds.

use std::any::Any;

use leptos_sortable::store::{AsyncStore, Store, StoreError, Versioned};

use crate::any;

struct VersionedStore;

impl AsyncStore for VersionedStore {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        any()
    }

    async fn set(&self, _: String) -> Result<(), StoreError> {
        any()
    }

    async fn get_versioned(&self) -> Result<Versioned, StoreError> {
        Ok(Versioned::new(any::<Option<String>>(), 1))
    }

    async fn set_if_version(&self, _: String, _: String) -> Result<bool, StoreError> {
        any()
    }

    fn subscribe(&self, _: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        any()
    }
}

async fn keeps_damaged(store: impl AsyncStore) -> Result<bool, StoreError> {
    store.keep_damaged(any::<String>()).await
}

fn causes(error: leptos_sortable::order::SaveError) -> Option<(String, String)> {
    use leptos_sortable::order::SaveError::*;
    match error {
        Unreadable { reason, original, .. } => Some((reason, original)),
        Store(StoreError::TimedOut) => None,
        #[cfg(feature = "cookie")]
        Store(StoreError::CookiesOverBudget { size: 0usize, limit: 0usize, .. }) => None,
        _ => any(),
    }
}

fn faults(store: leptos_sortable::store::MemoryStore) -> ([StoreError; 3], Vec<String>) {
    let permanent = StoreError::Permanent(any::<String>());
    ([permanent, StoreError::permanent(403), StoreError::KeepsNoCopy], store.damaged())
}

fn readable_on_server(store: &dyn Store) -> bool {
    store.is_readable_on_server()
}

#[cfg(feature = "cookie")]
fn cookie(bytes: usize) -> impl Store + Clone + Send + Sync + 'static {
    use leptos_sortable::store::CookieStore;
    let _ = StoreError::CookieTooLarge { size: bytes, limit: bytes };
    let _: CookieStore = CookieStore::new("a");
    CookieStore::new(any::<String>()).with_request_header(any::<&str>())
}

#[cfg(feature = "indexeddb")]
fn indexed_db() -> impl AsyncStore + Clone + Send + Sync + 'static {
    use leptos_sortable::store::IndexedDbStore;
    let _: IndexedDbStore = IndexedDbStore::new("a");
    IndexedDbStore::new(any::<String>())
}

#[cfg(feature = "sqlx")]
async fn sql<Db: sqlx::Database>(pool: &sqlx::Pool<Db>, transaction: &mut sqlx::Transaction<'_, Db>)
where
    for<'c> &'c mut Db::Connection: sqlx::Executor<'c, Database = Db>,
    for<'q> Db::Arguments<'q>: sqlx::IntoArguments<'q, Db>,
    for<'q> String: sqlx::Type<Db> + sqlx::Encode<'q, Db> + sqlx::Decode<'q, Db>,
    for<'q> i64: sqlx::Type<Db> + sqlx::Encode<'q, Db>,
    usize: sqlx::ColumnIndex<Db::Row>,
{
    use leptos_sortable::{
        key::Key,
        sql::{SqlError, SqlList},
    };
    let _: SqlList<Db> = SqlList::sqlite("a");
    let list: SqlList<Db> = SqlList::postgres("a").columns("a", "b").within("a", any::<i64>());
    let _: Result<(), SqlError> = list.move_before(pool, any::<i64>(), None).await;
    let _: Result<(), SqlError> = list.move_before_in(transaction, any::<i64>(), None).await;
    let _: Result<(), SqlError> = list.clone().apply_in::<i64>(transaction, any()).await;
    let _ = [
        SqlError::Cycle,
        SqlError::DuplicateId,
        SqlError::UnknownParent,
        SqlError::Collation(any()),
        SqlError::Isolation(any()),
    ];
    let _: Result<Key, SqlError> = list.key_before(transaction, Some(any::<i64>())).await;
    let _: [SqlError; 2] = [SqlError::Database(any()), any::<sqlx::Error>().into()];
}
