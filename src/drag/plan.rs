//! Turns a drop into single moves, each of which becomes one `Change`.

use std::ops::Range;

/// One move. Items are numbers, counted through all lists in the order shown.
#[derive(Debug, PartialEq)]
pub(crate) struct Step {
    pub(crate) item: usize,
    /// The item's index in its list just before this step.
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) after: Option<usize>,
    pub(crate) before: Option<usize>,
}

/// The moves that put `carried`, which is in the order shown and includes `held`, side by side in `target`,
/// where `held` alone would get the index `slot`. Within one list, locked items are moved back to
/// their indices. `list_start` gives the first item of an item's list.
pub(crate) fn plan(
    target: Range<usize>,
    held: usize,
    carried: &[usize],
    slot: usize,
    locked: &dyn Fn(usize) -> bool,
    list_start: &dyn Fn(usize) -> usize,
) -> Vec<Step> {
    let is_carried = |item: usize| carried.contains(&item);
    let within_list = carried.iter().all(|item| target.contains(item));
    // Within one list only the stretch between the items and the slot changes. It is taken with a
    // neighbour on each side.
    let (start, mut target) = (target.start, target);
    if within_list {
        let landing = start.saturating_add(slot).min(target.end);
        let (low, high) = carried
            .iter()
            .fold((landing, landing), |(low, high), &item| (low.min(item), high.max(item)));
        target = low.saturating_sub(1).max(start)..(high + 2).min(target.end);
    }
    let skipped = target.start - start;
    let pinned = |item: usize| within_list && locked(item);
    let is_free = |&item: &usize| !is_carried(item) && !pinned(item);

    let landing =
        target.clone().filter(|&item| item != held).take(slot - skipped).filter(is_free).count();
    let mut wanted: Vec<usize> = target.clone().filter(is_free).collect();
    let rest = wanted.split_off(landing);
    wanted.extend_from_slice(carried);
    wanted.extend_from_slice(&rest);
    for item in target.clone().filter(|&item| pinned(item)) {
        wanted.insert((item - target.start).min(wanted.len()), item);
    }

    let mut now: Vec<usize> = target.collect();
    let mut steps = Vec::new();
    for (index, &item) in wanted.iter().enumerate().filter(|(_, item)| !is_free(item)) {
        let old = now.iter().position(|&other| other == item);
        if let Some(old) = old {
            now.remove(old);
        }
        let after = index.checked_sub(1).map(|previous| wanted[previous]);
        let to = now.iter().position(|&other| Some(other) == after).map_or(0, |at| at + 1);
        if old != Some(to) {
            // In another list, the carried items above this one have left already.
            let above = || (list_start(item)..item).filter(|&other| !is_carried(other)).count();
            let from = old.map_or_else(above, |old| old + skipped);
            steps.push(Step { item, from, to: to + skipped, after, before: now.get(to).copied() });
        }
        now.insert(to, item);
    }
    steps
}
