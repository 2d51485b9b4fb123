//! A search of a tree, against a model that walks up from each match.

use std::collections::HashSet;

use proptest::{collection::vec, prelude::*, sample::Index};

use crate::{
    ItemId, ListId,
    list::{ItemStatus, Shown},
    testing::cases,
};

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn a_search_shows_its_matches_their_ancestors_and_what_is_under_the_lowest(
        nodes in vec((any::<Option<Index>>(), proptest::option::weighted(0.4, any::<bool>())), 1..25),
    ) {
        let parent = |node: usize| nodes[node].0.filter(|_| node > 0).map(|it| it.index(node));
        let children = |of| (0..nodes.len()).filter(|&it| parent(it) == of).map(ItemId::new).collect();
        let branches = (0..nodes.len()).map(|node| (ListId::under(&node), children(Some(node))));
        let lists = branches.chain([(ListId::MAIN, children(None))]).collect();
        let mut shown = Shown::new(lists, &|_| ItemStatus::Free);
        let mut wanted: Vec<_> = shown.outline(&|_| true).into_iter().cloned().collect();

        let answer = |item: &ItemId| nodes[item.id().parse::<usize>().unwrap()].1;
        shown.narrow(&answer);
        let is_searching = nodes.iter().any(|(_, answer)| answer.is_some());
        let matches = (0..nodes.len()).filter(|&node| nodes[node].1 == Some(true));
        let upwards = |node| std::iter::successors(Some(node), |&node| parent(node));
        let above: HashSet<_> = matches.clone().flat_map(|node| upwards(node).skip(1)).collect();
        let is_lowest_match = |node: usize| nodes[node].1 == Some(true) && !above.contains(&node);
        let below = (0..nodes.len()).filter(|&node| upwards(node).any(is_lowest_match));
        let kept: HashSet<_> = matches.flat_map(upwards).chain(below).map(ItemId::new).collect();
        wanted.retain(|item| !is_searching || kept.contains(item));
        prop_assert_eq!(shown.matches().is_some(), is_searching);
        prop_assert_eq!(shown.outline(&|_| true), wanted.iter().collect::<Vec<_>>());
        prop_assert!(wanted.iter().all(|item| shown.is_match(item) == (answer(item) == Some(true))));
    }
}
