//! Row actions, and the list that carries out those that add and remove items.

mod editor;
mod list_editor;
mod owned_list;
pub(crate) mod row_action;

pub(crate) use self::editor::{Editor, NewItem};
pub use self::{owned_list::UseList, row_action::RowAction};
