//! How dragging feels, as the app has set it.

use std::sync::Arc;

use super::{
    crossing::Crossing,
    session::{DropLine, Lift, MakePreview},
};
use crate::{
    drag::{Activation, AutoScroll, Constraints, Point, Rect},
    js::{self, Object},
};

/// How rows slide aside and settle. Users who ask for reduced motion get none.
///
/// ```
/// use leptos_sortable::Animation;
///
/// let springy = Animation::new(300, "cubic-bezier(.3, 1.4, .6, 1)");
/// let instant = Animation::NONE;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Animation {
    pub(super) milliseconds: u32,
    pub(super) easing: &'static str,
}

impl Animation {
    /// Rows jump.
    pub const NONE: Self = Self::new(0, "linear");

    /// `easing` is a CSS easing function. The default is 150 ms of `cubic-bezier(.2, 0, 0, 1)`.
    pub const fn new(milliseconds: u32, easing: &'static str) -> Self {
        Self { milliseconds, easing }
    }

    /// `None` if there is to be no animation now.
    pub(super) fn wanted(self) -> Option<Self> {
        let reduced =
            js::window().invoke("matchMedia", &[&"(prefers-reduced-motion: reduce)".into()])?;
        (self.milliseconds > 0 && !reduced.flag("matches")).then_some(self)
    }
}

impl Default for Animation {
    fn default() -> Self {
        Self::new(150, "cubic-bezier(.2, 0, 0, 1)")
    }
}

/// What a slot rule decides from. All positions are measured from the list's own top left corner,
/// as if it were not scrolled.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SlotQuery<'a> {
    /// The pointer.
    pub pointer: Point,
    /// The held row.
    pub held: Rect,
    /// The rows before any slid aside, with the held row's room among them. A long list gives
    /// those in view and some around them.
    pub rows: &'a [Rect],
    /// The index of the first of `rows`.
    pub first: usize,
    /// The slot now shown.
    pub current: usize,
    /// The slot that the built-in rule would choose.
    pub proposed: usize,
}

type SlotRule = dyn Fn(SlotQuery<'_>) -> usize + Send + Sync;

/// Parts that most apps do not use are reached through pointers, so their code is left out of the
/// wasm unless something sets them.
#[derive(Clone, Default)]
pub(crate) struct Settings {
    pub(crate) animation: Animation,
    pub(crate) auto_scroll: AutoScroll,
    pub(crate) mouse_activation: Option<Activation>,
    pub(crate) touch_activation: Option<Activation>,
    pub(crate) constraints: Constraints,
    pub(crate) slot_rule: Option<Arc<SlotRule>>,
    pub(crate) drop_line: Option<&'static dyn DropLine>,
    pub(crate) preview: Option<MakePreview>,
    /// Set where the rows may be a table's.
    pub(crate) lift: Option<Lift>,
    pub(crate) crossing: Option<&'static dyn Crossing>,
    pub(crate) selecting: Option<super::selecting::Handler>,
}

impl Settings {
    /// `direct` is a finger or pen, which scrolls the page unless it is on a handle.
    pub(super) fn activation(&self, direct: bool, on_handle: bool) -> Activation {
        let long_press = Activation::Delay { milliseconds: 250, tolerance: 8.0 };
        let chosen = if direct { self.touch_activation } else { self.mouse_activation };
        chosen.unwrap_or(if direct && !on_handle { long_press } else { Activation::Distance(4.0) })
    }
}
