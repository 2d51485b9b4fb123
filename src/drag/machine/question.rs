//! What a drag has to ask of the page.

use crate::{
    ItemId, ListId,
    drag::geometry::{Axis, Rect},
    list::ListPosition,
};

/// Each comment ends with the input that answers. If the page cannot answer, the input is `Cancel`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Question {
    /// Whether the app lets this item be lifted, and what goes with it: `Lifted`.
    Lift(ItemId),
    /// Arrange the page like this, and measure it: `Measured`.
    Measure(MeasureOptions),
    /// Where the browser puts the placeholder at each of these slots: `Probed`.
    Probe(Vec<usize>),
    /// Where the lists are; in a tree, this list and its rows: `ListsMeasured`.
    MeasureLists(ListId),
    /// Along each axis, try these steps until one scrolls something: `Scrolled`, if one did.
    Scroll(Vec<ScrollStep>),
    /// Bring a slot into view. The rectangle is on screen, and missing if the slot has no rendered
    /// row beside it: `Scrolled`.
    Reveal(ListPosition, Option<Rect>),
}

/// How the page is arranged for a measurement.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MeasureOptions {
    /// The list to measure.
    pub(crate) list: ListId,
    /// Where the held row or its placeholder takes up space, if anywhere.
    pub(crate) held_space: Option<ListPosition>,
    /// Whether the held row is in the top layer. Once there, it stays until the drag ends.
    pub(crate) floats: bool,
    /// A long list is measured only around this index, or around the view if there is none.
    pub(crate) around: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ScrollStep {
    /// An index into the frame's scrollers.
    pub(crate) scroller: usize,
    pub(crate) axis: Axis,
    pub(crate) pixels: f64,
}
