//! How dragging feels, as the app has set it.

use std::sync::Arc;

use super::{
    collision::CollisionDetection,
    geometry::{Point, Rect},
    machine::Activation,
    sensors::{AutoScroll, Modifiers},
};
use crate::list::Lists;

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

type SlotRule = dyn Fn(SlotQuery<'_>) -> usize + Send + Sync;

#[derive(Clone, Default)]
pub(crate) struct Settings {
    pub(crate) auto_scroll: AutoScroll,
    pub(crate) mouse_activation: Option<Activation>,
    pub(crate) touch_activation: Option<Activation>,
    pub(crate) modifiers: Modifiers,
    pub(crate) slot_rule: Option<Arc<SlotRule>>,
    /// Whether a line shows the slot, in place of rows that slide.
    pub(crate) drop_line: bool,
    /// How far from every list the pointer must be for a release to cancel.
    pub(crate) cancel_outside: Option<f64>,
    /// How a row gets into another list; `None` where there is only one.
    pub(crate) collision_detection: Option<&'static dyn CollisionDetection>,
}

impl Settings {
    /// `is_touch` is for a finger or pen. Except on a handle, moving one scrolls the page, so a
    /// drag has to start with a long press.
    pub(crate) fn activation(&self, is_touch: bool, on_handle: bool) -> Activation {
        let long_press = Activation::Delay { milliseconds: 250, tolerance: 8.0 };
        let chosen = if is_touch { self.touch_activation } else { self.mouse_activation };
        chosen.unwrap_or(if is_touch && !on_handle {
            long_press
        } else {
            Activation::Distance(4.0)
        })
    }
}

/// What a step may look at besides the drag's own state.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(crate) lists: Lists<'a>,
    pub(crate) settings: &'a Settings,
}
