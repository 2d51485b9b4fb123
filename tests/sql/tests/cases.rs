use std::{future::poll_fn, pin::pin, task::Poll};

use super::{cards::Cards, driver, sql::SqlError};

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
            let update = driver::query("UPDATE cards SET lane = 2, rank = $1 WHERE name = $2");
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

#[tokio::test]
async fn a_change_on_a_page_of_the_rows_lands_beside_the_rows_that_were_shown() {
    for mut cards in Cards::on_both("paged").await {
        cards.run("INSERT INTO cards (name, lane, rank) VALUES ('d', 1, '4.0')").await;
        for (change, lanes) in [
            (["b", "a", ""], "1b 1a 1c 1d 2x"),
            (["", "d", "c"], "1b 1a 1d 1c 2x"),
            (["a", "b", "gone"], "1a 1b 1d 1c 2x"),
            (["gone", "c", "b"], "1a 1c 1b 1d 2x"),
            (["d", "a", "x"], "1c 1b 1d 1a 2x"),
        ] {
            cards.apply(cards.lane(1), change).await.unwrap();
            assert_eq!(cards.lanes().await, lanes);
            let keys = cards.texts("SELECT rank FROM cards ORDER BY name").await;
            cards.apply(cards.lane(1), change).await.unwrap();
            assert_eq!(cards.texts("SELECT rank FROM cards ORDER BY name").await, keys);
        }
        for lost in [["gone", "a", "x"], ["gone", "a", ""], ["", "a", "gone"]] {
            assert!(matches!(
                cards.apply(cards.lane(1), lost).await,
                Err(SqlError::UnknownNeighbour)
            ));
        }
        assert!(matches!(
            cards.apply(cards.lane(1), ["a", "x", ""]).await,
            Err(SqlError::UnknownItem)
        ));
    }
}

#[tokio::test]
async fn a_change_takes_a_row_to_another_list_but_not_from_another_owner() {
    for mut cards in Cards::on_both("between").await {
        cards.run("INSERT INTO cards VALUES ('z', 3, 'V', 'bob')").await;
        let to = |cards: &Cards, lane: Option<i64>| {
            cards.all().within("owner", "ann".to_owned()).in_list("lane", lane)
        };
        for (lane, change, lanes) in [
            (Some(1), ["a", "x", ""], "1a 1x 1b 1c 3z"),
            (Some(2), ["", "b", ""], "1a 1x 1c 2b 3z"),
            (Some(2), ["", "c", "b"], "1a 1x 2c 2b 3z"),
            (None, ["", "x", ""], "0x 1a 2c 2b 3z"),
        ] {
            cards.apply(to(&cards, lane), change).await.unwrap();
            assert_eq!(cards.lanes().await, lanes);
        }
        let stolen = cards.apply(to(&cards, Some(1)), ["a", "z", ""]).await;
        assert!(matches!(stolen, Err(SqlError::UnknownItem)));
        cards.run("CREATE UNIQUE INDEX one_in_first ON cards (lane) WHERE lane = 1").await;
        let clash = cards.apply(to(&cards, Some(1)), ["a", "b", ""]).await;
        assert!(matches!(clash, Err(SqlError::Database(_))));
        assert_eq!(cards.lanes().await, "0x 1a 2c 2b 3z");
    }
}

#[tokio::test]
async fn one_call_gives_keys_to_a_whole_table_and_a_second_moves_nothing() {
    for mut cards in Cards::on_both("fill").await {
        let bytes = if cards.is_postgres { r#"COLLATE "C""# } else { "" };
        let table = format!(
            "DROP TABLE cards;
            CREATE TABLE cards (name TEXT PRIMARY KEY, lane BIGINT, position BIGINT, rank TEXT {bytes}, UNIQUE (lane, rank));
            INSERT INTO cards (name, lane, position) VALUES ('a', 1, 10), ('c', 1, 9), ('b', 1, 9), ('x', 2, 2), ('y', 2, 1)"
        );
        cards.run(&table).await;
        cards.all().fill_keys(&cards.pool, "position").await.unwrap();
        assert_eq!(cards.lanes().await, "1b 1c 1a 2y 2x");

        cards.move_in(cards.lane(1), "a", Some("b")).await.unwrap();
        cards.all().fill_keys(&cards.pool, "position").await.unwrap();
        assert_eq!(cards.lanes().await, "1a 1b 1c 2y 2x");
        cards
            .run("INSERT INTO cards VALUES ('d', 1, 0, ''), ('e', 1, 1, NULL), ('z', 1, 0, 'zz.')")
            .await;
        cards.lane(1).fill_keys(&cards.pool, "position DESC").await.unwrap();
        assert_eq!(cards.lanes().await, "1a 1b 1c 1z 1e 1d 2y 2x");
    }
}

#[tokio::test]
async fn a_long_list_is_respaced_in_its_order() {
    for mut cards in Cards::on_both("respace").await {
        let rows = "WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 50000)
            INSERT INTO cards (name, lane, rank) SELECT 'n' || n, 1, 'a long rank ' || (n * 7 % 50000) FROM numbers";
        cards.run(rows).await;
        let before = cards.lanes().await;
        cards.lane(1).respace(&cards.pool).await.unwrap();
        assert!(cards.lanes().await == before);
        assert_eq!(cards.texts("SELECT name FROM cards WHERE length(rank) > 3").await, [""; 0]);
        assert_eq!(cards.texts("SELECT rank FROM cards WHERE lane = 2").await, ["V"]);
    }
}
