//! The SQL.

use super::{
    driver::{
        Arguments, Bindable,
        sqlx::{self, ColumnIndex, Database, Decode, Encode, Executor, Row, Type},
    },
    error::SqlError,
    gap::{Anchor, Gap, LONGEST_KEY},
    list::{Dialect, SqlList, Value},
};
use crate::key::{self, Key};

impl<Db: Database> SqlList<Db>
where
    for<'c> &'c mut Db::Connection: Executor<'c, Database = Db>,
    for<'q> Arguments<'q, Db>: Bindable<'q, Db>,
    for<'q> String: Type<Db> + Encode<'q, Db> + Decode<'q, Db>,
    usize: ColumnIndex<Db::Row>,
{
    pub(super) async fn key_of<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        item: &Id,
    ) -> Result<Option<String>, SqlError> {
        let (Self { table, id, key, .. }, [first, _]) = (self, self.parameters());
        let sql =
            format!("SELECT {key} FROM {table} WHERE {} AND {id} = {first}", self.condition());
        match &self.statement(&sql).bind(item.clone()).fetch_all(connection).await?[..] {
            [] => Ok(None),
            [row] => Ok(Some(row.try_get(0)?)),
            _ => Err(SqlError::DuplicateId),
        }
    }

    pub(super) async fn gap<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        anchor: &Anchor<'_, Id>,
    ) -> Result<Gap, SqlError> {
        let near = match anchor {
            Anchor::Before(id) | Anchor::After(id) => {
                Some(self.key_of(connection, *id).await?.ok_or(SqlError::UnknownNeighbour)?)
            }
            Anchor::End => None,
        };
        let is_after = matches!(anchor, Anchor::After(_));
        let (compare, direction) = if is_after { (">=", "ASC") } else { ("<=", "DESC") };
        let (Self { table, key, .. }, [first, _]) = (self, self.parameters());
        let sql = format!(
            "SELECT first_digit, near_key FROM ({}) AS probe LEFT JOIN (
                SELECT {key} AS near_key FROM {table} WHERE {} AND {key} {compare} {first} ORDER BY {key} {direction} LIMIT 3
            ) AS near ON 1 = 1 ORDER BY near_key {direction}",
            self.collation_probe(),
            self.condition()
        );
        // "~" sorts after every key.
        let limit = near.clone().unwrap_or_else(|| "~".into());
        let rows = self.statement(&sql).bind(limit.clone()).fetch_all(&mut *connection).await?;
        let (mut first_digit, mut keys) = (String::new(), Vec::new());
        for row in rows {
            first_digit = row.try_get(0)?;
            keys.extend(row.try_get::<Option<String>, _>(1)?);
        }
        self.check_probe(connection, first_digit).await?;
        let has_equal_keys = keys.windows(2).any(|pair| pair[0] == pair[1]);
        let far = keys.into_iter().find(|key| *key != limit);
        let (lower, upper) = if is_after { (near, far) } else { (far, near) };
        Ok(Gap { lower, upper, has_equal_keys })
    }

    /// Gives a row this key in this list. Returns how many rows have that id.
    pub(super) async fn put<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        item: &Id,
        new: &Key,
    ) -> Result<usize, sqlx::Error> {
        let (Self { table, id, key, .. }, [first, second]) = (self, self.parameters());
        let changing = self.scope.iter().zip(1..).filter(|(column, _)| column.may_change);
        let list: String = changing
            .map(|(column, at)| format!(", {} = {}", column.name, column.value(at)))
            .collect();
        let sql = format!(
            "UPDATE {table} SET {key} = {first}{list} WHERE {} AND {id} = {second} RETURNING {key}",
            self.condition_on(|column| !column.may_change)
        );
        let rows = self
            .statement(&sql)
            .bind(new.to_string())
            .bind(item.clone())
            .fetch_all(connection)
            .await?;
        Ok(rows.len())
    }

    pub(super) async fn fill_missing_keys(
        &self,
        connection: &mut Db::Connection,
        order_by: &str,
    ) -> Result<(), SqlError> {
        let key = self.key;
        let (missing, keyed) = (format!("({key} IS NULL OR {key} = '')"), format!("{key} <> ''"));
        let count = self.count(connection, &missing).await?;
        if count == 0 {
            return Ok(());
        }
        let mut keys = self.keys_after_last(connection, &keyed, count).await?;
        if keys.is_none() {
            self.respace_rows(connection, &keyed).await?;
            keys = self.keys_after_last(connection, &keyed, count).await?;
        }
        self.assign(connection, &missing, order_by, &keys.ok_or(SqlError::Busy)?).await
    }

    /// Gives the rows that `filter` lets through short keys, in their present order.
    pub(super) async fn respace_rows(
        &self,
        connection: &mut Db::Connection,
        filter: &str,
    ) -> Result<(), SqlError> {
        let Self { table, key, .. } = self;
        // The old keys first get a "~" in front, so that no new key collides with one of them in
        // the unique index.
        let park = format!(
            "UPDATE {table} SET {key} = '~' || {key} WHERE {} AND {filter}",
            self.condition()
        );
        self.statement(&park).execute(&mut *connection).await?;
        let parked = format!("{key} LIKE '~%'");
        let keys =
            key::spread(None, None, self.count(connection, &parked).await?).unwrap_or_default();
        self.assign(connection, &parked, key, &keys).await
    }

    async fn count(
        &self,
        connection: &mut Db::Connection,
        filter: &str,
    ) -> Result<usize, SqlError> {
        // As text, since that is the one type which every `Db` here is known to decode.
        let count = self.select(connection, "CAST(count(*) AS TEXT)", filter).await?;
        Ok(count.and_then(|count| count.parse().ok()).unwrap_or(0))
    }

    /// `None` if the last key of the rows that `filter` lets through is no key, or leaves no room.
    async fn keys_after_last(
        &self,
        connection: &mut Db::Connection,
        filter: &str,
        count: usize,
    ) -> Result<Option<Vec<Key>>, SqlError> {
        let last_only = format!("{filter} ORDER BY {} DESC LIMIT 1", self.key);
        let last = self.select(connection, self.key, &last_only).await?;
        let Ok(last) = last.map(|last| last.parse::<Key>()).transpose() else { return Ok(None) };
        let are_short = |keys: &Vec<Key>| keys.iter().all(|key| key.as_str().len() <= LONGEST_KEY);
        Ok(key::spread(last.as_ref(), None, count).ok().filter(are_short))
    }

    /// One text from this list's rows. `rest` follows the list's own condition.
    async fn select(
        &self,
        connection: &mut Db::Connection,
        text: &str,
        rest: &str,
    ) -> Result<Option<String>, SqlError> {
        let sql =
            format!("SELECT {text} FROM {} WHERE {} AND {rest}", self.table, self.condition());
        let row = self.statement(&sql).fetch_optional(connection).await?;
        Ok(row.map(|row| row.try_get(0)).transpose()?)
    }

    /// Hands out the keys to the rows that `filter` lets through. They go as one JSON array, so that a table of any
    /// length takes one statement.
    async fn assign(
        &self,
        connection: &mut Db::Connection,
        filter: &str,
        order_by: &str,
        keys: &[Key],
    ) -> Result<(), SqlError> {
        let (Self { table, id, key, .. }, [first, _]) = (self, self.parameters());
        let condition = self.condition();
        let repeats = format!("CAST(count(*) - count(DISTINCT {id}) AS TEXT)");
        if self.select(connection, &repeats, "1 = 1").await?.is_some_and(|it| it != "0") {
            return Err(SqlError::DuplicateId);
        }
        let rows = format!(
            "SELECT {id} AS row_id, row_number() OVER (ORDER BY {order_by}, {id}) - 1 AS row_index
            FROM {table} WHERE {condition} AND {filter}"
        );
        // A join of the rows and the keys would be plainer, but both planners may make it a nested loop.
        let pairs = match self.dialect {
            Dialect::Postgres => format!(
                "SELECT row_id, (SELECT {first}::jsonb) ->> row_index::int AS new_key FROM ({rows}) AS numbered"
            ),
            Dialect::Sqlite => format!(
                "SELECT max(row_id) AS row_id, max(new_key) AS new_key FROM (
                    SELECT row_id, row_index, NULL AS new_key FROM ({rows})
                    UNION ALL SELECT NULL, key, value FROM json_each({first})
                ) GROUP BY row_index"
            ),
        };
        let sql = format!(
            "UPDATE {table} SET {key} = key_pairs.new_key FROM ({pairs}) AS key_pairs
            WHERE {table}.{id} = key_pairs.row_id AND {condition}"
        );
        let keys: Vec<_> = keys.iter().map(Key::as_str).collect();
        // An array of strings always serializes.
        let array = serde_json::to_string(&keys).unwrap_or_default();
        self.statement(&sql).bind(array).execute(connection).await?;
        Ok(())
    }
}
