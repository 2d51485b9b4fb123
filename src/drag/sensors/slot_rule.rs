//! The app's own rule for which slot a pointer chooses.

use crate::drag::{
    geometry::{Point, Rect},
    layout::ListGeometry,
};

/// What a slot rule decides from. All positions are measured from the list's own top left corner,
/// as if it were not scrolled.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SlotQuery<'a> {
    /// The pointer.
    pub pointer: Point,
    /// The held row.
    pub held: Rect,
    /// The rows as they were before any slid aside, including the space that the held row takes. A
    /// long list gives those in view and some around them.
    pub rows: &'a [Rect],
    /// The index of the first of `rows`.
    pub first: usize,
    /// The slot now shown.
    pub current: usize,
    /// The slot that the built-in rule would choose.
    pub proposed: usize,
}

/// The built-in rule's choice, and what it was made from. Positions are on screen.
pub(crate) struct SlotProposal<'a> {
    pub(super) geometry: &'a ListGeometry,
    pub(super) pointer: Point,
    pub(super) held: &'a Rect,
    pub(super) current: usize,
    pub(super) proposed: usize,
}

impl SlotProposal<'_> {
    /// Returns the slot that the app's rule chooses.
    pub(crate) fn put_to(&self, rule: impl Fn(SlotQuery<'_>) -> usize) -> usize {
        let Self { geometry, pointer, held, current, proposed } = *self;
        let layout = &geometry.layout;
        let rect = |index| layout.row(index).map(|row| row.rect).unwrap_or_default();
        rule(SlotQuery {
            pointer: geometry.frame.to_list(pointer),
            held: geometry.in_list(held),
            rows: &layout.measured.clone().map(rect).collect::<Vec<_>>(),
            first: layout.measured.start,
            current,
            proposed,
        })
    }
}
