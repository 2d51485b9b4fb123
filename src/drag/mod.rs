//! A whole drag as data. [`DragState::step`] takes an [`Input`] and returns [`Effect`]s.
//!
//! Nothing here knows the browser. When a drag needs to know how something is laid out, its last
//! effect is a [`Question`], and the answer is its next input.
//!
//! # How a drag measures
//!
//! `controller/dragging/answers.rs` gets the answer from `dom`, and `Drag::advance`
//! then starts again from the top: find the destination, draw, report. Each of those
//! steps returns the question as its error for as long as it lacks an answer.
//!
//! Rows are measured at the lift; of a long vertical list, only a few screens. They are measured again:
//!
//! - when the held row goes to the top layer or enters another list, or its placeholder moves;
//! - after a resize or a change of items;
//! - when a scroll or a key passes the rows that were measured.
//!
//! Boxes are kept in the list's own pixels, so a scroll changes only the `ListFrame` around them. Evenly
//! spaced rows are shifted by arithmetic. Other lists get a placeholder at the slot, and the browser is
//! asked where it comes to lie.
//!
//! On a board, `dom/measure/column.rs` also measures each list's *lane*, the strip along it that takes its drops, and the
//! parts that another list covers. `drag/collision/board.rs` chooses the list from those boxes.

mod collision;
mod geometry;
mod indicator;
mod kind;
mod layout;
mod machine;
mod sensors;
mod settings;
pub(crate) mod splitter;
#[cfg(test)]
mod tests;

pub(crate) use self::{
    geometry::{Axis, Direction, Transform},
    indicator::LineIndicator,
    kind::KindInDrag,
    layout::{
        HeldBox, HeldSpace, Lane, ListBox, ListFrame, MeasuredWrapping, Measurement, RowBox,
        Scroller, TreeRowBox, Wrapping,
    },
    machine::{
        Announcement, AnnouncementKind, Away, DragEnd, DragState, DragStatus, DropLine, Effect,
        HeldPreview, Input, Key, Lift, ListPreview, MeasureOptions, Notification, Phase,
        PhaseAction, Press, Question, ScrollStep,
    },
    sensors::{AxisLock, modifiers},
    settings::{Context, Settings},
};
pub use self::{
    geometry::{Orientation, Point, Rect},
    machine::{Activation, Device, Outcome},
    sensors::{AutoScroll, Motion, SlotQuery},
};
