//! Turns the browser's events into drag inputs, selections and moves of the focus.

mod gestures;
mod list_events;
mod navigation;
mod selection;
mod window_events;

pub(crate) use self::{
    gestures::{EventContext, Gestures},
    selection::{ModifierKeySelection, SelectionHandler},
};
