//! From a list's new order to the changes that lead there, with no search for each moved item.

use crate::{Change, ItemId, ListId, change::Number};

/// A list and an index in it, from before any of the changes.
pub(crate) type Origin = (ListId, usize);

/// Remembers which items have left their places, so that each change's indices count on the earlier ones.
#[derive(Default)]
pub(crate) struct Reordering {
    /// Sorted.
    vacated: Vec<Origin>,
}

impl Reordering {
    /// One change for each item of `new` that has an `origin`, from the top down. The others are in `old` in the same order.
    /// `new` may be only a part of the list, which begins at `start`.
    pub(crate) fn changes(
        &mut self,
        (list, old): (&ListId, &[ItemId]),
        (start, new): (usize, &[&ItemId]),
        origin: &dyn Fn(&ItemId) -> Option<Origin>,
    ) -> Vec<Change<ItemId>> {
        // The old index that each item has landed before, the one that the next will, and the first row still there.
        let (mut landed, mut gap, mut next) = (Vec::new(), start, start);
        let mut changes = Vec::new();
        for (at, &item) in new.iter().enumerate() {
            let Some((from_list, old_index)) = origin(item) else {
                gap += old.iter().skip(gap).position(|other| other == item).map_or(0, |it| it + 1);
                continue;
            };
            let mut from_index = old_index - self.vacated_above(&from_list, old_index);
            if from_list == *list {
                from_index += landed.partition_point(|&gap| gap <= old_index);
            }
            self.vacated.insert(self.rank(&from_list, old_index), (from_list.clone(), old_index));
            next = next.max(gap);
            while self.rank(list, next + 1) > self.rank(list, next) {
                next += 1;
            }
            changes.push(Change {
                item: item.clone(),
                before: old.get(next).cloned(),
                after: at.checked_sub(1).map(|previous| new[previous].clone()),
                from_index,
                to_index: gap - self.vacated_above(list, gap) + landed.len(),
                from_list,
                to_list: list.clone(),
                parent: list.parent().cloned(),
                number: Number::next(),
            });
            landed.push(gap);
        }
        changes
    }

    fn rank(&self, list: &ListId, index: usize) -> usize {
        self.vacated.partition_point(|(other, at)| (other, *at) < (list, index))
    }

    fn vacated_above(&self, list: &ListId, index: usize) -> usize {
        self.rank(list, index) - self.rank(list, 0)
    }
}

#[cfg(feature = "components")]
impl Change<ItemId> {
    pub(crate) fn leaves_item_in_place(&self) -> bool {
        self.from_list == self.to_list && self.from_index == self.to_index
    }
}
