//! Which rows of a virtual list are rendered.

use std::ops::Range;

use super::heights::Heights;
use crate::{ItemId, collections::HashMap};

/// How many rows to render before the list's height is known, as on the server.
pub(crate) const FIRST_ROWS: usize = 30;
/// Rows are rendered this many pixels beyond each edge of the view. They are chosen again once half
/// of that margin has been scrolled through.
const OVERSCAN: f64 = 160.0;

/// A *view* is the stretch of the list, in pixels, that is scrolled into sight.
pub(crate) struct VirtualWindow {
    /// The height of every row that has not been measured.
    estimate: f64,
    measured: HashMap<ItemId, f64>,
    /// The number of rows that `heights` was worked out for, and their ids. While no row has been
    /// measured all are equally high, so the ids are not kept.
    count: usize,
    items: Vec<ItemId>,
    heights: Heights,
    /// Whether `heights` is newer than `rendered`.
    is_stale: bool,
    rendered: Range<usize>,
    /// The rows that were last in view and the next one, with their indices.
    in_view: Vec<(usize, ItemId)>,
}

/// The heights that stand in for the rows that are not rendered.
pub(crate) struct Spacers {
    pub(crate) above: f64,
    pub(crate) below: f64,
}

impl VirtualWindow {
    pub(crate) fn new(estimate: f64) -> Self {
        Self {
            estimate: if estimate >= 1.0 && estimate.is_finite() { estimate } else { 1.0 },
            measured: HashMap::default(),
            count: 0,
            items: Vec::new(),
            heights: Heights::default(),
            is_stale: false,
            rendered: 0..0,
            in_view: Vec::new(),
        }
    }

    /// How far the rows that were in view have been pushed down by others that came or went above them. It goes by the first
    /// two that are still neighbours, since a single one may have been moved.
    pub(crate) fn shift_of_place(&mut self, items: &[ItemId]) -> f64 {
        let find = |pair: &[(usize, ItemId)]| {
            let is_pair = |&at: &usize| {
                items.get(at..at + 2).is_some_and(|it| (&it[0], &it[1]) == (&pair[0].1, &pair[1].1))
            };
            Some((
                pair[0].0,
                Some(pair[0].0).filter(is_pair).or_else(|| (0..items.len()).find(is_pair))?,
            ))
        };
        let Some((old, new)) = self.in_view.windows(2).find_map(find) else { return 0.0 };
        let before = self.heights.top(old);
        self.follow(items);
        self.heights.top(new) - before
    }

    fn follow(&mut self, items: &[ItemId]) {
        if self.count != items.len() || (!self.measured.is_empty() && self.items != items) {
            let height = |item| self.measured.get(item).copied().unwrap_or(self.estimate);
            self.heights = Heights::new(items.iter().map(height));
            (self.count, self.is_stale) = (items.len(), true);
            if !self.measured.is_empty() {
                self.items = items.to_vec();
            }
        }
    }

    /// The rows to render.
    pub(crate) fn rows(&mut self, items: &[ItemId], view: &Range<f64>) -> Range<usize> {
        self.follow(items);
        let is_stale = std::mem::take(&mut self.is_stale);
        // At the very top new rows come into view, as they do in a browser's own scroller.
        let in_view = if view.start > 0.0 { self.needed(view, 0.0) } else { 0..0 };
        let with_next = (in_view.start..).zip(items.iter().skip(in_view.start).cloned());
        self.in_view = with_next.take(in_view.len() + usize::from(!in_view.is_empty())).collect();
        if view.is_empty() {
            self.rendered = 0..FIRST_ROWS.min(items.len());
        } else if is_stale || !self.covers(view) {
            self.rendered = self.needed(view, OVERSCAN);
        }
        self.rendered.clone()
    }

    /// Whether the rendered rows still reach far enough beyond the view.
    pub(crate) fn covers(&self, view: &Range<f64>) -> bool {
        let needed = self.needed(view, OVERSCAN / 2.0);
        self.rendered.start <= needed.start && needed.end <= self.rendered.end
    }

    /// Takes the heights of the rendered rows. Returns how much the rows above the view have grown,
    /// which is how far to scroll so that nothing seems to move.
    pub(crate) fn measure(&mut self, rows: &[(ItemId, f64)], view: &Range<f64>) -> f64 {
        let top = self.within_list(view).start;
        let anchor = self.heights.between(top, top + 1.0).end;
        let before = self.heights.top(anchor);
        let mut has_changed = false;
        for (item, height) in rows {
            let old = self.measured.insert(item.clone(), *height).unwrap_or(self.estimate);
            has_changed |= (old - height).abs() > 0.1;
        }
        if has_changed {
            let heights: Vec<f64> = rows.iter().map(|(_, height)| *height).collect();
            self.heights.set(self.rendered.start, &heights);
        }
        if top > 0.0 { self.heights.top(anchor) - before } else { 0.0 }
    }

    /// `outside` has the other rows that are rendered, and so take their own space.
    pub(crate) fn spacers(&self, outside: &[usize]) -> Spacers {
        let below = self.heights.top(self.count) - self.heights.top(self.rendered.end);
        let mut spacers = Spacers { above: self.heights.top(self.rendered.start), below };
        for &index in outside {
            let side =
                if index < self.rendered.start { &mut spacers.above } else { &mut spacers.below };
            *side -= self.heights.top(index + 1) - self.heights.top(index);
        }
        spacers
    }

    /// The least scroll that brings a row into view.
    pub(crate) fn scroll_to_reveal(&self, index: usize, view: &Range<f64>) -> f64 {
        let view = self.within_list(view);
        let past_end = self.heights.top(index.saturating_add(1)) - view.end;
        (self.heights.top(index) - view.start).min(past_end.max(0.0))
    }

    fn needed(&self, view: &Range<f64>, margin: f64) -> Range<usize> {
        let view = self.within_list(view);
        self.heights.between(view.start - margin, view.end + margin)
    }

    /// The view, moved inside the list. A list that has just become shorter is still scrolled past
    /// its end.
    fn within_list(&self, view: &Range<f64>) -> Range<f64> {
        let height = view.end - view.start;
        let top = view.start.min(self.heights.top(self.count) - height).max(0.0);
        top..top + height
    }
}
