//! What the last release stored shows as it did there. `scripts/test released` records the cases.

use std::sync::Arc;

use serde_json::Value;

use super::tab::Tab;
use crate::{
    ItemId, ListId,
    order::{Claim, Declared, Grouping, Item, Layout, Nesting},
    store::{MemoryStore, Store},
};

fn read<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    T::deserialize(value).unwrap()
}

#[test]
fn the_same_items_give_the_same_lists_folds_and_sizes() {
    let recorded =
        std::env::var("RELEASED_CASES").map(|path| std::fs::read_to_string(path).unwrap());
    let cases = recorded.as_deref().unwrap_or(include_str!("../../../tests/data/released.jsonl"));
    assert!(cases.lines().count() >= 100);
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let store = MemoryStore::default();
        store.set(&case["text"].to_string()).unwrap();
        let claim = if read(&case["ownsLists"]) { Claim::Owned } else { Claim::Named };
        let items: Vec<(ItemId, ListId, Option<i64>)> = read(&case["items"]);
        let items =
            items.into_iter().map(|(id, list, hint)| Item { id, list, hint, claim }).collect();
        let declared = Declared {
            items,
            lists: read(&case["lists"]),
            nesting: Nesting::NESTED,
            grouping: Grouping::ON,
            ..Declared::default()
        };

        let mut tab = Tab::open(1, &store);
        read::<Option<Layout>>(&case["defaults"])
            .into_iter()
            .for_each(|it| tab.order.set_defaults(it));
        tab.order.declare(&[(1, Arc::new(declared))]).unwrap();
        for (list, wanted) in
            read::<Vec<(ListId, Vec<(ItemId, Option<bool>, bool, Option<u32>)>)>>(&case["shown"])
        {
            let (order, view) = (&tab.order, &tab.order.engine.view);
            // With defaults, that release mixed the rows of a lost list with the others by keys that it did not store.
            let rows = || view.rows_of(&list).into_iter().map(|index| view.row(index));
            if !case["defaults"].is_null()
                && rows().any(|row| row.list != list)
                && rows().any(|row| !row.is_stored)
            {
                continue;
            }
            let row =
                |id: &ItemId| (id.clone(), order.is_open(id), order.is_hidden(id), order.size(id));
            assert_eq!(order.items(&list).map(row).collect::<Vec<_>>(), wanted, "{line}");
        }
    }
}
