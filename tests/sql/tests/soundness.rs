//! What `SqlList` refuses, and calls that race on connections of their own.

use super::{
    cards::{Cards, change, fixed},
    driver::{self, Any, AnyPool, Executor},
    sql::{SqlError, SqlList},
};

/// Returns once a call waits for a lock. SQLite cannot tell, and has one writer whatever the timing.
async fn until_one_waits(cards: &mut Cards) {
    let waiting = "SELECT 'waits' FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";
    let start = std::time::Instant::now();
    while cards.is_postgres && cards.texts(waiting).await.is_empty() {
        assert!(start.elapsed().as_secs() < 60, "no call waits");
    }
}

#[tokio::test]
async fn a_column_that_does_not_sort_by_bytes_is_refused_with_the_cure() {
    for mut cards in Cards::on_both("collation").await {
        let declarations: &[_] = match cards.is_postgres {
            true => &[
                (r#"TEXT COLLATE "en-US-x-icu""#, "en-US-x-icu"),
                ("TEXT", "default"),
                (r#"VARCHAR(100) COLLATE "sv-x-icu""#, "sv-x-icu"),
            ],
            false => &[("TEXT COLLATE NOCASE", "NOCASE")],
        };
        for (declaration, name) in declarations {
            let table = format!(
                "DROP TABLE cards; CREATE TABLE cards (name TEXT, lane BIGINT, rank {declaration});
                INSERT INTO cards VALUES ('a', 1, 'F'), ('b', 1, 'V'), ('c', 1, 'k')"
            );
            cards.run(&table).await;
            let pool = cards.second_pool().await;
            let mut errors = vec![
                cards.lane(1).move_before(&pool, "a".to_owned(), None).await.unwrap_err(),
                cards.lane(1).apply(&pool, &change(["a", "c", "b"], "")).await.unwrap_err(),
                cards.all().fill_keys(&pool, "name").await.unwrap_err(),
                cards.all().respace(&pool).await.unwrap_err(),
            ];
            let mut transaction = pool.begin().await.unwrap();
            errors.extend(cards.lane(2).key_before(&mut transaction, None::<String>).await.err());
            transaction.commit().await.unwrap();
            assert_eq!(errors.len(), 5);
            for error in &errors {
                assert!(
                    matches!(error, SqlError::Collation(text) if text.contains(name)),
                    "{error}"
                );
            }
            // PostgreSQL would refuse the last table's prepared statement.
            let ranks = format!("SELECT rank FROM cards ORDER BY name /* {name} */");
            assert_eq!(cards.texts(&ranks).await, ["F", "V", "k"]);
            if let Some((_, cure)) = errors[0].to_string().split_once("run ") {
                cards.run(cure).await;
                let pool = cards.second_pool().await;
                cards.lane(1).move_before(&pool, "a".to_owned(), None).await.unwrap();
                assert_eq!(
                    cards.texts("SELECT name FROM cards ORDER BY rank").await,
                    ["b", "c", "a"]
                );
            }
        }
    }
}

#[tokio::test]
async fn rows_that_share_an_id_are_refused_until_within_parts_them() {
    for mut cards in Cards::on_both("same_ids").await {
        let bytes = if cards.is_postgres { r#"COLLATE "C""# } else { "" };
        let table = format!(
            "DROP TABLE cards; CREATE TABLE cards (name TEXT, lane BIGINT, rank TEXT {bytes});
            INSERT INTO cards VALUES ('a', 1, 'F'), ('b', 1, 'V'), ('b', 2, 'F'), ('a', 2, '')"
        );
        cards.run(&table).await;
        for refused in [
            cards.all().fill_keys(&cards.pool, "name").await,
            cards.all().respace(&cards.pool).await,
            cards.move_in(cards.all(), "a", None).await,
            cards.apply(cards.all(), ["", "gone", "b"]).await,
        ] {
            assert!(matches!(refused, Err(SqlError::DuplicateId)), "{refused:?}");
        }
        cards.lane(2).fill_keys(&cards.pool, "name").await.unwrap();
        assert_eq!(cards.lanes().await, "1a 1b 2b 2a");
    }
}

#[tokio::test]
async fn a_list_may_be_a_postgres_enum() {
    let [_, mut cards] = Cards::on_both("enums").await;
    cards
        .run(
            r#"CREATE TYPE "Status" AS ENUM ('open', 'done');
            ALTER TABLE cards ADD COLUMN status "Status" DEFAULT 'open'"#,
        )
        .await;
    let done = cards.all().within("lane", 1i64).in_list("status", "done".to_owned());
    cards.apply(done.clone(), ["", "a", ""]).await.unwrap();
    cards.apply(done, ["", "c", "a"]).await.unwrap();
    cards.move_in(cards.all().within("status", "open".to_owned()), "x", Some("b")).await.unwrap();
    let all = "SELECT concat(status, ' ', name) FROM cards ORDER BY status, rank";
    assert_eq!(cards.texts(all).await, ["open x", "open b", "done c", "done a"]);
    let unknown =
        cards.apply(cards.all().in_list("status", "lost".to_owned()), ["", "a", ""]).await;
    assert!(unknown.unwrap_err().to_string().contains("lost"));
}

/// Ann's `a`, `b` and `c` are at the top, and so is Bob's `x`.
async fn trees(test: &str) -> [Cards; 2] {
    let all = Cards::on_both(test).await;
    for cards in &all {
        let tree =
            "ALTER TABLE cards ADD COLUMN parent TEXT; ALTER TABLE cards ADD COLUMN section TEXT;
            UPDATE cards SET lane = NULL; UPDATE cards SET owner = 'bob' WHERE name = 'x'";
        cards.run(tree).await;
    }
    all
}

fn under(cards: &Cards, parent: &str) -> SqlList<Any> {
    let parent = Some(parent.to_owned()).filter(|parent| !parent.is_empty());
    cards
        .all()
        .within("owner", "ann".to_owned())
        .in_list("parent", parent)
        .in_list("lane", None::<i64>)
        // A second column of the ids' type, whose value is an id too.
        .in_list("section", "c".to_owned())
}

fn spawn_move(
    cards: &Cards,
    pool: &AnyPool,
    item: &str,
    parent: &str,
) -> tokio::task::JoinHandle<Result<(), SqlError>> {
    let (list, pool, change) = (under(cards, parent), pool.clone(), change(["", item, ""], parent));
    tokio::spawn(async move { list.apply(&pool, &change).await })
}

async fn children(cards: &mut Cards) -> String {
    let sql = "SELECT parent || '/' || name FROM cards WHERE parent IS NOT NULL ORDER BY name";
    cards.texts(sql).await.join(" ")
}

#[tokio::test]
async fn a_row_goes_neither_under_itself_nor_under_a_row_that_is_not_there() {
    for mut cards in trees("cycle").await {
        for (item, parent, expected) in [
            ("b", "a", "Ok(())"),
            ("c", "b", "Ok(())"),
            ("a", "a", "Err(Cycle)"),
            ("a", "b", "Err(Cycle)"),
            ("a", "c", "Err(Cycle)"),
            ("a", "x", "Err(UnknownParent)"),
            ("a", "gone", "Err(UnknownParent)"),
            ("c", "", "Ok(())"),
            ("a", "c", "Ok(())"),
        ] {
            let result = spawn_move(&cards, &cards.pool, item, parent).await.unwrap();
            assert_eq!(format!("{result:?}"), expected, "{item} under {parent}");
        }
        assert_eq!(children(&mut cards).await, "c/a a/b");
    }
}

#[tokio::test]
async fn of_two_moves_that_would_make_a_cycle_the_later_is_refused() {
    for mut cards in trees("cycle_race").await {
        let mut first = cards.pool.begin().await.unwrap();
        under(&cards, "b").apply_in(&mut first, &change(["", "a", ""], "b")).await.unwrap();
        let second = spawn_move(&cards, &cards.second_pool().await, "b", "a");
        until_one_waits(&mut cards).await;
        first.commit().await.unwrap();
        assert!(matches!(second.await.unwrap(), Err(SqlError::Cycle)));
        assert_eq!(children(&mut cards).await, "b/a");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn three_requests_at_once_never_close_a_ring_even_at_a_stricter_default() {
    for mut cards in trees("ring").await {
        if cards.is_postgres {
            let name = cards.texts("SELECT current_database()::text").await.remove(0);
            cards
                .run(&format!(
                    "ALTER DATABASE {name} SET default_transaction_isolation = 'repeatable read'"
                ))
                .await;
        }
        let pool = cards.second_pool().await;
        for _ in 0..20 {
            cards.run("UPDATE cards SET parent = NULL").await;
            let moves = [("a", "b"), ("b", "c"), ("c", "a")]
                .map(|(item, parent)| spawn_move(&cards, &pool, item, parent));
            let mut results = Vec::new();
            for result in moves {
                results.push(format!("{:?}", result.await.unwrap()));
            }
            results.sort();
            assert_eq!(results, ["Err(Cycle)", "Ok(())", "Ok(())"]);
        }
    }
}

#[tokio::test]
async fn a_move_in_the_apps_transaction_stands_or_falls_with_it() {
    for mut cards in Cards::on_both("joined").await {
        for (commits, lanes) in [(false, "1a 1b 1c 2x"), (true, "1c 1b 2a 2x")] {
            let mut transaction = cards.pool.begin().await.unwrap();
            let second = cards.all().in_list("lane", 2i64);
            second.apply_in(&mut transaction, &change(["", "a", "x"], "")).await.unwrap();
            cards.lane(1).move_before_in(&mut transaction, "b".to_owned(), None).await.unwrap();
            let count = driver::query_scalar("SELECT count(*) FROM cards WHERE lane = 2");
            assert_eq!(count.fetch_one(&mut *transaction).await.ok(), Some(2i64));
            if commits { transaction.commit().await } else { transaction.rollback().await }
                .unwrap();
            assert_eq!(cards.lanes().await, lanes);
        }
    }
}

#[tokio::test]
async fn a_transaction_that_would_miss_other_moves_is_refused() {
    let [_, cards] = Cards::on_both("isolation").await;
    for level in ["repeatable read", "serializable"] {
        let mut transaction = cards.pool.begin().await.unwrap();
        transaction
            .execute(fixed(&format!("SET TRANSACTION ISOLATION LEVEL {level}")))
            .await
            .unwrap();
        let moved = cards.lane(1).move_before_in(&mut transaction, "a".to_owned(), None).await;
        assert!(matches!(moved, Err(SqlError::Isolation(found)) if found == level));
    }
}

#[tokio::test]
async fn a_call_on_wider_rows_waits_for_a_move_in_one_of_their_lists() {
    for mut cards in Cards::on_both("wider").await {
        let (ann, pool) = (|| "ann".to_owned(), cards.second_pool().await);
        let wider_lists = [
            cards.all(),
            cards.lane(1),
            cards.all().within("owner", ann()),
            cards.all().within("owner", ann()).within("lane", 1i64),
        ];
        for wider in wider_lists {
            // The last key is no key, so filling the missing one has to re-space.
            let table = format!(
                "DELETE FROM cards; INSERT INTO cards (name, lane, rank) VALUES {}",
                "('a', 1, 'F'), ('b', 1, 'V'), ('c', 1, 'k'), ('d', 1, 'z.'), ('e', 1, '')"
            );
            cards.run(&table).await;
            let mut transaction = cards.pool.begin().await.unwrap();
            let list = cards.lane(1).within("owner", ann());
            list.move_before_in(&mut transaction, "a".to_owned(), Some("c".into())).await.unwrap();
            let pool = pool.clone();
            let fill = tokio::spawn(async move { wider.fill_keys(&pool, "name").await });
            until_one_waits(&mut cards).await;
            transaction.commit().await.unwrap();
            fill.await.unwrap().unwrap();
            assert_eq!(cards.lanes().await, "1b 1a 1c 1d 1e");
        }
    }
}

#[tokio::test]
async fn a_move_waits_for_the_whole_table_but_not_for_another_list() {
    let [_, mut cards] = Cards::on_both("narrower").await;
    let pool = cards.second_pool().await;
    let mut transaction = cards.pool.begin().await.unwrap();
    cards.lane(2).key_before(&mut transaction, None::<String>).await.unwrap();
    cards.lane(1).move_before(&pool, "a".to_owned(), None).await.unwrap();

    cards.all().key_before(&mut transaction, None::<String>).await.unwrap();
    let list = cards.lane(1);
    let moved = tokio::spawn(async move { list.move_before(&pool, "b".to_owned(), None).await });
    until_one_waits(&mut cards).await;
    transaction.commit().await.unwrap();
    moved.await.unwrap().unwrap();
    assert_eq!(cards.lanes().await, "1c 1a 1b 2x");
}
