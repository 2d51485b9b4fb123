//! An order as a column: one key for each row, and one `UPDATE` for each move.

use leptos_sortable::{
    key,
    sql::{SqlError, SqlList},
};
use sqlx::Any;

use super::{Db, Error, checked_name, retry::retrying};
use crate::today::{Move, Task};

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
            query.bind(&scope.owner).bind(&scope.list).fetch_all(&self.pool)
        };
        let mut rows: Vec<(i64, String, String)> = select().await?;
        if rows.is_empty() {
            self.add_starters(scope).await?;
            rows = select().await?;
        }
        Ok(rows.into_iter().map(|(id, title, key)| Task { id, title, key }).collect())
    }

    /// One statement needs no transaction, which a dropped request could leave open.
    async fn add_starters(&self, scope: &Scope) -> Result<(), Error> {
        let row = |number| format!("($1, $2, ${}, ${})", 2 * number + 3, 2 * number + 4);
        let rows: Vec<_> = (0..STARTERS.len()).map(row).collect();
        let sql = format!(
            "INSERT INTO tasks (owner, list, title, key) VALUES {} ON CONFLICT DO NOTHING",
            rows.join(", ")
        );
        let mut insert = sqlx::query(&sql).bind(&scope.owner).bind(&scope.list);
        let keys = key::spread(None, None, STARTERS.len()).unwrap_or_default();
        for (title, key) in STARTERS.into_iter().zip(keys) {
            insert = insert.bind(title).bind(key.to_string());
        }
        insert.execute(&self.pool).await?;
        Ok(())
    }

    pub async fn move_task(
        &self,
        scope: &Scope,
        id: Option<&str>,
        Move { item, before }: Move,
    ) -> Result<(), Error> {
        retrying(|| async {
            let Some(mut transaction) = self.begin_move(&scope.owner, id).await? else {
                return Ok(());
            };
            match (self.list(scope).move_before_in(&mut transaction, item, before).await, before) {
                (Err(SqlError::UnknownItem), _) => return Err(Error::UnknownItem(item)),
                (Err(SqlError::UnknownNeighbour), Some(before)) => {
                    return Err(Error::UnknownItem(before));
                }
                (moved, _) => moved?,
            }
            Ok(transaction.commit().await?)
        })
        .await
    }

    fn list(&self, scope: &Scope) -> SqlList<Any> {
        self.table("tasks").within("owner", scope.owner.clone()).within("list", scope.list.clone())
    }
}
