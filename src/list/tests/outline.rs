//! The window of a virtual tree, against rendering it.

use proptest::{collection::vec, prelude::*, sample::Index};

use crate::{
    ItemId, ListId,
    list::{ItemStatus, Outline, Shown, TreeWindow},
    testing::cases,
};

fn render(shown: &Shown, window: &TreeWindow, list: &ListId, rows: &mut Vec<ItemId>) {
    let (run, extra) = window.lists.get(list).cloned().unwrap_or_default();
    let mut indices: Vec<_> = run.chain(extra).collect();
    indices.sort_unstable();
    for index in indices {
        rows.push(shown.items_of(list)[index].clone());
        render(shown, window, &ListId::under(&shown.items_of(list)[index]), rows);
    }
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn a_tree_renders_its_window_the_kept_row_and_their_ancestors(
        nodes in vec((any::<Option<Index>>(), proptest::bool::weighted(0.85)), 1..40),
        (start, len, kept) in (any::<Index>(), 0..8usize, any::<Option<Index>>()),
    ) {
        let parent = |node: usize| nodes[node].0.filter(|_| node > 0).map(|it| it.index(node));
        let children = |of| (0..nodes.len()).filter(|&it| parent(it) == of).map(ItemId::new).collect();
        let branches = (0..nodes.len()).map(|node| (ListId::under(&node), children(Some(node))));
        let shown = Shown::new(branches.chain([(ListId::MAIN, children(None))]).collect(), &|_| ItemStatus::Free);
        let outline = Outline::new(&shown, &|item| nodes[item.id().parse::<usize>().unwrap()].1);
        let (all, start) = (&outline.items, start.index(outline.items.len()));
        let (rows, kept) = (start..all.len().min(start + len), kept.map(|it| it.index(all.len())));
        let window = outline.window(rows.clone(), kept);

        let mut rendered = Vec::new();
        render(&shown, &window, &ListId::MAIN, &mut rendered);
        let needs = |at: usize, other: usize| other == at || shown.ancestors(&all[other]).contains(&all[at]);
        let wanted: Vec<_> = (0..all.len()).filter(|&at| rows.clone().chain(kept).any(|it| needs(at, it))).collect();
        prop_assert_eq!(rendered, wanted.iter().map(|&at| all[at].clone()).collect::<Vec<_>>());
        let mut counted: Vec<_> = window.outside.iter().copied().chain(rows).collect();
        counted.sort_unstable();
        prop_assert_eq!(counted, wanted);
        prop_assert_eq!(outline.nearest(&shown.find(&all[start]).unwrap()), Some(start));
    }
}
