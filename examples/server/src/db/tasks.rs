//! An order as a column: one key for each row, and one `UPDATE` for each move.

use leptos_sortable::key::{self, Allocator, Key};

use super::{Db, Error, checked_name, retry::retrying};
use crate::today::{Move, Task};

const LONGEST_KEY: usize = 64;
const STARTERS: [&str; 6] = [
    "Answer the mail",
    "Review the patch",
    "Water the plants",
    "Book the train",
    "Write the notes",
    "Go for a run",
];

/// One list of one owner. Every statement is limited to it.
pub struct Scope {
    owner: String,
    list: String,
}

impl Scope {
    pub fn new(owner: String, list: String) -> Result<Self, Error> {
        Ok(Self { owner: checked_name(owner)?, list: checked_name(list)? })
    }
}

impl Db {
    /// A list in order. One that is empty gets a few tasks to play with.
    pub async fn tasks(&self, scope: &Scope) -> Result<Vec<Task>, Error> {
        retrying(|| self.try_tasks(scope)).await
    }

    async fn try_tasks(&self, scope: &Scope) -> Result<Vec<Task>, Error> {
        let select = || {
            let query = sqlx::query_as(
                "SELECT id, title, key FROM tasks WHERE owner = $1 AND list = $2 ORDER BY key",
            );
            query.bind(&scope.owner).bind(&scope.list).fetch_all(&self.0)
        };
        let mut rows: Vec<(i64, String, String)> = select().await?;
        if rows.is_empty() {
            let mut transaction = self.0.begin().await?;
            for (title, key) in STARTERS.into_iter().zip(spread(STARTERS.len())) {
                let insert = sqlx::query(
                    "INSERT INTO tasks (owner, list, title, key) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING",
                );
                insert
                    .bind(&scope.owner)
                    .bind(&scope.list)
                    .bind(title)
                    .bind(key)
                    .execute(&mut *transaction)
                    .await?;
            }
            transaction.commit().await?;
            rows = select().await?;
        }
        Ok(rows.into_iter().map(|(id, title, key)| Task { id, title, key }).collect())
    }

    pub async fn move_task(&self, scope: &Scope, request: Move) -> Result<(), Error> {
        retrying(|| self.try_move(scope, request)).await
    }

    /// Fails with `Busy` if the list changed under it, and it has to start again.
    async fn try_move(&self, scope: &Scope, Move { item, before }: Move) -> Result<(), Error> {
        // One statement, so that the keys belong to one moment. "~" sorts after every key.
        let keys = sqlx::query_as(
            "WITH list AS NOT MATERIALIZED (SELECT id, key, spacing FROM tasks WHERE owner = $1 AND list = $2)
             SELECT (SELECT spacing FROM list WHERE id = $3),
                    (SELECT key FROM list WHERE id = $3),
                    (SELECT key FROM list WHERE id = $4),
                    (SELECT max(key) FROM list WHERE key < coalesce((SELECT key FROM list WHERE id = $4), '~'))",
        );
        let (spacing, old, upper, lower): (
            Option<i64>,
            Option<String>,
            Option<String>,
            Option<String>,
        ) = keys
            .bind(&scope.owner)
            .bind(&scope.list)
            .bind(item)
            .bind(before)
            .fetch_one(&self.0)
            .await?;
        let old = old.ok_or(Error::UnknownItem(item))?;
        if let (Some(before), None) = (before, &upper) {
            return Err(Error::UnknownItem(before));
        } else if [&lower, &upper].into_iter().flatten().any(|neighbour| *neighbour == old) {
            return Ok(());
        }

        let Ok(key) = key_between(lower, upper) else {
            self.respace(scope).await?;
            return Err(Error::Busy);
        };
        // `spacing` counts re-spacings. After one, the neighbours' keys that were read are void.
        let update = sqlx::query(
            "UPDATE tasks SET key = $1 WHERE owner = $2 AND list = $3 AND id = $4 AND spacing = $5",
        );
        let done = update
            .bind(key.to_string())
            .bind(&scope.owner)
            .bind(&scope.list)
            .bind(item)
            .bind(spacing)
            .execute(&self.0)
            .await?;
        if done.rows_affected() == 1 { Ok(()) } else { Err(Error::Busy) }
    }

    /// Gives a whole list short keys again, in its present order.
    async fn respace(&self, scope: &Scope) -> Result<(), sqlx::Error> {
        let mut transaction = self.0.begin().await?;
        // This locks the rows, and moves the old keys out of the unique index's way.
        let park = sqlx::query_as(
            "UPDATE tasks SET key = '~' || key, spacing = spacing + 1
             WHERE owner = $1 AND list = $2 RETURNING key, id",
        );
        let mut rows: Vec<(String, i64)> =
            park.bind(&scope.owner).bind(&scope.list).fetch_all(&mut *transaction).await?;
        rows.sort();
        for ((_, id), key) in rows.iter().zip(spread(rows.len())) {
            let update =
                sqlx::query("UPDATE tasks SET key = $1 WHERE owner = $2 AND list = $3 AND id = $4");
            update
                .bind(key)
                .bind(&scope.owner)
                .bind(&scope.list)
                .bind(id)
                .execute(&mut *transaction)
                .await?;
        }
        transaction.commit().await
    }
}

/// Fails if the key would be too long, or a neighbour's is not a key. Re-spacing mends both.
fn key_between(lower: Option<String>, upper: Option<String>) -> Result<Key, key::KeyError> {
    let parse = |text: Option<String>| text.map(|text| text.parse::<Key>()).transpose();
    let mut allocator = Allocator::seeded(fastrand::u64(..));
    allocator.set_max_len(LONGEST_KEY);
    allocator.between(parse(lower)?.as_ref(), parse(upper)?.as_ref())
}

fn spread(count: usize) -> impl Iterator<Item = String> {
    key::spread(None, None, count).into_iter().flatten().map(|key| key.to_string())
}
