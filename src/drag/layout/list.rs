//! The list that a drop would go to, as last measured.

use std::ops::Range;

use super::{
    boxes::{HeldBox, ListFrame, Measurement},
    lines::{Lines, Wrapping},
    rows::Layout,
};
use crate::drag::geometry::{Axis, Direction, Orientation, Point, Rect};

pub(crate) struct ListGeometry {
    pub(crate) frame: ListFrame,
    pub(crate) orientation: Orientation,
    pub(crate) layout: Layout,
    pub(crate) held: HeldBox,
    pub(crate) is_virtual: bool,
    wrapping: Option<&'static dyn Wrapping>,
    rendered: Range<usize>,
    /// The box around the measured rows, in the list's own pixels.
    extent: Option<Rect>,
    /// The held row's middle, in the list's own pixels.
    held_center: Point,
}

impl ListGeometry {
    pub(super) fn new(measurement: Measurement, wrapping: Option<&'static dyn Wrapping>) -> Self {
        let Measurement {
            frame,
            orientation,
            measured,
            rendered,
            rows,
            held_space,
            held,
            margins_differ,
            is_virtual,
        } = measurement;
        let extent = rows.iter().map(|row| row.rect).reduce(|all, rect| all.union(&rect));
        let mut lines = match wrapping {
            Some(wrapping) => wrapping.find_lines(orientation, &rows),
            None => Lines::single(Axis::Y, &rows),
        };
        lines.is_even &= !margins_differ;
        Self {
            extent,
            held_center: frame.to_list(held.rect.center()),
            layout: Layout { rows, measured, held_space, lines },
            wrapping,
            frame,
            orientation,
            held,
            is_virtual,
            rendered,
        }
    }

    /// A box on screen, as the axis-aligned box around it in the list's own pixels.
    pub(crate) fn in_list(&self, on_screen: &Rect) -> Rect {
        self.frame.to_screen.inverse().bounds(on_screen)
    }

    pub(crate) fn on_screen(&self, in_list: &Rect) -> Rect {
        self.frame.to_screen.bounds(in_list)
    }

    /// The direction on screen in which the indices rise.
    pub(crate) fn flow_on_screen(&self) -> Direction {
        self.frame.to_screen.direction(self.layout.lines.flow)
    }

    /// The part of the list that can be seen, in its own pixels. Rows may overflow its box.
    pub(crate) fn visible(&self) -> Rect {
        let bounds = self.frame.bounds;
        let whole = self.extent.map_or(bounds, |rows| bounds.union(&rows));
        whole.intersection(&self.in_list(&self.frame.clip))
    }

    pub(crate) fn visible_on_screen(&self) -> Rect {
        self.on_screen(&self.visible())
    }

    /// Whether a row drawn there, on screen, would be clipped, covered or make the list scroll.
    pub(crate) fn is_overflowed_by(&self, row: &Rect) -> bool {
        row.offset_into(&self.visible_on_screen().grown(Point::ONE)) != Point::ZERO
    }

    /// Whether the held row is much longer than the list's view, than its rows, or than it will be among them.
    pub(crate) fn is_held_oversized(&self) -> bool {
        let Layout { rows, held_space: Some(space), lines, .. } = &self.layout else {
            return false;
        };
        let axis = lines.flow.axis;
        let (held, own) = (self.in_list(&self.held.rect).size[axis], space.rect.size[axis]);
        let (mut others, mut count) = (0.0, 0.0);
        for row in rows.iter().filter(|row| row.index != space.index && !lines.wraps) {
            (others, count) = (others + row.rect.size[axis], count + 1.0);
        }
        held * count > 2.0 * others || held > 1.5 * own || held > self.visible().size[axis] + 1.0
    }

    /// The view, grown by a quarter on each side, in the list's own pixels.
    pub(crate) fn nearby(&self) -> Rect {
        let clip = self.in_list(&self.frame.clip);
        clip.grown(clip.size.times(0.25))
    }

    /// Whether rows that were not measured have come near the view.
    pub(crate) fn needs_more_rows(&self) -> bool {
        let (measured, flow) = (&self.layout.measured, self.layout.lines.flow);
        let Some(rows) = self.extent else { return *measured != self.rendered };
        let nearby = self.nearby();
        let past_near_edge = nearby.origin[flow.axis] < rows.origin[flow.axis];
        let past_far_edge = nearby.end()[flow.axis] > rows.end()[flow.axis];
        let (before, after) = if flow.sign > 0.0 {
            (past_near_edge, past_far_edge)
        } else {
            (past_far_edge, past_near_edge)
        };
        (before && measured.start > self.rendered.start)
            || (after && measured.end < self.rendered.end)
    }

    /// Where rows wrap, the slot in the next line that an arrow key leads to.
    pub(crate) fn slot_across_lines(
        &self,
        slot: usize,
        key: Direction,
        is_allowed: &dyn Fn(usize) -> bool,
    ) -> Option<usize> {
        let Layout { rows, lines, .. } = &self.layout;
        if !lines.wraps {
            return None;
        }
        self.wrapping?.row_in_next_line(rows, &self.layout.row(slot)?.rect, key, is_allowed)
    }

    /// The translation that puts the held row's middle at this place on screen.
    pub(crate) fn translation_to(&self, center: Point) -> Point {
        match self.held.floating_zoom {
            Some(zoom) => (center - self.held.rect.center()).times(1.0 / zoom),
            None => self.frame.to_list(center) - self.held_center,
        }
    }
}
