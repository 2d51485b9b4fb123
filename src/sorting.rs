//! Orderings of indices.

use std::cmp::Ordering;

/// A stable merge sort, which takes linear time on indices that are nearly in order.
///
/// The standard sort panics if a comparison is inconsistent, as an app's may be.
pub(crate) fn sort_indices(
    indices: &mut [usize],
    mut compare: impl FnMut(usize, usize) -> Ordering,
) {
    merge_sort(indices, &mut Vec::new(), &mut compare);
}

fn merge_sort(
    indices: &mut [usize],
    left: &mut Vec<usize>,
    compare: &mut dyn FnMut(usize, usize) -> Ordering,
) {
    let middle = indices.len() / 2;
    if middle == 0 {
        return;
    }
    merge_sort(&mut indices[..middle], left, compare);
    merge_sort(&mut indices[middle..], left, compare);
    if compare(indices[middle - 1], indices[middle]).is_le() {
        return;
    }
    left.clear();
    left.extend_from_slice(&indices[..middle]);
    let (mut next_right, mut end) = (middle, 0);
    for &index in &*left {
        while next_right < indices.len() && compare(indices[next_right], index).is_lt() {
            indices[end] = indices[next_right];
            (next_right, end) = (next_right + 1, end + 1);
        }
        indices[end] = index;
        end += 1;
    }
}

/// The indices below `count`, each with its parent and after it. In a cycle, the one that `gives_way` to all others has none.
pub(crate) fn parents_first(
    count: usize,
    parent: &dyn Fn(usize) -> Option<usize>,
    gives_way: &dyn Fn(usize, usize) -> bool,
) -> Vec<(usize, Option<usize>)> {
    let (mut is_met, mut sorted) = (vec![false; count], Vec::with_capacity(count));
    for start in 0..count {
        // Climb to the first ancestor that has been met, and then turn that path round.
        let (first, mut next) = (sorted.len(), Some(start));
        while let Some(index) = next.filter(|&index| !std::mem::replace(&mut is_met[index], true)) {
            next = parent(index);
            sorted.push((index, next));
        }
        let path = &mut sorted[first..];
        path.reverse();
        if let Some(last) = path.iter().position(|&(index, _)| Some(index) == next) {
            let cycle = &mut path[..=last];
            let earlier =
                |a: usize, b: usize| if gives_way(cycle[b].0, cycle[a].0) { b } else { a };
            cycle.rotate_left((0..=last).fold(0, earlier));
            cycle[0].1 = None;
        }
    }
    sorted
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

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::sort_indices;
    use crate::testing::cases;

    proptest! {
        #![proptest_config(cases(300))]

        #[test]
        fn it_sorts_as_the_standard_stable_sort_does(values in vec(0..8u8, 0..70)) {
            let mut ours: Vec<_> = (0..values.len()).collect();
            let mut expected = ours.clone();
            sort_indices(&mut ours, |a, b| values[a].cmp(&values[b]));
            expected.sort_by_key(|&at| values[at]);
            prop_assert_eq!(ours, expected);
        }
    }
}
