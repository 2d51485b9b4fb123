//! The database, SQLite or PostgreSQL, and its tables.

mod cards;
mod error;
mod moves;
mod retry;
mod sidebars;
mod tasks;

pub use error::Error;
use leptos_sortable::sql::SqlList;
use retry::retrying;
pub use sidebars::MAX_ORDER_BYTES;
use sqlx::{Any, AnyPool, Executor};
pub use tasks::Scope;
use unicode_properties::{GeneralCategoryGroup::Mark, UnicodeGeneralCategory};

const SQLITE_SCHEMA: &str = "
    PRAGMA journal_mode = WAL;
    CREATE TABLE IF NOT EXISTS tasks (
        id INTEGER PRIMARY KEY, owner TEXT NOT NULL, list TEXT NOT NULL, title TEXT NOT NULL,
        key TEXT NOT NULL,
        UNIQUE (owner, list, key), UNIQUE (owner, list, title));
    CREATE TABLE IF NOT EXISTS cards (
        id INTEGER PRIMARY KEY, owner TEXT NOT NULL, status TEXT NOT NULL, title TEXT NOT NULL,
        position INTEGER NOT NULL, key TEXT,
        UNIQUE (owner, status, key), UNIQUE (owner, title));
    CREATE TABLE IF NOT EXISTS moves (
        owner TEXT, id TEXT, made TIMESTAMP DEFAULT CURRENT_TIMESTAMP, PRIMARY KEY (owner, id));
    CREATE TABLE IF NOT EXISTS sidebars (
        owner TEXT PRIMARY KEY, text TEXT NOT NULL, version INTEGER NOT NULL)";

// Without COLLATE "C", PostgreSQL would sort keys as words. The lock lets servers start together.
const POSTGRES_SCHEMA: &str = r#"
    SELECT pg_advisory_xact_lock(1);
    CREATE TABLE IF NOT EXISTS tasks (
        id BIGSERIAL PRIMARY KEY, owner TEXT NOT NULL, list TEXT NOT NULL, title TEXT NOT NULL,
        key TEXT COLLATE "C" NOT NULL,
        UNIQUE (owner, list, key), UNIQUE (owner, list, title));
    CREATE TABLE IF NOT EXISTS cards (
        id BIGSERIAL PRIMARY KEY, owner TEXT NOT NULL, status TEXT NOT NULL, title TEXT NOT NULL,
        position INTEGER NOT NULL, key TEXT COLLATE "C",
        UNIQUE (owner, status, key), UNIQUE (owner, title));
    CREATE TABLE IF NOT EXISTS moves (
        owner TEXT, id TEXT, made TIMESTAMP DEFAULT CURRENT_TIMESTAMP, PRIMARY KEY (owner, id));
    CREATE TABLE IF NOT EXISTS sidebars (
        owner TEXT PRIMARY KEY, text TEXT NOT NULL, version BIGINT NOT NULL)"#;

#[derive(Clone)]
pub struct Db {
    pool: AnyPool,
    is_sqlite: bool,
}

impl Db {
    /// Adds the tables that the database lacks.
    pub async fn open(url: &str) -> Result<Self, Error> {
        sqlx::any::install_default_drivers();
        let is_sqlite = url.starts_with("sqlite");
        let schema = if is_sqlite { SQLITE_SCHEMA } else { POSTGRES_SCHEMA };
        retrying(|| async {
            let pool = AnyPool::connect(url).await?;
            pool.execute(schema).await?;
            Ok(Self { pool, is_sqlite })
        })
        .await
    }

    fn table(&self, name: &'static str) -> SqlList<Any> {
        if self.is_sqlite { SqlList::sqlite(name) } else { SqlList::postgres(name) }
    }
}

/// The name of a user, a list or a move, if it is one.
pub fn checked_name(name: String) -> Result<String, Error> {
    // Many scripts write their letters with combining marks, and some with the two joiners.
    let is_part = |c: char| {
        c.is_alphanumeric() || c.general_category_group() == Mark || "-\u{200c}\u{200d}".contains(c)
    };
    let is_name = (1..=64).contains(&name.chars().count()) && name.chars().all(is_part);
    if is_name { Ok(name) } else { Err(Error::BadName) }
}
