use leptos_sortable::{Change, ListId};
use serde_json::json;

use super::{
    VERSION,
    driver::{self, Any, AnyConnection, AnyPool, Connection, Executor, any::AnyPoolOptions},
    sql::{SqlError, SqlList},
};
use crate::latency::with_latency;

/// A table in which lane 1 has `a`, `b` and `c`, whose ranks are no keys, and lane 2 has `x`.
pub struct Cards {
    /// It has one connection, so each call gets the one that the last has left.
    pub pool: AnyPool,
    /// Sees only what has been committed.
    observer: AnyConnection,
    pub is_postgres: bool,
    url: String,
}

impl Cards {
    /// The table in a new database of each kind.
    pub async fn on_both(test: &str) -> [Self; 2] {
        driver::any::install_default_drivers();
        let test = format!("{test}_{VERSION}");
        let server = std::env::var("SORTABLE_POSTGRES").expect("run this through scripts/test");
        let mut admin = AnyConnection::connect(&server).await.unwrap();
        admin.execute(fixed(&format!("DROP DATABASE IF EXISTS {test}"))).await.unwrap();
        admin.execute(fixed(&format!("CREATE DATABASE {test}"))).await.unwrap();
        let file = format!("{}/{test}.db", env!("CARGO_TARGET_TMPDIR"));
        _ = std::fs::remove_file(&file);
        [
            Self::open(&format!("sqlite://{file}?mode=rwc")).await,
            Self::open(&format!("{}/{test}", with_latency(&server))).await,
        ]
    }

    async fn open(url: &str) -> Self {
        let is_postgres = url.starts_with("postgres");
        let pool = AnyPoolOptions::new().max_connections(1).connect(url).await.unwrap();
        let bytes = if is_postgres { r#"COLLATE "C""# } else { "" };
        let schema = format!(
            "CREATE TABLE cards (name TEXT PRIMARY KEY, lane BIGINT, rank TEXT {bytes} NOT NULL,
                owner TEXT DEFAULT 'ann', UNIQUE (lane, rank));
            INSERT INTO cards (name, lane, rank) VALUES ('a', 1, '1.0'), ('b', 1, '2.0'), ('c', 1, '3.0'), ('x', 2, 'V')"
        );
        pool.execute(fixed(&schema)).await.unwrap();
        Self {
            pool,
            observer: AnyConnection::connect(url).await.unwrap(),
            is_postgres,
            url: url.into(),
        }
    }

    /// More connections, for calls that race.
    pub async fn second_pool(&self) -> AnyPool {
        AnyPoolOptions::new().max_connections(4).connect(&self.url).await.unwrap()
    }

    pub fn all(&self) -> SqlList<Any> {
        let list = if self.is_postgres { SqlList::postgres } else { SqlList::sqlite };
        list("cards").columns("name", "rank")
    }

    pub fn lane(&self, lane: impl Into<Option<i64>>) -> SqlList<Any> {
        self.all().within("lane", lane.into())
    }

    pub async fn move_in(
        &self,
        list: SqlList<Any>,
        item: &str,
        before: Option<&str>,
    ) -> Result<(), SqlError> {
        list.move_before(&self.pool, item.to_owned(), before.map(String::from)).await
    }

    /// Applies a change with these neighbours. It is spawned, as a server would do.
    pub async fn apply(&self, list: SqlList<Any>, ids: [&str; 3]) -> Result<(), SqlError> {
        let (change, pool) = (change(ids, ""), self.pool.clone());
        tokio::spawn(async move { list.apply(&pool, &change).await }).await.unwrap()
    }

    /// The first column of a query's rows, which must be text.
    pub async fn texts(&mut self, sql: &str) -> Vec<String> {
        driver::query_scalar(fixed(sql)).fetch_all(&mut self.observer).await.unwrap()
    }

    pub async fn run(&self, sql: &str) {
        self.pool.execute(fixed(sql)).await.unwrap();
    }

    /// Each card after its lane, with 0 for `NULL`.
    pub async fn lanes(&mut self) -> String {
        let sql =
            "SELECT coalesce(lane, 0) || name FROM cards ORDER BY coalesce(lane, 0), rank, name";
        self.texts(sql).await.join(" ")
    }
}

/// A change with these neighbours and this parent, where "" is none.
pub fn change([after, item, before]: [&str; 3], parent: &str) -> Change<String> {
    let [after, before, parent] =
        [after, before, parent].map(|id| Some(id).filter(|id| !id.is_empty()));
    let main = ListId::MAIN;
    let change = json!({
        "item": item, "after": after, "before": before, "parent": parent,
        "from_index": 0, "to_index": 0, "from_list": main, "to_list": main,
    });
    serde_json::from_value(change).unwrap()
}

/// sqlx 0.9 takes only a `'static` text as it is.
pub fn fixed(sql: &str) -> &'static str {
    sql.to_owned().leak()
}
