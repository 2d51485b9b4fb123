//! The calls that change a list, each as a transaction that holds the list's lock.

use super::{
    connection::CloseIfCancelled,
    driver::{
        Arguments, Bindable,
        sqlx::{
            ColumnIndex, Connection, Database, Decode, Encode, Executor, Pool, Transaction, Type,
        },
    },
    error::{SqlError, is_unique_violation},
    gap::{Anchor, Gap},
    list::{Dialect, SqlList, Value},
};
use crate::{Change, key::Key};

const TRIES: usize = 20;

/// What a transaction does.
enum Job<'a, Id> {
    MoveBefore { item: &'a Id, before: Option<&'a Id> },
    Apply(&'a Change<Id>),
    FillKeys { order_by: &'static str },
    Respace,
}

impl<Db: Database> SqlList<Db>
where
    for<'c> &'c mut Db::Connection: Executor<'c, Database = Db>,
    for<'q> Arguments<'q, Db>: Bindable<'q, Db>,
    for<'q> String: Type<Db> + Encode<'q, Db> + Decode<'q, Db>,
    usize: ColumnIndex<Db::Row>,
{
    /// Makes the move that a list has reported: just before `change.before`, or if this list lacks that row, just after
    /// `change.after`. So it is right if the user sees only a page of the rows, or some that a filter lets through.
    /// With no neighbours the row goes to the end.
    ///
    /// This must be the list that the row goes to. To take rows from others, use [`in_list`](Self::in_list). Otherwise
    /// it is like [`move_before`](Self::move_before). Applying a change a second time writes nothing.
    ///
    /// If the change has a `parent`, the column of `in_list` is taken to hold the id of another of the table's rows. A move
    /// under a row that is missing, or under the item's own descendant, is refused.
    pub async fn apply<Id: Value<Db>>(
        &self,
        pool: &Pool<Db>,
        change: &Change<Id>,
    ) -> Result<(), SqlError> {
        self.run(pool, Job::Apply(change)).await
    }

    /// [`apply`](Self::apply) as part of your own transaction. The list stays locked until that ends, so what you check
    /// after the move still holds at the commit. After an error, roll it back, unless the error is
    /// [`SqlError::UnknownNeighbour`], which comes before any write.
    pub async fn apply_in<Id: Value<Db>>(
        &self,
        transaction: &mut Transaction<'_, Db>,
        change: &Change<Id>,
    ) -> Result<(), SqlError> {
        self.lock(transaction).await?.work(transaction, &Job::Apply(change)).await
    }

    /// Moves `item` before another, or with `None` to the end of the whole list.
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
        self.run(pool, Job::MoveBefore { item: &item, before: before.as_ref() }).await
    }

    /// [`move_before`](Self::move_before) as part of your own transaction, like [`apply_in`](Self::apply_in).
    pub async fn move_before_in<Id: Value<Db>>(
        &self,
        transaction: &mut Transaction<'_, Db>,
        item: Id,
        before: Option<Id>,
    ) -> Result<(), SqlError> {
        let job = Job::MoveBefore { item: &item, before: before.as_ref() };
        self.lock(transaction).await?.work(transaction, &job).await
    }

    /// A key for a row that is to go before another, or with `None` at the end. Insert the row in the
    /// same transaction, or move it here from another list. The list is locked until that ends.
    pub async fn key_before<Id: Value<Db>>(
        &self,
        transaction: &mut Transaction<'_, Db>,
        before: Option<Id>,
    ) -> Result<Key, SqlError> {
        let anchor = before.as_ref().map_or(Anchor::End, Anchor::Before);
        let locked = self.lock(transaction).await?;
        let gap = locked.gap(transaction, &anchor).await?;
        locked.key_in(transaction, gap, &anchor).await
    }

    /// Gives keys to the rows whose key is `NULL` or empty, after those that have one. `order_by` is what would follow
    /// `ORDER BY`, such as `"position"` or `"created DESC"`; ties go by id. No other row moves, so it can be run again.
    ///
    /// Without [`within`](Self::within), one call serves all the lists of a table.
    pub async fn fill_keys(&self, pool: &Pool<Db>, order_by: &'static str) -> Result<(), SqlError> {
        self.run::<String>(pool, Job::FillKeys { order_by }).await
    }

    /// Gives the whole list short keys again, in its present order. Equal keys go by id. A move does this by itself
    /// when it has to.
    pub async fn respace(&self, pool: &Pool<Db>) -> Result<(), SqlError> {
        self.run::<String>(pool, Job::Respace).await
    }

    async fn run<Id: Value<Db>>(&self, pool: &Pool<Db>, job: Job<'_, Id>) -> Result<(), SqlError> {
        let mut connection = pool.acquire().await?;
        match self.dialect {
            // SQLite's driver rolls back by itself, and closing would lose a database in memory.
            Dialect::Sqlite => self.run_on(&mut connection, &job).await,
            Dialect::Postgres => {
                let mut open = CloseIfCancelled::new();
                let result = self.run_on(open.guard(connection), &job).await;
                open.return_to_pool();
                result
            }
        }
    }

    async fn run_on<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        job: &Job<'_, Id>,
    ) -> Result<(), SqlError> {
        let mut must_set_level = false;
        for _ in 0..TRIES {
            match self.try_job(connection, job, must_set_level).await {
                Err(SqlError::Busy) => {}
                // The database has a stricter default. Others are spared the extra statement.
                Err(SqlError::Isolation(_)) if !must_set_level => must_set_level = true,
                result => return result,
            }
        }
        Err(SqlError::Busy)
    }

    async fn try_job<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        job: &Job<'_, Id>,
        must_set_level: bool,
    ) -> Result<(), SqlError> {
        let mut transaction = connection.begin().await?;
        if must_set_level {
            transaction.execute("SET TRANSACTION ISOLATION LEVEL READ COMMITTED").await?;
        }
        self.lock(&mut transaction).await?.work(&mut transaction, job).await?;
        Ok(transaction.commit().await?)
    }

    /// Call it on the list that `lock` has returned.
    async fn work<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        job: &Job<'_, Id>,
    ) -> Result<(), SqlError> {
        match *job {
            Job::MoveBefore { item, before } => {
                let old = self.key_of(connection, item).await?.ok_or(SqlError::UnknownItem)?;
                let anchor = before.map_or(Anchor::End, Anchor::Before);
                self.move_row(connection, item, Some(old), &anchor).await
            }
            Job::Apply(change) => {
                let old = self.key_of(connection, &change.item).await?;
                if let (None, Some(parent)) = (&old, &change.parent) {
                    self.check_parent(connection, &change.item, parent).await?;
                }
                let anchor = self.anchor(connection, change).await?;
                self.move_row(connection, &change.item, old, &anchor).await
            }
            Job::FillKeys { order_by } => {
                self.check_collation(connection).await?;
                self.fill_missing_keys(connection, order_by).await
            }
            Job::Respace => {
                self.check_collation(connection).await?;
                self.respace_rows(connection, "1 = 1").await
            }
        }
    }

    async fn anchor<'a, Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        change: &'a Change<Id>,
    ) -> Result<Anchor<'a, Id>, SqlError> {
        Ok(match (&change.after, &change.before) {
            (None, None) => Anchor::End,
            (None, Some(before)) => Anchor::Before(before),
            (Some(_), Some(before)) if self.key_of(connection, before).await?.is_some() => {
                Anchor::Before(before)
            }
            (Some(after), _) => Anchor::After(after),
        })
    }

    /// `old` is the row's key, if it is in this list.
    async fn move_row<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        item: &Id,
        old: Option<String>,
        anchor: &Anchor<'_, Id>,
    ) -> Result<(), SqlError> {
        let gap = self.gap(connection, anchor).await?;
        if old.as_ref().is_some_and(|old| gap.is_beside(old)) {
            return Ok(());
        }
        let key = self.key_in(connection, gap, anchor).await?;
        match self.put(connection, item, &key).await {
            Ok(0) => Err(SqlError::UnknownItem),
            Ok(1) => Ok(()),
            Ok(_) => Err(SqlError::DuplicateId),
            // In another list, it may clash on a unique name or the like. No retry would mend that.
            Err(error) if old.is_none() && is_unique_violation(&error) => {
                Err(SqlError::Database(error))
            }
            Err(error) => Err(error.into()),
        }
    }

    async fn key_in<Id: Value<Db>>(
        &self,
        connection: &mut Db::Connection,
        gap: Gap,
        anchor: &Anchor<'_, Id>,
    ) -> Result<Key, SqlError> {
        if let Some(key) = gap.new_key() {
            return Ok(key);
        }
        self.respace_rows(connection, "1 = 1").await?;
        self.gap(connection, anchor).await?.new_key().ok_or(SqlError::Busy)
    }
}
