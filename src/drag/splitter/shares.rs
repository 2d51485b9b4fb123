//! How the open panes of a list with `fill` divide its length.
//!
//! Each has a *share*, which is its row's `flex-grow`, so the browser does the layout. Only the
//! proportions of shares count.

use std::ops::RangeInclusive;

/// The length of an open pane's row, and the least and the most that it can have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub(crate) size: f64,
    pub(crate) min: f64,
    pub(crate) max: f64,
}

impl Extent {
    pub(crate) fn slack(&self) -> f64 {
        (self.size - self.min).max(0.0)
    }

    fn room(&self) -> f64 {
        (self.max - self.size).max(0.0)
    }
}

/// How far the splitter that follows the pane at `index` can move back and forth.
pub(crate) fn travel(panes: &[Extent], index: usize) -> RangeInclusive<f64> {
    let most = |givers: &[Extent], takers: &[Extent]| {
        let slack: f64 = givers.iter().map(Extent::slack).sum();
        slack.min(takers.iter().map(Extent::room).sum())
    };
    match panes.split_at_checked(index + 1) {
        Some((before, after)) => -most(before, after)..=most(after, before),
        None => 0.0..=0.0,
    }
}

/// The sizes once that splitter has moved forth `by` pixels. The pane behind it grows, and the pane
/// ahead of it shrinks. Once either is at its limit, the next one on that side does.
pub(crate) fn trade(panes: &[Extent], index: usize, by: f64) -> Vec<f64> {
    let mut sizes: Vec<f64> = panes.iter().map(|pane| pane.size).collect();
    let travel = travel(panes, index);
    let by = by.max(*travel.start()).min(*travel.end());
    let (mut behind, mut ahead) = (by, -by);
    let split = panes.len().min(index + 1);
    for at in (0..split).rev().chain(split..panes.len()) {
        let left = if at < split { &mut behind } else { &mut ahead };
        let growth = left.max(-panes[at].slack()).min(panes[at].room());
        sizes[at] += growth;
        *left -= growth;
    }
    sizes
}

/// Divides `total` in the proportions of `sizes`. A resize keeps the total of the open panes, so
/// that a folded one gets back the same part of the list.
pub(crate) fn divide(total: u64, sizes: &[f64]) -> Vec<u64> {
    let sum: f64 = sizes.iter().sum();
    sizes.iter().map(|size| ((total as f64 * size / sum).round() as u64).max(1)).collect()
}

/// The share of a pane that comes from another list: the mean of those that are open, so that one of four gets a
/// quarter. Each of `stored` is a share, and whether its pane is open.
pub(crate) fn fair_share(stored: &[(u64, bool)]) -> Option<u64> {
    let any_open = stored.iter().any(|&(_, is_open)| is_open);
    let counted = stored.iter().filter(|&&(_, is_open)| is_open || !any_open);
    let (sum, count) = counted.fold((0, 0), |(sum, count), (share, _)| (sum + share, count + 1));
    u64::checked_div(sum, count)
}
