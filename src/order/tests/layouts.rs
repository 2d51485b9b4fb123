//! Applying a layout, and resetting, after any history of two tabs.

use proptest::{collection::vec, option, prelude::*};

use super::operations::{Operation, layout, operation};
use crate::{
    order::{Layout, Order, crdt::StateField},
    store::MemoryStore,
    testing::cases,
};

type History = (Option<Layout>, Vec<(usize, Operation)>);

/// Defaults, if any, and what the two tabs do. No item is evicted or renamed.
fn history() -> impl Strategy<Value = History> {
    let operation = operation().prop_filter("drops entries", |it| {
        !matches!(it, Operation::SetAbsentLimit(_) | Operation::Rename(..))
    });
    (option::of(layout()), vec((0..2usize, operation), 0..40))
}

/// The tabs after their history, with all of it saved and read.
fn play((_defaults, operations): History, store: &MemoryStore) -> [Order; 2] {
    let mut tabs = [1, 2].map(Order::seeded);
    for tab in &mut tabs {
        #[cfg(feature = "components")]
        _defaults.iter().for_each(|defaults| tab.set_defaults(defaults.clone()));
        tab.reload(store).unwrap();
    }
    for (tab, operation) in operations {
        let other_tab = tabs[1 - tab].stored_text().unwrap();
        operation.apply(&mut tabs[tab], store, &other_tab);
    }
    for tab in [0, 1, 0] {
        tabs[tab].save(store).unwrap();
    }
    tabs
}

/// Whether `whole` has all that `part` names, with the items of each list first in it.
fn agrees(whole: &Layout, part: &Layout) -> bool {
    let has_list =
        |(list, ids)| whole.lists().any(|(other, all)| other == list && all.starts_with(ids));
    let has_state = |id| {
        StateField::ALL.into_iter().all(|field| {
            let wanted = part.state(id, field);
            whole.state(id, field) == wanted
                || (wanted.is_empty() && !part.is_listed(id))
                || (wanted.is_empty() && !matches!(field, StateField::Hidden))
        })
    };
    part.lists().all(has_list) && part.items().all(has_state)
}

/// Each list of `whole`, without the items that `part` lists.
fn others(whole: &Layout, part: &Layout) -> Layout {
    whole.lists().fold(Layout::new(), |others, (list, ids)| {
        others.list(list, ids.iter().filter(|id| !part.is_listed(id)).cloned())
    })
}

proptest! {
    #![proptest_config(cases(600))]

    #[test]
    fn an_applied_layout_holds_in_both_tabs_and_one_undo_takes_it_back(history in history(), wanted in layout()) {
        let store = MemoryStore::default();
        let [mut tab, mut other] = play(history, &store);
        tab.set_history_limit(10);
        let before = tab.layout();
        tab.apply(&wanted).unwrap();
        let after = tab.layout();
        prop_assert!(agrees(&after, &wanted), "{}", after.to_json());
        prop_assert_eq!(others(&after, &wanted), others(&before, &wanted));

        tab.save(&store).unwrap();
        other.reload(&store).unwrap();
        // The other tab may have items of its own to place.
        let theirs = other.layout();
        let named_only = theirs.lists().fold(Layout::new(), |named, (list, ids)| {
            named.list(list, ids.iter().filter(|id| wanted.is_listed(id)).cloned())
        });
        prop_assert_eq!(named_only, others(&wanted, &Layout::new()));
        let is_hidden_alike = |id| wanted.state(id, StateField::Hidden).is_empty() || other.is_hidden(id);
        prop_assert!(wanted.items().all(is_hidden_alike));

        tab.undo();
        prop_assert_eq!(others(&tab.layout(), &Layout::new()), others(&before, &Layout::new()));
        prop_assert!(agrees(&tab.layout(), &before) && !tab.can_undo());
        tab.redo();
        prop_assert!(agrees(&tab.layout(), &wanted));
    }

    #[test]
    fn a_reset_leaves_nothing_arranged_and_one_undo_takes_it_back(history in history()) {
        let [mut tab, _] = play(history, &MemoryStore::default());
        tab.set_history_limit(10);
        let before = tab.layout();
        tab.reset_all();
        prop_assert!(!tab.is_arranged(), "{}", tab.to_json());
        tab.undo();
        prop_assert_eq!(tab.layout(), before);
    }

    #[test]
    fn a_layout_goes_through_json(layout in layout()) {
        prop_assert_eq!(Layout::from_json(&layout.to_json()), Ok(layout));
    }
}
