//! A move as the app knows it: by its neighbours, without keys.

use crate::{Change, ItemId, ListId, change::Number, collections::HashMap};

/// Each list with its items, in order.
pub(crate) type Arrangement = Vec<(ListId, Vec<ItemId>)>;

/// Where in a list an item is.
#[derive(Clone, Default)]
pub(crate) struct Spot {
    pub(crate) list: ListId,
    pub(crate) index: usize,
    pub(crate) above: Option<ItemId>,
    pub(crate) below: Option<ItemId>,
}

/// A move that the app has been told of.
#[derive(Clone)]
pub(crate) struct RowMove {
    /// That of its `Change`. A later move has a greater one.
    pub(crate) number: Number,
    pub(crate) item: ItemId,
    pub(crate) from: Spot,
    pub(crate) to: Spot,
}

impl RowMove {
    /// The moves of one drop. `lists` are from before it, and have the rows that are not shown too, so that an undo leads
    /// exactly back.
    pub(crate) fn of(changes: &[Change<ItemId>], lists: &Arrangement) -> Vec<Self> {
        let spots = spots_in(lists, &mut changes.iter().map(|change| &change.item));
        let as_move = |(change, from): (&Change<ItemId>, Option<Spot>)| {
            let Change {
                item, before: below, after: above, to_list: list, to_index, number, ..
            } = change.clone();
            let to = Spot { list, index: to_index, above, below };
            Self { number, item, from: from.unwrap_or_default(), to }
        };
        changes.iter().zip(spots).map(as_move).collect()
    }

    pub(super) fn inverse(&self) -> Self {
        let (from, to) = (self.to.clone(), self.from.clone());
        Self { number: Number::next(), item: self.item.clone(), from, to }
    }

    pub(super) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        for Spot { list, above, below, .. } in [&mut self.from, &mut self.to] {
            if list.parent() == Some(old) {
                *list = ListId::under(new);
            }
            let ids = above.iter_mut().chain(below).chain([&mut self.item]);
            ids.filter(|id| *id == old).for_each(|id| *id = new.clone());
        }
    }
}

/// Where each of these items is, if the lists have it.
pub(crate) fn spots_in(
    lists: &Arrangement,
    items: &mut dyn Iterator<Item = &ItemId>,
) -> Vec<Option<Spot>> {
    let (mut wanted, mut spots) = (HashMap::default(), Vec::new());
    for item in items {
        wanted.insert(item.clone(), spots.len());
        spots.push(None);
    }
    for (list, ids) in lists {
        for (index, id) in ids.iter().enumerate() {
            if let Some(&at) = wanted.get(id) {
                spots[at] = Some(Spot::at(list, ids, index));
            }
        }
    }
    spots
}

impl Spot {
    pub(crate) fn at(list: &ListId, ids: &[ItemId], index: usize) -> Self {
        let [above, below] = [index.wrapping_sub(1), index + 1].map(|at| ids.get(at).cloned());
        Self { list: list.clone(), index, above, below }
    }

    /// Its index among these rows: above its old neighbour, or else below the other, or else the old index.
    pub(crate) fn index_among(&self, ids: &[ItemId]) -> usize {
        let find = |id: &Option<ItemId>| ids.iter().position(|other| Some(other) == id.as_ref());
        let below_above = || Some(find(&self.above)? + 1);
        find(&self.below).or_else(below_above).unwrap_or(self.index.min(ids.len()))
    }
}

/// Makes these moves in `lists`, one after another, and returns their changes. An item that the lists lack, or have in
/// another list than it is to leave, is first put where its move starts.
pub(crate) fn changes_to(lists: &mut Arrangement, moves: &[RowMove]) -> Vec<Change<ItemId>> {
    let mut changes = Vec::new();
    for (at, RowMove { number, item, from, to }) in moves.iter().enumerate() {
        let from_index = match take_out(lists, item) {
            Some((list, index)) if list == from.list => index,
            _ => from.index_among(rows_of(lists, &from.list)),
        };
        let rows = rows_of(lists, &to.list);
        // A row that has yet to move is no guide.
        let has_landed = |id: &ItemId| moves[at..].iter().all(|later| later.item != *id);
        let to_index = match to.below.is_none() && !to.above.as_ref().is_some_and(has_landed) {
            true => rows.len(),
            false => to.index_among(rows),
        };
        rows.insert(to_index, item.clone());
        let Spot { list: to_list, above: after, below: before, .. } =
            Spot::at(&to.list, rows, to_index);
        let (item, from_list, parent) =
            (item.clone(), from.list.clone(), to_list.parent().cloned());
        changes.push(Change {
            item,
            before,
            after,
            from_index,
            to_index,
            from_list,
            to_list,
            parent,
            number: *number,
        });
    }
    changes
}

/// For moves whose ends are all as they will be after the last: each then finds the row below it in place.
pub(crate) fn bottom_up(moves: &mut [RowMove]) {
    moves.sort_by_key(|it| std::cmp::Reverse(it.to.index));
}

pub(super) fn take_out(lists: &mut Arrangement, item: &ItemId) -> Option<(ListId, usize)> {
    lists.iter_mut().find_map(|(list, ids)| {
        let index = ids.iter().position(|other| other == item)?;
        ids.remove(index);
        Some((list.clone(), index))
    })
}

/// The list is added if it is missing.
pub(in crate::order) fn rows_of<'a>(
    lists: &'a mut Arrangement,
    list: &ListId,
) -> &'a mut Vec<ItemId> {
    let at = lists.iter().position(|(other, _)| other == list).unwrap_or_else(|| {
        lists.push((list.clone(), Vec::new()));
        lists.len() - 1
    });
    &mut lists[at].1
}
