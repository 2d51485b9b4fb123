//! Keeps the rows in the page, and the focus, in step with the items.

mod anchoring;
mod announcements;
mod focus;
mod hidden;
pub(crate) mod labels;
mod parked;
mod reconcile;
mod renderer;
mod tab_stops;
mod virtual_tree;
mod virtualizer;

pub(crate) use self::{
    focus::{FocusTarget, move_to_neighbour},
    parked::ParkedRow,
    renderer::RowRenderer,
    tab_stops::{SingleTabStop, TabOrder},
    virtual_tree::TreeVirtualizer,
    virtualizer::{AppVirtualizer, ScrollVirtualizer, VirtualList, Virtualizer},
};
