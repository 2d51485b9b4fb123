//! `SqlList` on SQLite, and on the PostgreSQL that `scripts/test` starts. The browser tests race it.
#![cfg(feature = "ssr")]

use std::{
    future::poll_fn,
    io::{self, Read, Write},
    net::{Shutdown, TcpListener, TcpStream},
    pin::pin,
    task::Poll,
    thread,
    time::Duration,
};

use leptos_sortable::sql::{SqlError, SqlList};
use sqlx::{Any, AnyConnection, AnyPool, Connection, Executor, any::AnyPoolOptions};

/// A table in which lane 1 has `a`, `b` and `c`, whose ranks are no keys, and lane 2 has `x`.
struct Cards {
    /// It has one connection, so each call gets the one that the last has left.
    pool: AnyPool,
    /// Sees only what has been committed.
    observer: AnyConnection,
    is_postgres: bool,
}

impl Cards {
    /// The table in a new database of each kind.
    async fn on_both(test: &str) -> [Self; 2] {
        sqlx::any::install_default_drivers();
        let server = std::env::var("SORTABLE_POSTGRES").expect("run this through scripts/test");
        let mut admin = AnyConnection::connect(&server).await.unwrap();
        admin.execute(&*format!("DROP DATABASE IF EXISTS {test}")).await.unwrap();
        admin.execute(&*format!("CREATE DATABASE {test}")).await.unwrap();
        let file = format!("{}/{test}.db", env!("CARGO_TARGET_TMPDIR"));
        _ = std::fs::remove_file(&file);
        [
            Self::open(&format!("sqlite://{file}?mode=rwc")).await,
            Self::open(&format!("{}/{test}", with_latency(&server))).await,
        ]
    }

    async fn open(url: &str) -> Self {
        let is_postgres = url.starts_with("postgres");
        let pool = AnyPoolOptions::new().max_connections(1).connect(url).await.unwrap();
        let bytes = if is_postgres { r#"COLLATE "C""# } else { "" };
        let schema = format!(
            "CREATE TABLE cards (name TEXT PRIMARY KEY, lane BIGINT, rank TEXT {bytes} NOT NULL,
                owner TEXT DEFAULT 'ann', UNIQUE (lane, rank));
            INSERT INTO cards (name, lane, rank) VALUES ('a', 1, '1.0'), ('b', 1, '2.0'), ('c', 1, '3.0'), ('x', 2, 'V')"
        );
        pool.execute(&*schema).await.unwrap();
        Self { pool, observer: AnyConnection::connect(url).await.unwrap(), is_postgres }
    }

    fn all(&self) -> SqlList<Any> {
        let list = if self.is_postgres { SqlList::postgres } else { SqlList::sqlite };
        list("cards").columns("name", "rank")
    }

    fn lane(&self, lane: impl Into<Option<i64>>) -> SqlList<Any> {
        self.all().within("lane", lane.into())
    }

    async fn move_in(
        &self,
        list: SqlList<Any>,
        item: &str,
        before: Option<&str>,
    ) -> Result<(), SqlError> {
        list.move_before(&self.pool, item.to_owned(), before.map(String::from)).await
    }

    async fn run(&self, sql: &str) {
        self.pool.execute(sql).await.unwrap();
    }

    /// Each card after its lane, with 0 for `NULL`.
    async fn lanes(&mut self) -> String {
        let select = sqlx::query_scalar(
            "SELECT coalesce(lane, 0) || name FROM cards ORDER BY coalesce(lane, 0), rank, name",
        );
        select
            .fetch_all(&mut self.observer)
            .await
            .map(|cards: Vec<String>| cards.join(" "))
            .unwrap()
    }
}

/// The URL of a proxy that delays the server's answers. Otherwise one may come before the driver has
/// had to wait for it, and the move could not be cancelled there.
fn with_latency(url: &str) -> String {
    let (user, server) = url.split_once('@').unwrap();
    let (listener, server) = (TcpListener::bind("127.0.0.1:0").unwrap(), server.to_owned());
    let url = format!("{user}@{}", listener.local_addr().unwrap());
    thread::spawn(move || {
        for client in listener.incoming().flatten() {
            let server = TcpStream::connect(&server).unwrap();
            let ends = (client.try_clone().unwrap(), server.try_clone().unwrap());
            thread::spawn(move || forward(ends.0, ends.1, Duration::ZERO));
            thread::spawn(move || forward(server, client, Duration::from_millis(1)));
        }
    });
    url
}

fn forward(mut from: TcpStream, mut to: TcpStream, delay: Duration) -> io::Result<()> {
    to.set_nodelay(true)?;
    let mut buffer = [0; 8192];
    while let Ok(length @ 1..) = from.read(&mut buffer) {
        thread::sleep(delay);
        to.write_all(&buffer[..length])?;
    }
    to.shutdown(Shutdown::Both)
}

