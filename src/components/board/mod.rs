//! Several lists that share their items.

mod drop_zone;
mod list;
mod move_to;
mod root;

pub use self::{drop_zone::DropZone, list::List, move_to::MenuMoveTo, root::Board};
