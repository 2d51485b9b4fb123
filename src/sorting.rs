//! Orderings of indices, shared by the order engine and by the placing of rows.

use std::cmp::Ordering;

/// A stable merge sort. Unlike the standard one it never panics on an app's inconsistent
/// comparison, and its one copy serves every caller, which keeps the wasm small.
pub(crate) fn sort(indices: &mut [usize], compare: &mut dyn FnMut(usize, usize) -> Ordering) {
    let middle = indices.len() / 2;
    if middle == 0 {
        return;
    }
    sort(&mut indices[..middle], compare);
    sort(&mut indices[middle..], compare);
    if compare(indices[middle - 1], indices[middle]).is_le() {
        return;
    }
    let (mut next, mut right) = (0, middle);
    let first_half = indices[..middle].to_vec();
    for left in first_half {
        while right < indices.len() && compare(indices[right], left).is_lt() {
            indices[next] = indices[right];
            (next, right) = (next + 1, right + 1);
        }
        indices[next] = left;
        next += 1;
    }
}

/// Marks a longest rising subsequence: the most that can stay put while the rest move around them.
/// `None` never stays.
pub(crate) fn staying(old_positions: &[Option<usize>]) -> Vec<bool> {
    let mut tails: Vec<usize> = Vec::new();
    let mut previous = vec![None; old_positions.len()];
    for (at, position) in old_positions.iter().enumerate().filter(|(_, old)| old.is_some()) {
        let length = tails.partition_point(|&tail| old_positions[tail] < *position);
        previous[at] = length.checked_sub(1).map(|shorter| tails[shorter]);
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
