//! What goes in `view!`.

mod board;
mod handle;
mod menu;
mod panel;
mod row_parts;
mod sortable;
mod tree;

pub use self::{
    board::{Board, DropZone, List, MenuMoveTo},
    handle::Handle,
    menu::{CustomizeMenu, MenuAction, MenuItem, MenuSeparator, RowMenu},
    panel::{CollapseContent, CollapseTrigger, Collapsible, Resizable},
    row_parts::{AddButton, RowButton, RowHeader, RowTitle, RowToolbar},
    sortable::Sortable,
    tree::Tree,
};
