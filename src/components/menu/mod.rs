//! The row menu, the Customize menu, and their entries.

mod context;
mod customize;
mod entry;
mod row_menu;
mod trigger;

pub use self::{
    customize::CustomizeMenu,
    entry::{MenuAction, MenuItem, MenuSeparator},
    row_menu::RowMenu,
};
pub(crate) use self::{
    entry::{EntryKind, MenuEntry, add_target_entries},
    trigger::render_entries,
};
