//! A whole drag as data. [`DragState::step`] takes an [`Input`] and returns [`Effect`]s.
//!
//! Nothing here knows the browser. When a drag needs to know how something is laid out, its last
//! effect is a [`Question`], and the answer is its next input.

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
