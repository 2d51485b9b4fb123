//! The row menu, the Customize menu, and their entries.

mod customize;
mod entry;
mod row_menu;
mod trigger;

pub(crate) use self::entry::MenuEntry;
pub use self::{
    customize::CustomizeMenu,
    entry::{MenuAction, MenuItem, MenuSeparator},
    row_menu::RowMenu,
};
