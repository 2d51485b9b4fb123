//! Keeps the scrollers around a pane still while it is resized.

use web_sys::{Element, HtmlElement};

use crate::{
    dom::{
        element,
        measure::{ClippingAncestors, ScrollPositions, pane::Pane},
        rows::markers::ROW,
        style::css::{self, px},
        temporary::TemporaryElement,
    },
    drag::{Axis, Point},
};

/// A scroller that is at its end scrolls back when a pane in it shrinks, and takes the splitter
/// from under the pointer. So until this is dropped, a spacer after the last row makes up the loss.
pub(crate) struct ScrollRoom {
    pub(crate) ancestors: ClippingAncestors,
    at_start: ScrollPositions,
    last_row: Option<Element>,
    axis: Axis,
    spacer: Option<TemporaryElement>,
    most_growth: f64,
}

impl ScrollRoom {
    pub(crate) fn new(pane: &Pane, splitter: &HtmlElement) -> Self {
        let list = element::closest(splitter, ROW).and_then(|row| row.parent_element());
        let ancestors = ClippingAncestors::of(splitter);
        Self {
            at_start: ancestors.scroll_positions(),
            ancestors,
            last_row: list.and_then(|list| list.last_element_child()),
            axis: pane.axis,
            spacer: None,
            most_growth: 0.0,
        }
    }

    /// How far the scrollers have moved the pane on screen since the start.
    pub(crate) fn shift(&self) -> Point {
        self.at_start.shift()
    }

    /// Runs `resize`, after which the pane has grown by `growth` since the start.
    pub(crate) fn keep(&mut self, growth: f64, resize: impl FnOnce()) {
        let positions = self.ancestors.scroll_positions();
        self.most_growth = self.most_growth.max(growth);
        self.spacer = None;
        resize();
        if positions.shift() != Point::ZERO {
            self.spacer = self.new_spacer(self.most_growth - growth);
            positions.restore();
        }
    }

    fn new_spacer(&self, length: f64) -> Option<TemporaryElement> {
        let spacer =
            element::create("div", &[("data-sortable-filler", ""), ("aria-hidden", "true")])?;
        let side = if self.axis == Axis::Y { "min-height" } else { "min-width" };
        css::set(&spacer, &[("all", "initial"), ("display", "block"), (side, &px(length))]);
        self.last_row.as_ref()?.after_with_node_1(&spacer).ok()?;
        Some(TemporaryElement { element: spacer })
    }
}
