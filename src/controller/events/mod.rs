//! Turns the browser's events into drag inputs, selections and moves of the focus.

mod list_events;
mod navigation;
mod selection;
mod window_events;

pub(crate) use self::{
    list_events::{EventContext, Gestures},
    selection::{ModifierKeySelection, SelectionHandler},
};
