//! How dragging feels, as the app has set it.

use std::sync::Arc;

use super::{
    indicator::{DropIndicator, ShiftingRows},
    kind::KindInDrag,
    machine::Activation,
    sensors::{AutoScroll, Modifiers, SlotProposal},
};
use crate::list::Lists;

type SlotRule = dyn Fn(&SlotProposal<'_>) -> usize + Send + Sync;

#[derive(Clone, Default)]
pub(crate) struct Settings {
    pub(crate) auto_scroll: AutoScroll,
    pub(crate) mouse_activation: Option<Activation>,
    pub(crate) touch_activation: Option<Activation>,
    pub(crate) modifiers: Modifiers,
    pub(crate) slot_rule: Option<Arc<SlotRule>>,
    /// `None` for rows that slide aside.
    pub(crate) indicator: Option<&'static dyn DropIndicator>,
    /// How far from every list the pointer must be for a release to cancel.
    pub(crate) cancel_outside: Option<f64>,
    /// Whether other components may take the rows.
    pub(crate) may_leave: bool,
}

impl Settings {
    /// `is_touch` is for a finger or pen. Except on a handle, moving one scrolls the page, so a
    /// drag has to start with a long press.
    /// A mouse that slips a little on a button in the row still clicks it.
    pub(crate) fn activation(
        &self,
        is_touch: bool,
        on_handle: bool,
        on_button: bool,
    ) -> Activation {
        let long_press = Activation::Delay { milliseconds: 250, tolerance: 8.0 };
        let chosen = if is_touch { self.touch_activation } else { self.mouse_activation };
        chosen.unwrap_or(if is_touch && !on_handle {
            long_press
        } else {
            Activation::past_wobble(is_touch || on_button)
        })
    }
}

/// What a step may look at besides the drag's own state.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(crate) lists: Lists<'a>,
    pub(crate) kind: &'a dyn KindInDrag,
    pub(crate) settings: &'a Settings,
}

impl Context<'_> {
    pub(super) fn indicator(&self) -> &'static dyn DropIndicator {
        self.kind.fixed_indicator().or(self.settings.indicator).unwrap_or(&ShiftingRows)
    }
}
