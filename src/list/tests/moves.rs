//! The changes of a move, applied one after another to plain vectors.

use proptest::{bool::weighted, collection::vec, prelude::*, sample::Index};

use super::model::Model;
use crate::{
    DropQuery, ItemId, ListId,
    list::{Acceptance, CanDropFilter, ListRole, Lists, Move, Rules, Shown, SlotFilter},
    testing::cases,
};

/// Allows only the moves that give these rows.
struct OnlyResult<'a>(&'a [ItemId]);

impl Rules for OnlyResult<'_> {
    fn role(&self, _: &ListId) -> Option<ListRole> {
        Some(ListRole::Sorts)
    }

    fn acceptance(&self, _: &Shown, _: &ItemId, _: &[ItemId], _: &ListId) -> Acceptance {
        Acceptance::Accepts
    }

    fn slot_filter(&self) -> Option<&dyn SlotFilter> {
        Some(&CanDropFilter)
    }

    fn has_can_drop(&self, _: &ListId, _: &ListId) -> bool {
        true
    }

    fn allows(&self, query: DropQuery<'_, ItemId>) -> bool {
        self.0.len() == query.total && self.0.get(query.index) == Some(query.item)
    }
}

proptest! {
    #![proptest_config(cases(2000))]

    #[test]
    fn moving_items_land_side_by_side_and_locked_rows_keep_their_index(
        rows in vec((weighted(0.15), weighted(0.2), weighted(0.2)), 1..10),
        held: Index,
        slot in prop_oneof![9 => 0..10usize, 1 => Just(usize::MAX)],
    ) {
        let held = ItemId::new(held.index(rows.len()));
        let mut model = Model::default();
        let mut items = Vec::new();
        model.lists.insert(ListId::MAIN, Vec::new());
        for (number, (is_elsewhere, is_moving, is_locked)) in rows.into_iter().enumerate() {
            let item = ItemId::new(number);
            let list = if is_elsewhere { "other".into() } else { ListId::MAIN };
            model.lists.entry(list).or_default().push(item.clone());
            if is_moving || item == held {
                items.push(item);
            } else if is_locked {
                model.locked.push(item);
            }
        }
        let was = model.lists[&ListId::MAIN].clone();
        let is_within = items.iter().all(|item| was.contains(item));
        let is_pinned = |item: &ItemId| is_within && model.locked.contains(item);

        let others: Vec<_> = was.iter().filter(|item| **item != held).collect();
        let (above, below) = others.split_at(slot.min(others.len()));
        let stays = |item: &&ItemId| !items.contains(item) && !is_pinned(item);
        let mut flowing = (above.iter().copied().filter(stays))
            .chain(&items)
            .chain(below.iter().copied().filter(stays));
        let pinned = was.iter().map(|item| is_pinned(item).then_some(item)).chain([None; 10]);
        let wanted: Vec<_> = pinned.map_while(|item| item.or_else(|| flowing.next())).cloned().collect();

        // `can_drop` is asked about the index that each item ends up with.
        let (shown, rules) = (model.shown(), OnlyResult(&wanted));
        let lists = Lists { shown: &shown, rules: &rules, sees_styles: true };
        let landing = slot.min(others.len());
        if !was.get(landing).is_some_and(is_pinned) {
            prop_assert!(lists.allowed_slots(&held, &items, &ListId::MAIN).allows(landing));
        }

        let request = Move { items: items.clone(), held, list: ListId::MAIN, slot };
        let changes = request.changes(&model.shown());
        let mut by_neighbours = was.clone();
        for change in &changes {
            prop_assert!(items.contains(&change.item) || model.locked.contains(&change.item));
            model.apply(change);
            change.apply(&mut by_neighbours, ItemId::clone);
        }
        prop_assert_eq!(&model.lists[&ListId::MAIN], &wanted);
        prop_assert!(!is_within || by_neighbours == wanted);
        prop_assert_eq!(changes.is_empty(), wanted == was);
        prop_assert!(!model.locked.is_empty() || changes.len() <= items.len());
    }
}
