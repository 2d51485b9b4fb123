//! Turns the browser's events into drag inputs, selections and moves of the focus.

mod gestures;
mod list_events;
mod navigation;
mod pointer_session;
mod selection;
mod window_events;

pub(crate) use self::{
    gestures::{EventContext, Gestures},
    navigation::navigation_key,
    pointer_session::PointerSession,
    selection::{activates, select},
};
