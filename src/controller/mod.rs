//! The one loop of a component: take an input, step `drag`, ask `list`, and act through `dom`.
//!
//! [`Controller::send`] is the only way in. Only the loop can reach the state that it changes, so
//! an app's callback that moves, cancels or unmounts something just adds to the queue.

mod commit;
mod dragging;
mod events;
mod host;
mod input;
mod mounted_list;
mod queue;
mod registry;
mod rendering;
mod spec;

pub(crate) use self::{
    events::ModifierKeySelection,
    host::Host,
    input::Input,
    mounted_list::MountedList,
    queue::Controller,
    registry::HydratedRows,
    rendering::{AppVirtualizer, ScrollVirtualizer, Virtualizer},
    spec::{Accepts, ListSpec, Options},
};
