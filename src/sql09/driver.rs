//! What `sql/driver.rs` has, for sqlx 0.9.

pub(super) use ::sqlx09 as sqlx;
use sqlx::{AssertSqlSafe, Database, IntoArguments, query::Query};

pub(super) type Arguments<'q, Db> = <Db as Database>::Arguments;

/// sqlx's `IntoArguments`.
pub trait Bindable<'q, Db: Database>: IntoArguments<Db> {}

impl<Db: Database, T: IntoArguments<Db>> Bindable<'_, Db> for T {}

/// The app's part of the text is `'static`, and every value is bound.
pub(super) fn query<Db: Database>(sql: &str) -> Query<'_, Db, Arguments<'_, Db>> {
    sqlx::query(AssertSqlSafe(sql))
}
