//! The state machine, with its inputs and effects.

mod active;
mod effect;
mod input;
mod phase;
mod preview;
mod question;
mod state;

pub(crate) use self::{
    effect::{Announcement, Effect, Ending, HeldPicture, Line, Moment, Notice, Picture, Progress},
    input::{Input, Key, Lift, Press},
    phase::Phase,
    question::{Nudge, Question, Setup},
    state::DragState,
};
pub use self::{
    effect::{Device, Outcome},
    phase::Activation,
};
