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
    Ok(tasks.apply(&pool(), &change).await?)
}

async fn order_in_sql(pool: PgPool, user_id: i64, change: Change<i64>) -> Result<(), SqlError> {
    let tasks = SqlList::postgres("tasks").within("owner", user_id);
    tasks.apply(&pool, &change).await?;

    // On a board or in a tree, name the list that the row goes to.
    let cards = SqlList::postgres("cards").within("owner", user_id);
    cards.in_list("status", change.to_list.name().to_owned()).apply(&pool, &change).await?;
    SqlList::postgres("pages").in_list("parent", change.parent).apply(&pool, &change).await?;

    // A move can join your own transaction, and a new row gets its key in one.
    let mut transaction = pool.begin().await?;
    tasks.apply_in(&mut transaction, &change).await?;
    let key = tasks.key_before(&mut transaction, None::<i64>).await?;
    let insert = sqlx::query("INSERT INTO tasks (owner, key) VALUES ($1, $2)");
    insert.bind(user_id).bind(key.as_str()).execute(&mut *transaction).await?;
    transaction.commit().await?;
    Ok(())
}

async fn existing_table(pool: PgPool) -> Result<(), SqlError> {
    let add = r#"ALTER TABLE tasks ADD COLUMN IF NOT EXISTS key TEXT COLLATE "C""#;
    sqlx::query(add).execute(&pool).await?;
    SqlList::postgres("tasks").fill_keys(&pool, "position").await?;
    Ok(())
}
