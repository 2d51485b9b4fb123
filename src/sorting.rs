//! Orderings of indices.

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
