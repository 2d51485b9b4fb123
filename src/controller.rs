//! The one loop of a component: take an input, step `drag`, ask `list`, and act through `dom`.
//!
//! [`Controller::send`] is the only way in. The loop owns all that it changes, so a callback of the
//! app that moves, cancels or unmounts only adds to the queue.

mod answers;
mod commit;
mod component;
mod dragging;
mod fill;
mod focus;
mod gestures;
mod input;
mod navigation;
mod page;
mod queue;
mod screen;
mod selector;
mod session;
mod spec;
mod tab_stops;
mod underway;
mod windowing;

pub(crate) use self::{
    component::Component,
    input::Input,
    page::{MountedList, Served},
    queue::Controller,
    selector::ByModifiers,
    spec::{Accepts, ListSpec, Options},
    windowing::{AppWindowing, ScrollWindowing, Windowing},
};
