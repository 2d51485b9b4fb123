//! The manual's snippets that need a database driver or `ssr`, which doctests lack. They are only
//! compiled, and `tests/core/manual.rs` checks that the manual has the same text.
#![cfg(feature = "ssr")]
#![allow(dead_code, reason = "they are here to be compiled")]
#![allow(unexpected_cfgs, reason = "`#[server]` names a target that some Rust versions lack")]

use leptos::prelude::*;
use leptos_sortable::{
    Change,
    sql::{SqlError, SqlList},
};
use sqlx::PgPool;

async fn signed_in_user() -> Result<i64, ServerFnError> {
    Ok(7)
}

fn pool() -> PgPool {
    expect_context()
}

#[server]
async fn move_task(change: Change<i64>) -> Result<(), ServerFnError> {
    let tasks = SqlList::postgres("tasks").within("owner", signed_in_user().await?);
    Ok(tasks.move_before(&pool(), change.item, change.before).await?)
}

async fn order_in_sql(pool: PgPool, user_id: i64, change: Change<i64>) -> Result<(), SqlError> {
    let todo =
        SqlList::postgres("tasks").within("owner", user_id).within("list", "todo".to_owned());
    todo.move_before(&pool, change.item, change.before).await?;

    // A new row, or one from another list, gets its key in your own transaction.
    let mut transaction = pool.begin().await?;
    let key = todo.key_before(&mut transaction, change.before).await?;
    sqlx::query("UPDATE tasks SET list = 'todo', key = $1 WHERE owner = $2 AND id = $3")
        .bind(key.as_str())
        .bind(user_id)
        .bind(change.item)
        .execute(&mut *transaction)
        .await?;
    transaction.commit().await?;
    Ok(())
}
