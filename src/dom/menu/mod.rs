//! The open menu.

mod keys;
mod open;
mod placement;

pub(crate) use self::{
    open::{FirstFocus, Opening, RenderEntries, choose, close, dismiss, open, toggle},
    placement::Anchor,
};
