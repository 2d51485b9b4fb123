//! The state machine, with its inputs and effects.

mod active;
mod effect;
mod input;
mod phase;
mod preview;
mod question;
mod state;

pub(super) use self::phase::Gesture;
pub(crate) use self::{
    effect::{
        Announcement, AnnouncementKind, DragEnd, DragStatus, DropLine, Effect, HeldPreview,
        ListPreview, Notification,
    },
    input::{Away, Input, Key, Lift, Press},
    phase::{Phase, PhaseAction},
    question::{MeasureOptions, Question, ScrollStep},
    state::DragState,
};
pub use self::{
    effect::{Device, Outcome},
    phase::Activation,
};
