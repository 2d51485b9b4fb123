//! Makes each move once, however often and however late its request arrives.

use leptos_sortable::sql::SqlError;
use sqlx::{Any, Transaction};

use super::{Db, Error};

impl Db {
    /// A transaction for the move with this id, or `None` if that has been made. A move without an id is always made.
    ///
    /// The id is stored only if the transaction commits. If you delete old ids, keep them for longer than a user may stay
    /// away, since the next visit sends a move again whose answer was missed.
    pub(super) async fn begin_move(
        &self,
        owner: &str,
        id: Option<&str>,
    ) -> Result<Option<Transaction<'static, Any>>, Error> {
        // If sqlx 0.8 is dropped inside `begin`, the connection goes back to the pool in the transaction.
        let pool = self.pool.clone();
        let begun = tokio::spawn(async move { pool.begin().await }).await;
        let mut transaction = begun.map_err(|_| SqlError::Busy)??;
        if let Some(id) = id {
            let insert =
                sqlx::query("INSERT INTO moves (owner, id) VALUES ($1, $2) ON CONFLICT DO NOTHING");
            if insert.bind(owner).bind(id).execute(&mut *transaction).await?.rows_affected() == 0 {
                return Ok(None);
            }
        }
        Ok(Some(transaction))
    }
}
