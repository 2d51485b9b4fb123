//! Where the rows of a virtual list start.

use std::ops::Range;

#[derive(Default)]
pub(super) struct Heights {
    /// The top of each row, and then the end of the last.
    tops: Vec<f64>,
}

impl Heights {
    pub(super) fn new(heights: impl Iterator<Item = f64>) -> Self {
        let ends = heights.scan(0.0, |end, height| {
            *end += height;
            Some(*end)
        });
        Self { tops: std::iter::once(0.0).chain(ends).collect() }
    }

    /// Where a row starts. Any index past the last row gives the end of the list.
    pub(super) fn top(&self, index: usize) -> f64 {
        self.tops.get(index).or(self.tops.last()).copied().unwrap_or(0.0)
    }

    /// Sets the heights of the rows from `first` on.
    pub(super) fn set(&mut self, first: usize, heights: &[f64]) {
        let (mut end, mut growth) = (self.top(first), 0.0);
        for (offset, top) in self.tops.iter_mut().skip(first + 1).enumerate() {
            if let Some(height) = heights.get(offset) {
                end += height;
                growth = end - *top;
            }
            *top += growth;
        }
    }

    /// The rows that reach into `from..to`.
    pub(super) fn between(&self, from: f64, to: f64) -> Range<usize> {
        let count = self.tops.len().saturating_sub(1);
        let end = self.tops.partition_point(|&top| top < to).min(count);
        self.tops.partition_point(|&top| top <= from).saturating_sub(1).min(end)..end
    }
}
