use leptos_sortable::{
    ItemId, ListId,
    order::{KeyChange, Order},
};
use proptest::test_runner::{Config, RngSeed};

/// The same cases in every run. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` override both.
pub fn cases(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// An order whose items are the characters of `ids`.
pub fn order_of(ids: &str) -> Order {
    let mut order = Order::seeded(1);
    order.set_items(ids.chars()).unwrap();
    order
}

pub fn ids<'a>(items: impl IntoIterator<Item = &'a ItemId>) -> String {
    items.into_iter().map(ItemId::id).collect()
}

pub fn shown(order: &Order) -> String {
    ids(order.items(ListId::MAIN))
}

pub fn changed(changes: &[KeyChange]) -> String {
    ids(changes.iter().map(|change| &change.item))
}

/// A version 1 document that gives each one-character id a key.
pub fn document(keys: &[(char, &str)]) -> String {
    let items: Vec<_> =
        keys.iter().map(|(id, key)| serde_json::json!({"id": id, "key": key})).collect();
    serde_json::json!({"version": 1, "clock": 1, "items": items}).to_string()
}
