//! What differs between the versions of sqlx. The module's other files serve both.

pub(super) use ::sqlx;
use sqlx::{Database, IntoArguments, query::Query};

pub(super) type Arguments<'q, Db> = <Db as Database>::Arguments<'q>;

/// sqlx's `IntoArguments`.
pub trait Bindable<'q, Db: Database>: IntoArguments<'q, Db> {}

impl<'q, Db: Database, T: IntoArguments<'q, Db>> Bindable<'q, Db> for T {}

pub(super) fn query<Db: Database>(sql: &str) -> Query<'_, Db, Arguments<'_, Db>> {
    sqlx::query(sql)
}
