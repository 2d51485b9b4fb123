//! Row actions, and the list that carries out those that add and remove items.

mod action;
mod editor;
pub(crate) mod edits;
mod hide;
mod list_editor;
mod list_steps;
mod moves;
mod owned_list;
mod row_action;
mod selected;

pub(crate) use self::{
    editor::{Editor, NewItem},
    hide::set_hidden,
};
pub use self::{owned_list::UseList, row_action::RowAction};
