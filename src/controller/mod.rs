//! The one loop of a component: take an input, step `drag`, ask `list`, and act through `dom`.
//!
//! [`Controller::send`] is the only way in. The loop owns all that it changes, so a callback of the
//! app that moves, cancels or unmounts only adds to the queue.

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
