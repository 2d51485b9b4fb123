use sqlx::{
    ColumnIndex, Connection, Database, Decode, Encode, Executor, IntoArguments, Pool, Row,
    Transaction, Type, query::Query,
};

use super::{connection::CloseIfCancelled, error::SqlError, gap::Gap};
use crate::key::{self, Key};

const TRIES: usize = 20;

type Statement<'q, Db> = Query<'q, Db, <Db as Database>::Arguments<'q>>;
type Bind<Db> = dyn for<'q> Fn(Statement<'q, Db>) -> Statement<'q, Db> + Send + Sync;

/// An owned value that sqlx can bind, such as an integer, a `String` or a UUID.
pub trait Value<Db: Database>:
    for<'q> Encode<'q, Db> + Type<Db> + Clone + Send + Sync + 'static
{
}

impl<Db: Database, T: for<'q> Encode<'q, Db> + Type<Db> + Clone + Send + Sync + 'static> Value<Db>
    for T
{
}

#[derive(Clone, Copy)]
enum Dialect {
    Postgres,
    Sqlite,
}

/// The rows of a table that form one list. See the [module](super) for an example.
///
/// The names of tables and columns go into the SQL as they are. Values are always bound.
#[must_use]
pub struct SqlList<Db: Database> {
    dialect: Dialect,
    table: &'static str,
    id: &'static str,
    key: &'static str,
    /// The columns that tell this list from the table's others. Their values are the first
    /// parameters of every statement.
    scope: Vec<(&'static str, Box<Bind<Db>>)>,
}

impl<Db: Database> SqlList<Db> {
    /// All the rows of a PostgreSQL table, with the columns `id` and `key`.
    pub fn postgres(table: &'static str) -> Self {
        Self { dialect: Dialect::Postgres, table, id: "id", key: "key", scope: Vec::new() }
    }

    /// The same in SQLite.
    pub fn sqlite(table: &'static str) -> Self {
        Self { dialect: Dialect::Sqlite, ..Self::postgres(table) }
    }

    /// Other names for the two columns.
    pub fn columns(self, id: &'static str, key: &'static str) -> Self {
        Self { id, key, ..self }
    }

    /// Only the rows that have this value in this column, or `NULL` for `None`. No other is read or
    /// changed. Name the same columns in the same order wherever a table is used, since they choose
    /// the lock.
    pub fn within(mut self, column: &'static str, value: impl Value<Db>) -> Self {
        self.scope.push((column, Box::new(move |statement| statement.bind(value.clone()))));
        self
    }

    /// The condition for a row of this list.
    fn condition(&self) -> String {
        let has = |column: &str, at: usize| match self.dialect {
            // `IS NOT DISTINCT FROM` would use no index.
            Dialect::Postgres => {
                format!("({column} = ${at} OR {column} IS NULL AND ${at} IS NULL)")
            }
            Dialect::Sqlite => format!("{column} IS ${at}"),
        };
        let columns = self.scope.iter().zip(1..);
        columns
            .fold("1 = 1".into(), |all, ((column, _), at)| format!("{all} AND {}", has(column, at)))
    }

    /// The placeholders of the two parameters that follow the scope's: `$2` and `$3` if the scope
    /// has one column.
    fn parameters(&self) -> [String; 2] {
        [1, 2].map(|number| format!("${}", self.scope.len() + number))
    }

    fn statement<'q>(&self, sql: &'q str) -> Statement<'q, Db> {
        self.scope.iter().fold(sqlx::query(sql), |statement, (_, bind)| bind(statement))
    }
}

