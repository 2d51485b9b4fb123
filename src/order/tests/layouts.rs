//! Applying a layout, and resetting, after any history of two tabs.

use proptest::{collection::vec, option, prelude::*};

use super::operations::{Operation, layout, operation};
use crate::{
    order::{Item, Layout, Order, Source, StoredOrder, record::StateField},
    store::MemoryStore,
    testing::cases,
};

type History = (bool, Option<Layout>, Vec<(usize, Operation)>);

/// Whether the order saves itself, its defaults if so, and what the two tabs do. No item is evicted or renamed.
fn history() -> impl Strategy<Value = History> {
    let operation = operation().prop_filter("drops entries", |it| {
        !matches!(it, Operation::SetAbsentLimit(_) | Operation::Rename(..))
    });
    (any::<bool>(), option::of(layout()), vec((0..2usize, operation), 0..40))
}

/// The tabs after their history, with all of it saved and read.
fn play((is_autosaved, defaults, operations): History, store: &MemoryStore) -> [Order; 2] {
    let mut tabs = [1, 2].map(if is_autosaved { Order::autosaved } else { Order::seeded });
    for tab in &mut tabs {
        defaults
            .iter()
            .filter(|_| is_autosaved)
            .for_each(|defaults| tab.set_defaults(defaults.clone()));
        tab.set_nesting(crate::order::Nesting::NESTED);
        tab.merge_stored(&StoredOrder::default(), Source::Store);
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
    let has_list = |(list, ids): (_, Vec<_>)| {
        whole.lists().iter().any(|(other, all)| *other == list && all.starts_with(&ids))
    };
    let has_state = |id| {
        StateField::ALL.into_iter().all(|field| {
            let wanted = part.state(id, field);
            whole.state(id, field) == wanted
                || (wanted.is_empty() && part.place(id).is_none())
                || (wanted.is_empty() && !matches!(field, StateField::Hidden))
        })
    };
    part.lists().into_iter().all(has_list) && part.items().into_iter().all(has_state)
}

/// Each list of `whole`, without the items that `part` lists.
fn others(whole: &Layout, part: &Layout) -> Layout {
    whole.lists().into_iter().fold(Layout::new(), |others, (list, ids)| {
        others.list(list, ids.into_iter().filter(|id| part.place(id).is_none()).cloned())
    })
}

proptest! {
    #![proptest_config(cases(600))]

    #[test]
    fn an_applied_layout_holds_in_both_tabs_and_one_undo_takes_it_back(history in history(), wanted in layout()) {
        let store = MemoryStore::default();
        let [mut tab, mut other] = play(history, &store);
        tab.set_history_limit(10);
        // A tab whose app has an item in another list follows its app.
        let inputs = &tab.engine.inputs;
        let item = |index| {
            let declared = inputs.items.get(index).unwrap();
            Item { id: inputs.ids[index].clone(), hint: declared.hint, list: declared.list.clone(), claim: declared.claim }
        };
        other.set_items(inputs.items.present().map(item)).unwrap();
        let before = tab.layout();
        tab.apply(&wanted).unwrap();
        let after = tab.layout();
        prop_assert!(agrees(&after, &wanted), "{}", after.to_json());
        prop_assert_eq!(others(&after, &wanted), others(&before, &wanted));

        tab.save(&store).unwrap();
        other.reload(&store).unwrap();
        // The other tab may have items of its own to place.
        let theirs = other.layout();
        let named_only = theirs.lists().into_iter().fold(Layout::new(), |named, (list, ids)| {
            named.list(list, ids.into_iter().filter(|id| wanted.place(id).is_some()).cloned())
        });
        prop_assert_eq!(named_only, others(&wanted, &Layout::new()));
        let is_hidden_alike = |id| wanted.state(id, StateField::Hidden).is_empty() || other.is_hidden(id);
        prop_assert!(wanted.items().into_iter().all(is_hidden_alike));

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
