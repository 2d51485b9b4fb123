//! A whole drag as data. [`DragState::step`] takes an [`Input`] and returns [`Effect`]s.
//!
//! Nothing here knows the browser. When a drag needs to know how something is laid out, its last
//! effect is a [`Question`], and the answer is its next input.

mod active;
mod board;
mod boxes;
mod constraint;
mod course;
mod crossing;
mod edge;
mod effect;
mod geometry;
mod holding;
mod input;
mod keys;
mod layout;
mod measurements;
mod phase;
mod picture;
mod pointer;
mod question;
mod scene;
mod settings;
mod state;
#[cfg(test)]
mod tests;
mod transform;
mod tree;

pub(crate) use self::{
    board::Board,
    boxes::{Frame, HeldBox, Measurement, OutlineRow, Region, Room, RowBox, Scroller},
    effect::{Announcement, Effect, Ending, HeldPicture, Line, Moment, Notice, Picture, Progress},
    geometry::{Axis, Direction},
    input::{Input, Key, Lift, Press},
    phase::Phase,
    question::{Nudge, Question, Setup},
    settings::{Context, Settings},
    state::DragState,
    transform::Transform,
    tree::Tree,
};
pub use self::{
    constraint::Motion,
    edge::AutoScroll,
    effect::{Device, Outcome},
    geometry::{Orientation, Point, Rect},
    phase::Activation,
    settings::SlotQuery,
};
