//! A move as the app knows it: by its neighbours, without keys.

use crate::{
    Change, ItemId, ListId,
    change::Number,
    collections::{HashMap, HashSet},
    reordering::Reordering,
};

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
    fn at(list: &ListId, ids: &[ItemId], index: usize) -> Self {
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

/// Makes these moves in `lists`, one after another, and returns changes that lead there, one for each item. An item that the
/// lists lack, or have in another list than it is to leave, is first put where its move starts.
pub(crate) fn changes_to(lists: &mut Arrangement, moves: &[RowMove]) -> Vec<Change<ItemId>> {
    let last: HashMap<&ItemId, &RowMove> = moves.iter().map(|it| (&it.item, it)).collect();
    let mut first: HashMap<_, _> = moves.iter().rev().map(|it| (&it.item, it)).collect();
    let first: Vec<_> = moves.iter().filter_map(|it| first.remove(&it.item)).collect();
    let find_all = |lists: &Arrangement| spots_in(lists, &mut first.iter().map(|it| &it.item));
    let mut spots = find_all(lists);
    let is_astray = |(it, spot): &(&&RowMove, &Option<Spot>)| {
        spot.as_ref().is_none_or(|at| at.list != it.from.list)
    };
    let astray: Vec<_> = first.iter().zip(&spots).filter(is_astray).map(|it| *it.0).collect();
    if !astray.is_empty() {
        astray.iter().for_each(|it| _ = take_out(lists, &it.item));
        for RowMove { item, from, .. } in astray {
            let rows = rows_of(lists, &from.list);
            rows.insert(from.index_among(rows), item.clone());
        }
        spots = find_all(lists);
    }
    let origins: HashMap<_, _> = first.iter().map(|it| &it.item).zip(spots).collect();
    let origin = |item: &ItemId| origins.get(item)?.as_ref().map(|at| (at.list.clone(), at.index));

    let mut by_target: HashMap<&ListId, Vec<&RowMove>> = HashMap::default();
    for it in moves.iter().filter(|it| std::ptr::eq(last[&it.item], *it)) {
        by_target.entry(&it.to.list).or_default().push(it);
    }
    // A list that rows leave comes last, so that their indices there still hold.
    let sources: HashSet<_> = first.iter().map(|it| &it.from.list).collect();
    let mut targets: Vec<_> = by_target.into_iter().collect();
    targets.sort_by_key(|(list, _)| (sources.contains(list), *list));

    let mut old: HashMap<_, _> = lists.drain(..).collect();
    let (mut reordering, mut changes) = (Reordering::default(), Vec::new());
    for (list, moves) in targets {
        let rows = old.remove(list).unwrap_or_default();
        let new = landed(rows.iter().filter(|row| !last.contains_key(row)).collect(), &moves);
        changes.append(&mut reordering.changes((list, &rows), (0, &new), &origin));
        lists.push((list.clone(), new.into_iter().cloned().collect()));
    }
    old.values_mut().for_each(|rows| rows.retain(|row| !last.contains_key(row)));
    lists.extend(old);
    changes.iter_mut().for_each(|change| change.number = last[&change.item].number);
    changes
}

/// One list's rows once these moves have landed among those that stay. A row that has yet to land is no guide.
fn landed<'a>(staying: Vec<&'a ItemId>, moves: &[&'a RowMove]) -> Vec<&'a ItemId> {
    // A ring through all the rows, in which 0 stands for the list's ends.
    let count = staying.len() + 1;
    let mut rows: Vec<_> = [None].into_iter().chain(staying.iter().copied().map(Some)).collect();
    let mut next: Vec<_> = (0..count).map(|at| (at + 1) % count).collect();
    let mut previous: Vec<_> = (0..count).map(|at| (at + count - 1) % count).collect();
    let mut numbers: HashMap<_, _> = staying.into_iter().zip(1..).collect();
    for RowMove { item, to, .. } in moves {
        let number = |id: &Option<ItemId>| numbers.get(id.as_ref()?).copied();
        let by_index = || (0..=to.index.min(rows.len() - 1)).fold(0, |at, _| next[at]);
        let below = number(&to.below).or_else(|| Some(next[number(&to.above)?]));
        let below = below.unwrap_or_else(|| if to.below.is_none() { 0 } else { by_index() });
        let (new, above) = (rows.len(), previous[below]);
        (next[above], previous[below]) = (new, new);
        rows.push(Some(item));
        next.push(below);
        previous.push(above);
        numbers.insert(item, new);
    }
    std::iter::successors(Some(next[0]), |&at| Some(next[at])).map_while(|at| rows[at]).collect()
}

/// Sorts moves by target index, highest first. Use it when each `to` is the row's final spot: a row is placed above its
/// lower neighbour, so that neighbour has to land first.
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
