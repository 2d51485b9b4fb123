//! What lasts from one event of a row's gesture to the next.

use super::pointer_session::PointerSession;
use crate::{
    controller::{dragging::DragDriver, input::Sender, registry::Registry, rendering::RowRenderer},
    drag::{self, Phase},
};

pub(crate) struct Gestures {
    pub(super) session: PointerSession,
    /// The timestamp of the click that dropped a row. The list gets the same click after the
    /// window, and must ignore it.
    pub(super) dropping_click: Option<f64>,
    /// Whether the mouse has gone down while a row is picked up, and its click has yet to come.
    pub(super) awaits_click: bool,
    /// Whether the last press was a finger's. Not every browser says so in the click.
    pub(super) is_touch: bool,
}

/// All that the handling of an event may change.
pub(crate) struct EventContext<'a> {
    pub(crate) registry: &'a Registry,
    pub(crate) renderer: &'a mut RowRenderer,
    pub(crate) dragging: &'a mut DragDriver,
}

impl EventContext<'_> {
    pub(super) fn phase(&self) -> Phase {
        self.dragging.state.phase()
    }

    pub(super) fn drive(&mut self, input: drag::Input) {
        self.dragging.drive(self.registry, self.renderer, input);
    }
}

impl Gestures {
    pub(crate) fn new(sender: Sender) -> Self {
        Self {
            session: PointerSession::new(sender),
            dropping_click: None,
            awaits_click: false,
            is_touch: false,
        }
    }

    pub(crate) fn enter_phase(&mut self, registry: &Registry, phase: Phase) {
        self.awaits_click &= phase == Phase::Picked;
        self.session.enter_phase(phase, &|| registry.any_list());
    }
}
