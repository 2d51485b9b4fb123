//! An order as a column of keys in PostgreSQL or SQLite, through sqlx 0.8. For sqlx 0.9, see `sql09`.
//!
//! ```
//! use leptos_sortable::sql::{SqlError, SqlList};
//! # async fn app<Db: sqlx::Database>(pool: sqlx::Pool<Db>, item: i64, before: Option<i64>) -> Result<(), SqlError>
//! # where
//! #     for<'c> &'c mut Db::Connection: sqlx::Executor<'c, Database = Db>,
//! #     for<'q> Db::Arguments<'q>: sqlx::IntoArguments<'q, Db>,
//! #     for<'q> String: sqlx::Type<Db> + sqlx::Encode<'q, Db> + sqlx::Decode<'q, Db>,
//! #     for<'q> i64: sqlx::Type<Db> + sqlx::Encode<'q, Db>,
//! #     usize: sqlx::ColumnIndex<Db::Row>,
//! # {
//! # let user_id = 7i64;
//!
//! let tasks = SqlList::postgres("tasks").within("owner", user_id);
//! tasks.move_before(&pool, item, before).await?;
//! # Ok(())
//! # }
//! ```
//!
//! The table needs a `TEXT` key column that is `NOT NULL`, unique within a list, and compared by
//! bytes: in PostgreSQL, `TEXT COLLATE "C"`. Any other collation is refused. A list has one writer at a time: in
//! PostgreSQL by an advisory lock, and in SQLite by its write lock.
#![allow(clippy::duplicate_mod, reason = "`sql09` compiles these files again")]

mod checks;
mod connection;
mod driver;
mod error;
mod gap;
mod list;
mod lock;
mod methods;
mod statements;

pub use error::SqlError;
pub use list::{SqlList, Value};
