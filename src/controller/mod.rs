//! The one loop of a component: take an input, step `drag`, ask `list`, and act through `dom`.
//!
//! [`Controller::send`] is the only way in. Only the loop can reach the state that it changes, so
//! an app's callback that moves, cancels or unmounts something just adds to the queue.
//!
//! # One pointer, one focus
//!
//! Rows and splitters share three things: `Phase`, the pure table of a gesture; `PointerSession`, which turns the browser's
//! events into its inputs and owns the capture and the page's one gesture; and `AutoScroller`. `controller/splitter/` adds
//! the keys and clicks of a splitter, and moves a `Resize`: one pane's own size, or a trade between shares, whose arithmetic
//! is in `drag/splitter/shares.rs`. A share is its row's `flex-grow`, so CSS does the layout, on a server too.
//!
//! `dom/focus.rs` hands the focus on whenever a row, folded content or a menu goes. Two things keep a focused row from going:
//! `controller/rendering/parked.rs` against a scroll, and `view_model/live_order/kept_rows.rs` against another tab's change.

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
