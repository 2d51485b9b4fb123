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
    rendered: Range<usize>,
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
            rendered: 0..0,
        }
    }

    /// The rows to render.
    pub(crate) fn rows(&mut self, items: &[ItemId], view: &Range<f64>) -> Range<usize> {
        let is_stale =
            self.count != items.len() || (!self.measured.is_empty() && self.items != items);
        if is_stale {
            let height = |item| self.measured.get(item).copied().unwrap_or(self.estimate);
            self.heights = Heights::new(items.iter().map(height));
            self.count = items.len();
            if !self.measured.is_empty() {
                self.items = items.to_vec();
            }
        }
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

    pub(crate) fn spacers(&self) -> Spacers {
        let below = self.heights.top(self.count) - self.heights.top(self.rendered.end);
        Spacers { above: self.heights.top(self.rendered.start), below }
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
