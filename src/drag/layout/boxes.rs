//! What is measured in a page.
//!
//! A *list's own* pixels start at the top left corner of its content, and neither scrolling nor a
//! transform changes them. Everything else is *on screen*.

use std::ops::Range;

use crate::{
    ItemId, ListId,
    drag::geometry::{Direction, Orientation, Point, Rect, Transform},
};

/// Where a list is. This is all that a scroll changes.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ListFrame {
    pub(crate) to_screen: Transform,
    /// The list's box, in its own pixels.
    pub(crate) bounds: Rect,
    /// The part of the screen to which its ancestors clip it.
    pub(crate) clip: Rect,
    /// The innermost first, and the window last.
    pub(crate) scrollers: Vec<Scroller>,
}

impl ListFrame {
    pub(crate) fn to_list(&self, on_screen: Point) -> Point {
        self.to_screen.inverse().point(on_screen)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scroller {
    pub(crate) to_screen: Transform,
    /// The part of it that can be seen, in its own pixels.
    pub(crate) view: Rect,
    /// Whether it scrolls along each axis.
    pub(crate) scrolls: [bool; 2],
}

/// Where a row is laid out, in its list's own pixels. It may be drawn shifted from there.
#[derive(Clone, Debug)]
pub(crate) struct RowBox {
    pub(crate) item: ItemId,
    /// Counted with the held row at its [`HeldSpace`].
    pub(crate) index: usize,
    pub(crate) rect: Rect,
    /// Whether it is sticky, so that sliding it would not show where it ends up.
    pub(crate) is_sticky: bool,
}

/// The space that the held row takes in a list, itself or through a placeholder.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HeldSpace {
    pub(crate) index: usize,
    pub(crate) rect: Rect,
}

/// The held row on screen, without any offset or tilt.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct HeldBox {
    pub(crate) rect: Rect,
    /// Its handle, or the whole of a row that has none.
    pub(crate) activator: Rect,
    /// Its placeholder, in whichever list that is; without one, the row.
    pub(crate) placeholder: Rect,
    /// In the top layer, the screen pixels that one pixel of translation moves it.
    pub(crate) floating_zoom: Option<f64>,
}

/// One measurement of a list and of the held row.
#[derive(Clone, Debug, Default)]
pub(crate) struct Measurement {
    pub(crate) frame: ListFrame,
    pub(crate) orientation: Orientation,
    /// The indices of the measured rows, which in a long list are only some of those `rendered`.
    pub(crate) measured: Range<usize>,
    pub(crate) rendered: Range<usize>,
    /// The measured rows that have a box, in order. The held row's space counts as one of them.
    pub(crate) rows: Vec<RowBox>,
    pub(crate) held_space: Option<HeldSpace>,
    pub(crate) held: HeldBox,
    /// Whether the rows have different margins. A margin moves with its row, so such a list is
    /// uneven even if its rows are equally spaced now.
    pub(crate) margins_differ: bool,
    /// Whether the list renders only the rows in view.
    pub(crate) is_virtual: bool,
}

/// A list that the held row might enter.
#[derive(Clone, Debug)]
pub(crate) struct ListBox {
    pub(crate) list: ListId,
    /// Its `bounds` include any rows that overflow it.
    pub(crate) frame: ListFrame,
    /// Only a board's lists have one.
    pub(crate) lane: Option<Lane>,
    /// In a tree, its rows near the view.
    pub(crate) rows: Vec<TreeRowBox>,
    pub(crate) is_right_to_left: bool,
}

/// The strip of the screen that belongs to a board's list: its column, and all that lies beyond its last row.
#[derive(Clone, Debug)]
pub(crate) struct Lane {
    /// From the column's header to the end of the list. For a folded list, it is only the header.
    pub(crate) column: Rect,
    /// The way on screen in which the lane goes on from there.
    pub(crate) onwards: Direction,
    /// Whether the list is in folded content, and so has no box.
    pub(crate) is_folded: bool,
    /// The parts of the screen in which another list's column lies on top.
    pub(crate) covered: Vec<Rect>,
}

/// A row of a tree, in its list's own pixels.
#[derive(Clone, Debug)]
pub(crate) struct TreeRowBox {
    pub(crate) item: ItemId,
    pub(crate) index: usize,
    pub(crate) rect: Rect,
    /// The part of it that shows its children, if any are shown.
    pub(crate) branch: Option<Rect>,
}
