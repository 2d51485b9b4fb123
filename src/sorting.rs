//! Orderings of indices, shared by the order engine and by the placing of rows.

use std::{cmp::Ordering, ops::Range};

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
    for &left in &first_half {
        while right < indices.len() && compare(indices[right], left).is_lt() {
            indices[next] = indices[right];
            (next, right) = (next + 1, right + 1);
        }
        indices[next] = left;
        next += 1;
    }
}

/// The first index that is not `before`, in a range where those come first.
pub(crate) fn search(range: Range<usize>, before: &dyn Fn(usize) -> bool) -> usize {
    let Range { start: mut low, end: mut high } = range;
    while low < high {
        let middle = low.midpoint(high);
        if before(middle) { low = middle + 1 } else { high = middle }
    }
    low
}

/// Marks a longest rising subsequence: the most that can stay put while the rest move around them.
/// `None` never stays.
pub(crate) fn staying(old_positions: &[Option<usize>]) -> Vec<bool> {
    // For each length, where the best run of it ends.
    let mut tails: Vec<usize> = Vec::new();
    let (mut previous, mut stays) = (Vec::new(), Vec::new());
    for (at, position) in old_positions.iter().enumerate() {
        let length = search(0..tails.len(), &|length| old_positions[tails[length]] < *position);
        previous.push(tails.get(length.wrapping_sub(1)).copied().unwrap_or(usize::MAX));
        stays.push(false);
        match tails.get_mut(length) {
            _ if position.is_none() => {}
            Some(tail) => *tail = at,
            None => tails.push(at),
        }
    }
    let mut at = tails.last().copied().unwrap_or(usize::MAX);
    while let (Some(stays), Some(&before)) = (stays.get_mut(at), previous.get(at)) {
        (*stays, at) = (true, before);
    }
    stays
}
