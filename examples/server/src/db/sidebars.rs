//! An order as one text for each user, with a version that every write raises.

use leptos_sortable::order::Order;

use super::{Db, Error, retry::retrying};
use crate::sidebar::StoredOrder;

/// Room for about a thousand items.
pub const MAX_ORDER_BYTES: usize = 64 * 1024;

impl Db {
    pub async fn sidebar(&self, owner: String) -> Result<StoredOrder, Error> {
        let row: Option<(String, i64)> = retrying(|| async {
            let select = sqlx::query_as("SELECT text, version FROM sidebars WHERE owner = $1");
            Ok(select.bind(&owner).fetch_optional(&self.pool).await?)
        })
        .await?;
        Ok(match row {
            Some((text, version)) => StoredOrder { text: Some(text), version },
            None => StoredOrder { text: None, version: 0 },
        })
    }

    /// Writes only if the row still has `version`, and returns whether it did.
    pub async fn set_sidebar_if_version(
        &self,
        owner: String,
        text: &str,
        version: i64,
    ) -> Result<bool, Error> {
        check_order(text)?;
        // One statement compares and writes, so no other write can come between the two.
        let statement = if version == 0 {
            "INSERT INTO sidebars (owner, text, version) VALUES ($1, $2, $3 + 1) ON CONFLICT DO NOTHING"
        } else {
            "UPDATE sidebars SET text = $2, version = version + 1 WHERE owner = $1 AND version = $3"
        };
        retrying(|| async {
            let write = sqlx::query(statement).bind(&owner).bind(text).bind(version);
            Ok(write.execute(&self.pool).await?.rows_affected() == 1)
        })
        .await
    }
}

/// Keeps out a text that the user's other devices could not read.
fn check_order(text: &str) -> Result<(), Error> {
    if text.len() > MAX_ORDER_BYTES {
        return Err(Error::OrderTooLarge);
    }
    Order::seeded(0).merge(text)?;
    Ok(())
}