impl<Db: Database> SqlList<Db>
where
    for<'c> &'c mut Db::Connection: Executor<'c, Database = Db>,
    for<'q> Db::Arguments<'q>: IntoArguments<'q, Db>,
    for<'q> String: Type<Db> + Encode<'q, Db> + Decode<'q, Db>,
    usize: ColumnIndex<Db::Row>,
{
    /// Moves `item` before another, or with `None` to the end, as a `Change` says.
    ///
    /// Only its row is written, unless the key would pass 64 characters: then the list is re-spaced.
    /// It tries up to 20 times before it gives [`SqlError::Busy`]. If the future is dropped, the move
    /// is made wholly or not at all.
    pub async fn move_before<Id: Value<Db>>(
        &self,
        pool: &Pool<Db>,
        item: Id,
        before: Option<Id>,
    ) -> Result<(), SqlError> {
        let (mut connection, before) = (pool.acquire().await?, before.as_ref());
        match self.dialect {
            // SQLite's driver rolls back by itself, and closing would lose a database in memory.
            Dialect::Sqlite => self.move_on(&mut connection, &item, before).await,
            Dialect::Postgres => {
                let mut open = CloseIfCancelled::new();
                let result = self.move_on(open.guard(connection), &item, before).await;
                open.return_to_pool();
                result
            }
        }
    }

    /// A key for a row that is to go before another, or with `None` at the end. Insert the row in the
    /// same transaction, or move it here from another list. The list is locked until that ends.
    pub async fn key_before<Id: Value<Db>>(
        &self,
        transaction: &mut Transaction<'_, Db>,
        before: Option<Id>,
    ) -> Result<Key, SqlError> {
        self.lock(transaction).await?;
        let gap = self.gap(transaction, before.as_ref()).await?;
        self.key_in(transaction, gap, before.as_ref()).await
    }

    async fn move_on<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        item: &Id,
        before: Option<&Id>,
    ) -> Result<(), SqlError> {
        for _ in 0..TRIES {
            match self.try_move(connection, item, before).await {
                Err(SqlError::Busy) => {}
                result => return result,
            }
        }
        Err(SqlError::Busy)
    }

    async fn try_move<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        item: &Id,
        before: Option<&Id>,
    ) -> Result<(), SqlError> {
        let mut transaction = connection.begin().await?;
        self.lock(&mut transaction).await?;
        let old = self.key_of(&mut transaction, item).await?.ok_or(SqlError::UnknownItem)?;
        let gap = self.gap(&mut transaction, before).await?;
        if !gap.is_beside(&old) {
            let new = self.key_in(&mut transaction, gap, before).await?;
            let (Self { table, id, key, .. }, [first, second]) = (self, self.parameters());
            let sql = format!(
                "UPDATE {table} SET {key} = {first} WHERE {} AND {id} = {second}",
                self.condition()
            );
            self.statement(&sql)
                .bind(new.to_string())
                .bind(item.clone())
                .execute(&mut *transaction)
                .await?;
        }
        Ok(transaction.commit().await?)
    }

    async fn lock(&self, connection: &mut Db::Connection) -> Result<(), SqlError> {
        let Self { table, key, .. } = self;
        let sql = match self.dialect {
            // The lock function returns `void`, which sqlx's `Any` cannot read, so the query
            // selects 1 instead.
            Dialect::Postgres => {
                let values: String = (1..=self.scope.len()).map(|at| format!(", ${at}")).collect();
                // sqlx caches the parameters' types by the statement's text, so that must name the columns.
                let columns: Vec<_> = self.scope.iter().map(|(column, _)| *column).collect();
                format!(
                    "SELECT 1 FROM pg_advisory_xact_lock(hashtext(concat_ws('/', '{table}'{values}))) /* {} */",
                    columns.join(", ")
                )
            }
            // A write takes the lock even if it changes no row.
            Dialect::Sqlite => {
                format!("UPDATE {table} SET {key} = {key} WHERE 1 = 0 AND {}", self.condition())
            }
        };
        self.statement(&sql).execute(connection).await?;
        Ok(())
    }

    async fn key_of<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        item: &Id,
    ) -> Result<Option<String>, SqlError> {
        let (Self { table, id, key, .. }, [first, _]) = (self, self.parameters());
        let sql =
            format!("SELECT {key} FROM {table} WHERE {} AND {id} = {first}", self.condition());
        let row = self.statement(&sql).bind(item.clone()).fetch_optional(connection).await?;
        Ok(row.map(|row| row.try_get(0)).transpose()?)
    }

    /// The place before a row.
    async fn gap<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        before: Option<&Id>,
    ) -> Result<Gap, SqlError> {
        let upper = match before {
            Some(before) => {
                Some(self.key_of(connection, before).await?.ok_or(SqlError::UnknownNeighbour)?)
            }
            None => None,
        };
        let (Self { table, key, .. }, [first, _]) = (self, self.parameters());
        let sql = format!(
            "SELECT {key} FROM {table} WHERE {} AND {key} <= {first} ORDER BY {key} DESC LIMIT 3",
            self.condition()
        );
        // "~" sorts after every key.
        let limit = upper.clone().unwrap_or_else(|| "~".into());
        let keys = keys_in(self.statement(&sql).bind(limit.clone()).fetch_all(connection).await?)?;
        let has_equal_keys = keys.windows(2).any(|pair| pair[0] == pair[1]);
        Ok(Gap { lower: keys.into_iter().find(|key| *key != limit), upper, has_equal_keys })
    }

    async fn key_in<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        gap: Gap,
        before: Option<&Id>,
    ) -> Result<Key, SqlError> {
        if let Some(key) = gap.new_key() {
            return Ok(key);
        }
        self.respace(connection).await?;
        self.gap(connection, before).await?.new_key().ok_or(SqlError::Busy)
    }

    /// Gives the whole list short keys again, in its present order. Equal keys go by id.
    async fn respace(&self, connection: &mut Db::Connection) -> Result<(), SqlError> {
        let (Self { table, id, key, .. }, condition) = (self, self.condition());
        // The old keys first get a "~" in front, so that no new key collides with one of them in
        // the unique index.
        let park =
            format!("UPDATE {table} SET {key} = '~' || {key} WHERE {condition} RETURNING {key}");
        let mut parked = keys_in(self.statement(&park).fetch_all(&mut *connection).await?)?;
        parked.sort();
        let [first, second] = self.parameters();
        let row = format!(
            "SELECT {id} FROM {table} WHERE {condition} AND {key} = {second} ORDER BY {id} LIMIT 1"
        );
        let sql =
            format!("UPDATE {table} SET {key} = {first} WHERE {condition} AND {id} = ({row})");
        let keys = key::spread(None, None, parked.len()).unwrap_or_default();
        for (old, new) in parked.into_iter().zip(keys) {
            self.statement(&sql).bind(new.to_string()).bind(old).execute(&mut *connection).await?;
        }
        Ok(())
    }
}

fn keys_in<R: Row>(rows: Vec<R>) -> Result<Vec<String>, sqlx::Error>
where
    for<'q> String: Type<R::Database> + Decode<'q, R::Database>,
    usize: ColumnIndex<R>,
{
    rows.into_iter().map(|row| row.try_get(0)).collect()
}
