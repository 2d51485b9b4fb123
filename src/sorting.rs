//! Orderings of indices.

use std::cmp::Ordering;

/// The standard stable sort. The comparison is erased, so that all callers share one copy of it.
pub(crate) fn sort_indices(indices: &mut [usize], compare: &dyn Fn(usize, usize) -> Ordering) {
    indices.sort_by(|&a, &b| compare(a, b));
}

/// A stable merge sort for an app's comparison. The standard sort may panic on an inconsistent one.
pub(crate) fn sort_untrusted(
    indices: &[usize],
    compare: &mut dyn FnMut(usize, usize) -> Ordering,
) -> Vec<usize> {
    if indices.len() < 2 {
        return indices.to_vec();
    }
    let (left, right) = indices.split_at(indices.len() / 2);
    let mut right = sort_untrusted(right, compare).into_iter().peekable();
    let mut merged = Vec::with_capacity(indices.len());
    for index in sort_untrusted(left, compare) {
        while let Some(earlier) = right.next_if(|&other| compare(other, index).is_lt()) {
            merged.push(earlier);
        }
        merged.push(index);
    }
    merged.extend(right);
    merged
}

/// Marks a longest increasing subsequence: the most that can stay put while the rest move around
/// them. `None` never stays.
pub(crate) fn longest_increasing_run(old_positions: &[Option<usize>]) -> Vec<bool> {
    // For each length, where the best run of it ends.
    let mut tails: Vec<usize> = Vec::new();
    let mut previous = vec![None; old_positions.len()];
    for (at, position) in old_positions.iter().enumerate() {
        if position.is_none() {
            continue;
        }
        let is_lower = |&tail: &usize| old_positions[tail] < *position;
        // Most continue the longest run, and need no search.
        let length = if tails.last().is_none_or(is_lower) {
            tails.len()
        } else {
            tails.partition_point(is_lower)
        };
        previous[at] = tails[..length].last().copied();
        match tails.get_mut(length) {
            Some(tail) => *tail = at,
            None => tails.push(at),
        }
    }
    let mut stays = vec![false; old_positions.len()];
    for at in std::iter::successors(tails.last().copied(), |&at| previous[at]) {
        stays[at] = true;
    }
    stays
}
