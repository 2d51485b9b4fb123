//! The Leptos components and hooks.
//!
//! The typed props become one untyped `Config`. A `Model` works out from it what is shown, on the
//! server too, and in a browser serves a controller.

mod action;
mod arranger;
mod arranging;
mod board;
mod collapsible;
mod config;
mod control;
mod customize;
mod editor;
mod erased;
mod events;
mod handle;
mod hydration;
mod items;
mod list_editor;
mod loader;
mod markup;
mod menu;
mod model;
mod owners;
mod parts;
pub mod props;
mod resizable;
mod row;
mod rows_view;
mod serving;
mod sortable;
mod translation;
mod tree;
mod use_list;
mod use_order;
mod values;
mod views;
mod virtual_rows;

pub use action::RowAction;
pub use board::{Board, DropZone, List, MenuMoveTo};
pub use collapsible::{CollapseContent, CollapseTrigger, Collapsible};
pub use control::Control;
pub use customize::CustomizeMenu;
pub use events::DragEvent;
pub use handle::Handle;
pub use menu::{MenuAction, MenuItem, MenuSeparator, RowMenu};
pub use parts::{AddButton, RowButton, RowHeader, RowTitle, RowToolbar};
pub use resizable::Resizable;
pub use row::{Row, use_item, use_row};
pub use sortable::{Sortable, use_sortable};
pub use translation::provide_translation;
pub use tree::Tree;
pub use use_list::{UseList, use_list};
pub use use_order::{Status, UseOrder, use_async_order, use_order, use_order_for};
pub use virtual_rows::VirtualRows;

fn in_browser() -> bool {
    crate::HAS_JAVASCRIPT && leptos::prelude::is_browser()
}
