//! Keeps the scrollers around a pane still while it is resized.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use crate::{
    dom::{
        element,
        measure::{ClippingAncestors, ScrollPositions, pane::Pane},
        rows::markers::ROW,
        style::{
            StyleOverrides,
            css::{self, Computed, px},
        },
    },
    drag::{Axis, Point},
};

/// A scroller that is at its end scrolls back when a pane in it shrinks, and takes the splitter
/// from under the pointer. So until this is dropped, a margin after the last row makes up the loss.
pub(crate) struct ScrollRoom {
    pub(crate) ancestors: ClippingAncestors,
    at_start: ScrollPositions,
    last_row: Option<HtmlElement>,
    side: &'static str,
    margin: Option<StyleOverrides>,
    most_growth: f64,
}

impl ScrollRoom {
    pub(crate) fn new(pane: &Pane, splitter: &HtmlElement) -> Self {
        let row = element::closest(splitter, ROW).map(Into::into);
        let siblings = std::iter::successors(row, web_sys::Element::next_element_sibling);
        let last_row = siblings.filter(|row| !element::rect(row).has_no_size()).last();
        let ancestors = ClippingAncestors::of(splitter);
        Self {
            at_start: ancestors.scroll_positions(),
            ancestors,
            last_row: last_row.map(JsCast::unchecked_into),
            side: if pane.axis == Axis::Y { "margin-bottom" } else { "margin-inline-end" },
            margin: None,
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
        self.margin = None;
        resize();
        if positions.shift() != Point::ZERO
            && let Some(row) = &self.last_row
        {
            let own = css::resolve(&Computed::of(row).get(self.side), 0.0);
            let margin = px(own + self.most_growth - growth);
            self.margin.insert(StyleOverrides::new(row)).set(self.side, &margin);
        }
        positions.restore();
    }
}
