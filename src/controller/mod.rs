//! The one loop of a component: take an input, step `drag`, ask `list`, and act through `dom`.
//!
//! [`Controller::send`] is the only way in. Only the loop can reach the state that it changes, so
//! an app's callback that moves, cancels or unmounts something just adds to the queue.

mod commit;
mod dragging;
mod events;
mod host;
mod input;
mod kind;
mod mounted_list;
mod options;
mod queue;
mod registry;
mod rendering;
mod spec;
mod splitter;

pub(crate) use self::{
    events::{activates, select},
    host::{Departure, Host},
    input::Input,
    kind::KindInPage,
    mounted_list::MountedList,
    options::Options,
    queue::Controller,
    registry::HydratedRows,
    rendering::{AppVirtualizer, ScrollVirtualizer, SingleTabStop, TreeVirtualizer, Virtualizer},
    spec::{Accepts, ListSpec, Zone},
    splitter::{Fill, Resize, Splitter, SplitterHost, StoredSizes},
};
