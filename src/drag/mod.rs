//! A whole drag as data. [`DragState::step`] takes an [`Input`] and returns [`Effect`]s.
//!
//! Nothing here knows the browser. When a drag needs to know how something is laid out, its last
//! effect is a [`Question`], and the answer is its next input.

mod collision;
mod geometry;
mod layout;
mod machine;
mod sensors;
mod settings;
#[cfg(test)]
mod tests;

pub(crate) use self::{
    collision::{BoardCollision, TreeCollision},
    geometry::{Axis, Direction, Transform},
    layout::{HeldBox, HeldSpace, ListBox, ListFrame, Measurement, RowBox, Scroller, TreeRowBox},
    machine::{
        Announcement, AnnouncementKind, DragEnd, DragState, DragStatus, DropLine, Effect,
        HeldPreview, Input, Key, Lift, ListPreview, MeasureOptions, Notification, Phase, Press,
        Question, ScrollStep,
    },
    sensors::AxisLock,
    settings::{Context, Settings},
};
pub use self::{
    geometry::{Orientation, Point, Rect},
    machine::{Activation, Device, Outcome},
    sensors::{AutoScroll, Motion},
    settings::SlotQuery,
};