#[tokio::test]
async fn ranks_that_are_no_keys_are_replaced_in_their_order() {
    for mut cards in Cards::on_both("no_keys").await {
        cards.move_in(cards.lane(1), "a", Some("c")).await.unwrap();
        assert_eq!(cards.lanes().await, "1b 1a 1c 2x");
        cards.move_in(cards.lane(1), "b", None).await.unwrap();
        assert_eq!(cards.lanes().await, "1a 1c 1b 2x");
    }
}

#[tokio::test]
async fn a_new_key_takes_a_row_to_another_list() {
    for mut cards in Cards::on_both("another_list").await {
        for (name, before) in [("b", Some("x".to_owned())), ("a", None)] {
            let mut transaction = cards.pool.begin().await.unwrap();
            let key = cards.lane(2).key_before(&mut transaction, before).await.unwrap();
            let update = sqlx::query("UPDATE cards SET lane = 2, rank = $1 WHERE name = $2");
            update.bind(key.as_str()).bind(name).execute(&mut *transaction).await.unwrap();
            transaction.commit().await.unwrap();
        }
        assert_eq!(cards.lanes().await, "1c 2b 2x 2a");
    }
}

#[tokio::test]
async fn rows_of_another_list_are_unknown() {
    for mut cards in Cards::on_both("unknown").await {
        let moved = cards.move_in(cards.lane(1), "x", None).await;
        assert!(matches!(moved, Err(SqlError::UnknownItem)));
        let moved = cards.move_in(cards.lane(1), "a", Some("x")).await;
        assert!(matches!(moved, Err(SqlError::UnknownNeighbour)));
        assert_eq!(cards.lanes().await, "1a 1b 1c 2x");
    }
}

#[tokio::test]
async fn none_is_the_list_of_the_rows_with_null_where_equal_keys_are_respaced() {
    let moves = [
        ("a", None, "0b 0c 0a 2x"),
        ("c", Some("b"), "0a 0c 0b 2x"),
        ("a", Some("c"), "0b 0a 0c 2x"),
        ("b", Some("a"), "0b 0a 0c 2x"),
    ];
    let ranks = [
        "'V'",
        "CASE name WHEN 'c' THEN 'k' ELSE 'V' END",
        "CASE name WHEN 'a' THEN 'F' ELSE 'V' END",
    ];
    for mut cards in Cards::on_both("null_lane").await {
        for (rank, (item, before, lanes)) in
            ranks.iter().flat_map(|rank| moves.map(|it| (rank, it)))
        {
            cards
                .run(&format!("UPDATE cards SET lane = NULL, rank = {rank} WHERE name <> 'x'"))
                .await;
            cards.move_in(cards.lane(None), item, before).await.unwrap();
            assert_eq!(cards.lanes().await, lanes, "{item} before {before:?}, with {rank}");
        }
        let moved = cards.move_in(cards.lane(None), "x", None).await;
        assert!(matches!(moved, Err(SqlError::UnknownItem)));
    }
}

#[tokio::test]
async fn lists_whose_scopes_differ_in_type_share_a_connection() {
    for mut cards in Cards::on_both("scope_types").await {
        cards.move_in(cards.lane(1), "a", None).await.unwrap();
        cards.move_in(cards.all().within("owner", "ann".to_owned()), "b", None).await.unwrap();
        assert_eq!(cards.lanes().await, "1c 1a 1b 2x");
    }
}

/// Drops the future when it has to wait for the given time. Returns whether it finished before that.
async fn cancel_at(wait: usize, future: impl Future) -> bool {
    let (mut future, mut waits) = (pin!(future), 0..wait);
    poll_fn(|context| match future.as_mut().poll(context) {
        Poll::Ready(_) => Poll::Ready(true),
        Poll::Pending if waits.next().is_none() => Poll::Ready(false),
        Poll::Pending => Poll::Pending,
    })
    .await
}

#[tokio::test]
async fn a_move_that_is_cancelled_at_any_await_is_whole_or_absent_and_leaves_the_pool_clean() {
    for mut cards in Cards::on_both("cancelled").await {
        for wait in 0.. {
            // With ranks that are no keys, the move also re-spaces.
            cards.run("UPDATE cards SET rank = name || '.', lane = 1").await;
            let has_finished = cancel_at(wait, cards.move_in(cards.lane(1), "a", Some("c"))).await;
            cards.run("UPDATE cards SET lane = 2 WHERE name = 'x'").await;
            let lanes = cards.lanes().await;
            assert!(
                lanes == "1b 1a 1c 2x" || (lanes == "1a 1b 1c 2x" && !has_finished),
                "{wait}: {lanes}"
            );
            if has_finished {
                assert!(wait > 0);
                break;
            }
        }
    }
}
