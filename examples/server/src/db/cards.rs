//! A board as a table: a page of each column, and one call for each change.

use leptos_sortable::{
    Change,
    sql::{SqlError, SqlList},
};
use sqlx::Any;

use super::{Db, Error, retry::retrying};
use crate::board::{COLUMNS, Card, Pages};

const PAGE_SIZE: i64 = 5;
const LARGEST_PAGE: i64 = 100;
const STARTERS: i64 = 24;

impl Db {
    /// `wanted` has each column's page and its size. A number past the last page means that page.
    /// An empty board gets some cards to play with.
    pub async fn pages(&self, owner: &str, wanted: [(i64, i64); 3]) -> Result<Pages, Error> {
        retrying(|| self.add_cards(owner)).await?;
        retrying(|| self.try_pages(owner, wanted)).await
    }

    async fn try_pages(&self, owner: &str, wanted: [(i64, i64); 3]) -> Result<Pages, Error> {
        let mut pages = Pages::default();
        for (column, (status, _)) in COLUMNS.into_iter().enumerate() {
            let count =
                sqlx::query_scalar("SELECT count(*) FROM cards WHERE owner = $1 AND status = $2");
            let count: i64 = count.bind(owner).bind(status).fetch_one(&self.pool).await?;
            let (last, (page, size)) = ((count - 1).max(0) / PAGE_SIZE, wanted[column]);
            let (page, size) = (page.clamp(0, last), size.clamp(PAGE_SIZE, LARGEST_PAGE));
            pages.shown[column] = page;
            pages.last[column] = if page * PAGE_SIZE + size < count { last } else { page };
            let rows: Vec<(i64, String)> = sqlx::query_as(
                "SELECT id, title FROM cards WHERE owner = $1 AND status = $2 ORDER BY key LIMIT $3 OFFSET $4",
            )
            .bind(owner)
            .bind(status)
            .bind(size)
            .bind(page * PAGE_SIZE)
            .fetch_all(&self.pool)
            .await?;
            // Someone may have moved a card here from a column that has been read already.
            pages.cards.retain(|card| rows.iter().all(|(id, _)| *id != card.id));
            pages.cards.extend(rows.into_iter().map(|(id, title)| Card {
                id,
                title,
                status: status.into(),
            }));
        }
        Ok(pages)
    }

    /// They come with a position and no key, as the rows of an app's existing table would.
    async fn add_cards(&self, owner: &str) -> Result<(), Error> {
        let keyed = sqlx::query("SELECT 1 FROM cards WHERE owner = $1 AND key IS NOT NULL LIMIT 1");
        if keyed.bind(owner).fetch_optional(&self.pool).await?.is_some() {
            return Ok(());
        }
        let status = |number: i64| COLUMNS[usize::from(number > 12) + usize::from(number > 16)].0;
        let row = |number| format!("($1, '{}', 'Card {number}', {number})", status(number));
        let rows: Vec<_> = (1..=STARTERS).map(row).collect();
        let sql = format!(
            "INSERT INTO cards (owner, status, title, position) VALUES {} ON CONFLICT DO NOTHING",
            rows.join(", ")
        );
        sqlx::query(&sql).bind(owner).execute(&self.pool).await?;
        Ok(self.cards(owner).fill_keys(&self.pool, "position").await?)
    }

    pub async fn move_card(
        &self,
        owner: &str,
        id: Option<&str>,
        change: &Change<i64>,
    ) -> Result<(), Error> {
        let status = change.to_list.name();
        if COLUMNS.iter().all(|column| column.0 != status) {
            return Err(Error::UnknownColumn);
        }
        let column = self.cards(owner).in_list("status", status.to_owned());
        let mut to_the_end = change.clone();
        (to_the_end.after, to_the_end.before) = (None, None);
        retrying(|| async {
            let Some(mut transaction) = self.begin_move(owner, id).await? else { return Ok(()) };
            let moved = match column.apply_in(&mut transaction, change).await {
                // Someone has taken the neighbours away, but the card still belongs in this column.
                Err(SqlError::UnknownNeighbour) => {
                    column.apply_in(&mut transaction, &to_the_end).await
                }
                moved => moved,
            };
            match moved {
                Err(SqlError::UnknownItem) => return Err(Error::UnknownItem(change.item)),
                moved => moved?,
            }
            Ok(transaction.commit().await?)
        })
        .await
    }

    fn cards(&self, owner: &str) -> SqlList<Any> {
        self.table("cards").within("owner", owner.to_owned())
    }
}
