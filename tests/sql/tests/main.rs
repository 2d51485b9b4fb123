//! `SqlList` with each version of sqlx, on SQLite and on the PostgreSQL that `scripts/test` starts.
#![allow(clippy::duplicate_mod, reason = "the cases run once for each version")]

mod latency;

#[path = "."]
mod sqlx_0_8 {
    use leptos_sortable::sql;
    use sqlx as driver;

    const VERSION: &str = "v8";

    mod cards;
    mod cases;
    mod soundness;
}

#[path = "."]
mod sqlx_0_9 {
    use leptos_sortable::sql09 as sql;
    use sqlx09 as driver;

    const VERSION: &str = "v9";

    mod cards;
    mod cases;
    mod soundness;
}
