//! Clicks and keys on a selection, against a model that keeps two sets.

use std::collections::BTreeSet;

use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    ItemId, ListId,
    list::{ItemStatus, Select, SelectedItems, Selection, Shown},
    testing::cases,
};

#[derive(Default)]
struct Model {
    picked: BTreeSet<usize>,
    range: BTreeSet<usize>,
    anchor: Option<usize>,
}

impl Model {
    fn act(&mut self, action: &Select, row: usize, rows: &[usize]) {
        match action {
            Select::Anchor => *self = Self { anchor: Some(row), ..Self::default() },
            Select::Toggle => {
                self.picked = &(&self.picked | &std::mem::take(&mut self.range)) ^ &[row].into();
                self.anchor = Some(row);
            }
            Select::Extend => {
                let anchor =
                    *self.anchor.insert(self.anchor.filter(|it| rows.contains(it)).unwrap_or(row));
                let is_between = |it: &usize| (anchor.min(row)..=anchor.max(row)).contains(it);
                self.range = rows.iter().copied().filter(is_between).collect();
            }
            Select::All => {
                (self.picked, self.range) = (BTreeSet::new(), rows.iter().copied().collect());
                self.anchor.get_or_insert(row);
            }
        }
    }
}

proptest! {
    #![proptest_config(cases(500))]

    /// Rows 0 to 5 are in one list, and 6 to 11 in another, which may be out of sight.
    #[test]
    fn a_selection_has_what_the_user_has_picked_and_can_reach(
        steps in vec((
            select(vec![Select::Anchor, Select::Toggle, Select::Toggle, Select::Extend, Select::Extend, Select::All]),
            any::<proptest::sample::Index>(),
            vec(1..12usize, 0..2),
            proptest::bool::weighted(0.9),
        ), 1..14),
    ) {
        let (mut selection, mut model) = (SelectedItems::default(), Model::default());
        for (action, row, filtered, is_second_in_sight) in steps {
            let list = |name: &str, rows: std::ops::Range<usize>| {
                (ListId::from(name), rows.filter(|it| !filtered.contains(it)).map(ItemId::new).collect())
            };
            let shown = Shown::new(vec![list("one", 0..6), list("two", 6..12)], &|_| ItemStatus::Free);
            let rows: Vec<_> = (0..if is_second_in_sight { 12 } else { 6 }).filter(|it| !filtered.contains(it)).collect();
            if let Some(rest) = selection.within_reach(&shown, &|list| is_second_in_sight || list.name() == "one") {
                selection = SelectedItems::of(&*rest);
            }
            let was_selected = |it: &usize| model.picked.contains(it) || model.range.contains(it);
            model.anchor = model.anchor.filter(|it| rows.contains(it) || !was_selected(it));
            model.picked.retain(|it| rows.contains(it));
            model.range.retain(|it| rows.contains(it));

            let row = *row.get(&rows);
            selection = selection.after(&action, &ItemId::new(row), &|| rows.iter().map(ItemId::new).collect());
            model.act(&action, row, &rows);
            let mut ours: Vec<usize> = selection.items().iter().map(|it| it.id().parse().unwrap()).collect();
            ours.sort_unstable();
            prop_assert_eq!(ours, model.picked.union(&model.range).copied().collect::<Vec<_>>());
        }
    }
}
