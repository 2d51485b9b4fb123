//! What would leave a table unsound: keys that do not sort by bytes, and a tree with a cycle.

use super::{
    driver::{
        Arguments, Bindable,
        sqlx::{ColumnIndex, Database, Decode, Encode, Executor, Row, Type},
    },
    error::SqlError,
    list::{Dialect, ScopeColumn, SqlList, Value},
};

impl<Db: Database> SqlList<Db>
where
    for<'c> &'c mut Db::Connection: Executor<'c, Database = Db>,
    for<'q> Arguments<'q, Db>: Bindable<'q, Db>,
    for<'q> String: Type<Db> + Encode<'q, Db> + Decode<'q, Db>,
    usize: ColumnIndex<Db::Row>,
{
    /// A query that reads no row, and says which of the key digits `a`, `_` and `Z` is first in the key column's collation.
    /// By bytes that is `Z`. A move joins it to a statement that it needs anyway.
    pub(super) fn collation_probe(&self) -> String {
        let Self { table, key, .. } = self;
        format!(
            "SELECT CAST(min(digit) AS TEXT) AS first_digit FROM (SELECT {key} AS digit FROM {table} WHERE 1 = 0
                UNION ALL SELECT 'a' UNION ALL SELECT '_' UNION ALL SELECT 'Z') AS digits"
        )
    }

    pub(super) async fn check_collation(
        &self,
        connection: &mut Db::Connection,
    ) -> Result<(), SqlError> {
        let row = super::driver::query(&self.collation_probe()).fetch_one(&mut *connection).await?;
        self.check_probe(connection, row.try_get(0)?).await
    }

    pub(super) async fn check_probe(
        &self,
        connection: &mut Db::Connection,
        first_digit: String,
    ) -> Result<(), SqlError> {
        let Self { table, key, .. } = self;
        let cure = match self.dialect {
            _ if first_digit == "Z" => return Ok(()),
            Dialect::Sqlite => {
                "it has a collation such as NOCASE; declare it COLLATE BINARY".into()
            }
            Dialect::Postgres => {
                let column = format!("(SELECT {key} FROM {table} WHERE false)");
                let sql = format!(
                    "SELECT concat(pg_typeof({column}), ' COLLATE ', pg_collation_for({column}))"
                );
                let declared: String =
                    super::driver::query(&sql).fetch_one(connection).await?.try_get(0)?;
                format!(
                    r#"it is {declared}; run ALTER TABLE {table} ALTER COLUMN {key} TYPE TEXT COLLATE "C""#
                )
            }
        };
        Err(SqlError::Collation(format!(
            "the column {key} of {table} does not sort by bytes: {cure}"
        )))
    }

    /// For a move in a tree: the new parent must be one of these rows, and neither the item nor under it.
    pub(super) async fn check_parent<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        item: &Id,
        parent: &Id,
    ) -> Result<(), SqlError> {
        // The parent's column is the one that gets the parent's id. Only one of the ids' type can be compared with that.
        let mut columns: Vec<_> = self.scope.iter().zip(1..).filter(|it| it.0.may_change).collect();
        if columns.iter().any(|it| it.0.value_type == Id::type_info()) {
            columns.retain(|it| it.0.value_type == Id::type_info());
        }
        let (Self { table, id, .. }, [first, second]) = (self, self.parameters());
        let within = self.condition_on(|column| !column.may_change);
        let mut has_parent = columns.is_empty();
        for (ScopeColumn { name, .. }, at) in
            columns.into_iter().filter(|it| it.0.enum_type.is_none())
        {
            // `UNION` ends the walk even if the table has a cycle already.
            let sql = format!(
                "WITH RECURSIVE ancestors (ancestor_id, ancestor_parent) AS (
                    SELECT {id}, {name} FROM {table} WHERE {within} AND {id} = {second} AND {id} = ${at}
                    UNION SELECT {id}, {name} FROM {table}, ancestors WHERE {within} AND {id} = ancestor_parent
                ) SELECT CASE WHEN ancestor_id = {first} THEN 'item' ELSE 'other' END AS role FROM ancestors ORDER BY role LIMIT 1"
            );
            let walk = self.statement(&sql).bind(item.clone()).bind(parent.clone());
            let Some(row) = walk.fetch_optional(&mut *connection).await? else { continue };
            if row.try_get::<String, _>(0)? == "item" {
                return Err(SqlError::Cycle);
            }
            has_parent = true;
        }
        if has_parent { Ok(()) } else { Err(SqlError::UnknownParent) }
    }
}
