//! A component's latest moves, so that the app can revert one.
//!
//! An order keeps the keys that the items had. A controlled list has none, so here each move leaves a
//! *gap*, which is tied to the row below it. When that row moves too, the gap is handed to the next.

use std::sync::{
    Mutex,
    atomic::{AtomicU32, Ordering::Relaxed},
};

use super::live_order::UseOrder;
use crate::{
    Change, ItemId, ListId,
    change::Number,
    list::{ListPosition, Shown},
    lock,
    order::{MOVES_PER_ITEM, UserMove},
};

static NEXT_NUMBER: AtomicU32 = AtomicU32::new(0);

/// The props `control` and `app_owns_lists` bring one.
pub(crate) trait MoveLog: Send + Sync {
    /// Numbers the changes of one drop, notes them, and makes them in the order. `shown` is as it was before.
    fn apply(&self, changes: &mut [Change<ItemId>], shown: &Shown, order: Option<UseOrder>);
    /// Finds a change by its number, or if it has lost that on a trip through serde, by its fields.
    fn origin(&self, change: &Change<ItemId>, shown: &Shown) -> Option<Origin>;
    /// The item is about to go back to its gap.
    fn revert(&self, number: u32, shown: &Shown);
}

/// Where a change took its item from.
pub(crate) struct Origin {
    pub(crate) number: u32,
    /// The item that it goes back in front of; `None` at the end.
    pub(crate) before: Option<ItemId>,
    pub(crate) is_moved_again: bool,
}

/// Oldest first.
#[derive(Default)]
pub(crate) struct RecentMoves(Mutex<Vec<RecentMove>>);

struct RecentMove {
    number: u32,
    change: Change<ItemId>,
    /// The row below its gap; `None` at the end of the list.
    below: Option<ItemId>,
    /// Of several gaps above one row, the highest has the greatest distance.
    distance: usize,
}

impl RecentMove {
    fn is_above(&self, row: &Option<ItemId>, list: &ListId) -> bool {
        self.below == *row && self.change.from_list == *list
    }
}

/// The item's list, and the row below it.
fn next_row(item: &ItemId, shown: &Shown) -> (ListId, Option<ItemId>) {
    let Some(ListPosition { list, index }) = shown.find(item) else { return Default::default() };
    let next = shown.items_of(&list).get(index + 1).cloned();
    (list, next)
}

/// Hands the gaps above an item to the row below it. Returns that row, and the distance of the item's own gap.
fn leave(log: &mut [RecentMove], item: &ItemId, shown: &Shown) -> (Option<ItemId>, usize) {
    let (list, next) = next_row(item, shown);
    let beyond = log
        .iter()
        .filter(|it| it.is_above(&next, &list))
        .map(|it| it.distance + 1)
        .max()
        .unwrap_or(0);
    for gap in log.iter_mut().filter(|it| it.below.as_ref() == Some(item)) {
        gap.below.clone_from(&next);
        gap.distance += beyond + 1;
    }
    (next, beyond)
}

impl MoveLog for RecentMoves {
    fn apply(&self, changes: &mut [Change<ItemId>], shown: &Shown, order: Option<UseOrder>) {
        let (mut log, mut moves) = (lock(&self.0), Vec::new());
        for change in changes {
            let number = NEXT_NUMBER.fetch_add(1, Relaxed);
            change.number = Number(Some(number));
            moves.push(UserMove { number, item: change.item.clone(), place: change.place() });

            let of_item = (0..log.len()).filter(|&at| log[at].change.item == change.item);
            if let Some(oldest) = of_item.rev().nth(MOVES_PER_ITEM - 1) {
                log.remove(oldest);
            }
            let (below, distance) = leave(&mut log, &change.item, shown);
            log.push(RecentMove { number, change: change.clone(), below, distance });
        }
        drop(log);
        if let Some(order) = order {
            order.update(|order| order.apply_and_log(moves));
        }
    }

    fn origin(&self, change: &Change<ItemId>, shown: &Shown) -> Option<Origin> {
        let log = lock(&self.0);
        let at = log.iter().rposition(|it| match change.number {
            Number(Some(number)) => it.number == number,
            Number(None) => it.change == *change,
        })?;
        let RecentMove { number, below, .. } = &log[at];
        let is_above_itself = below.as_ref() == Some(&change.item);
        Some(Origin {
            number: *number,
            before: if is_above_itself { next_row(&change.item, shown).1 } else { below.clone() },
            is_moved_again: log[at + 1..].iter().any(|later| later.change.item == change.item),
        })
    }

    fn revert(&self, number: u32, shown: &Shown) {
        let mut log = lock(&self.0);
        let Some(at) = log.iter().position(|it| it.number == number) else { return };
        let item = log[at].change.item.clone();
        leave(&mut log, &item, shown);
        let RecentMove { change, below, distance, .. } = log.remove(at);
        for gap in log
            .iter_mut()
            .filter(|it| it.is_above(&below, &change.from_list) && it.distance > distance)
        {
            gap.below = Some(item.clone());
        }
    }
}

/// The change that puts an item back in its old list, beside its old neighbour, or else at its old index.
pub(super) fn way_back(
    change: &Change<ItemId>,
    origin: Option<&Origin>,
    shown: &Shown,
) -> Change<ItemId> {
    let others: Vec<_> =
        shown.items_of(&change.from_list).iter().filter(|it| **it != change.item).collect();
    let index = origin.and_then(|origin| match &origin.before {
        Some(before) => others.iter().position(|other| *other == before),
        None => Some(others.len()),
    });
    let index = index.unwrap_or(change.from_index.min(others.len()));
    let other_at = |index: usize| others.get(index).map(|&other| other.clone());
    Change {
        item: change.item.clone(),
        before: other_at(index),
        after: index.checked_sub(1).and_then(other_at),
        from_index: shown.find(&change.item).map_or(change.to_index, |now| now.index),
        to_index: index,
        from_list: change.to_list.clone(),
        to_list: change.from_list.clone(),
        parent: change.from_list.parent().cloned(),
        number: Number(None),
    }
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;
    use crate::{
        list::{ItemStatus, Move},
        testing::cases,
    };

    proptest! {
        #![proptest_config(cases(500))]

        #[test]
        fn moves_that_are_all_reverted_leave_the_list_as_it_was(
            items in Just([0, 1, 2, 3, 4]).prop_shuffle(),
            slots in vec(0..5usize, 1..6),
            is_oldest_first: bool,
        ) {
            let first: Vec<_> = (0..5).map(ItemId::new).collect();
            let shown = |list: &Vec<ItemId>| Shown::new(vec![(ListId::MAIN, list.clone())], &|_| ItemStatus::Free);
            let (log, mut list, mut made) = (RecentMoves::default(), first.clone(), Vec::new());
            for (held, slot) in items.into_iter().map(ItemId::new).zip(slots) {
                let request = Move { items: vec![held.clone()], held, list: ListId::MAIN, slot };
                let mut changes = request.changes(&shown(&list));
                log.apply(&mut changes, &shown(&list), None);
                changes.iter().for_each(|change| change.apply(&mut list, ItemId::clone));
                made.append(&mut changes);
            }
            if !is_oldest_first {
                made.reverse();
            }
            for change in made {
                let origin = log.origin(&change, &shown(&list)).unwrap();
                log.revert(origin.number, &shown(&list));
                way_back(&change, Some(&origin), &shown(&list)).apply(&mut list, ItemId::clone);
            }
            prop_assert_eq!(list, first);
        }
    }
}
