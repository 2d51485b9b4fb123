//! `SqlList` on a typed SQLite pool. The browser tests race it on both databases.
#![cfg(feature = "ssr")]

use leptos_sortable::sql::{SqlError, SqlList};
use sqlx::{Sqlite, SqlitePool, sqlite::SqlitePoolOptions};

/// Lane 1 has `a`, `b` and `c`, whose ranks are no keys. Lane 2 has `x`.
async fn cards() -> SqlitePool {
    let pool =
        SqlitePoolOptions::new().max_connections(1).connect("sqlite::memory:").await.unwrap();
    let schema = "CREATE TABLE cards (name TEXT PRIMARY KEY, lane INTEGER, rank TEXT NOT NULL, UNIQUE (lane, rank));
        INSERT INTO cards VALUES ('a', 1, '1.0'), ('b', 1, '2.0'), ('c', 1, '3.0'), ('x', 2, 'V')";
    sqlx::raw_sql(schema).execute(&pool).await.unwrap();
    pool
}

fn id(name: &str) -> String {
    name.into()
}

fn lane(lane: i64) -> SqlList<Sqlite> {
    SqlList::sqlite("cards").columns("name", "rank").within("lane", lane)
}

async fn lanes(pool: &SqlitePool) -> String {
    let select = sqlx::query_scalar("SELECT lane || name FROM cards ORDER BY lane, rank");
    select.fetch_all(pool).await.map(|cards: Vec<String>| cards.join(" ")).unwrap()
}

#[tokio::test]
async fn ranks_that_are_no_keys_are_replaced_in_their_order() {
    let pool = cards().await;
    lane(1).move_before(&pool, id("a"), Some(id("c"))).await.unwrap();
    assert_eq!(lanes(&pool).await, "1b 1a 1c 2x");
    lane(1).move_before(&pool, id("b"), None).await.unwrap();
    assert_eq!(lanes(&pool).await, "1a 1c 1b 2x");
}

#[tokio::test]
async fn a_new_key_takes_a_row_to_another_list() {
    let pool = cards().await;
    for (name, before) in [("b", Some(id("x"))), ("a", None)] {
        let mut transaction = pool.begin().await.unwrap();
        let key = lane(2).key_before(&mut transaction, before).await.unwrap();
        let update = sqlx::query("UPDATE cards SET lane = 2, rank = $1 WHERE name = $2");
        update.bind(key.as_str()).bind(name).execute(&mut *transaction).await.unwrap();
        transaction.commit().await.unwrap();
    }
    assert_eq!(lanes(&pool).await, "1c 2b 2x 2a");
}

#[tokio::test]
async fn rows_of_another_list_are_unknown() {
    let pool = cards().await;
    assert!(matches!(lane(1).move_before(&pool, id("x"), None).await, Err(SqlError::UnknownItem)));
    let moved = lane(1).move_before(&pool, id("a"), Some(id("x"))).await;
    assert!(matches!(moved, Err(SqlError::UnknownNeighbour)));
    assert_eq!(lanes(&pool).await, "1a 1b 1c 2x");
}

#[tokio::test]
async fn none_is_the_list_of_the_rows_with_null() {
    let pool = cards().await;
    sqlx::query("UPDATE cards SET lane = NULL WHERE lane = 1").execute(&pool).await.unwrap();
    let top = SqlList::sqlite("cards").columns("name", "rank").within("lane", None::<i64>);
    top.move_before(&pool, id("a"), None).await.unwrap();
    assert!(matches!(top.move_before(&pool, id("x"), None).await, Err(SqlError::UnknownItem)));
    sqlx::query("UPDATE cards SET lane = 1 WHERE lane IS NULL").execute(&pool).await.unwrap();
    assert_eq!(lanes(&pool).await, "1b 1c 1a 2x");
}
