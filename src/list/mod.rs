//! What the lists show, whether a move is allowed, and the changes that it makes.
//!
//! Nothing here knows the browser or Leptos. The app's own rules come in through [`Rules`].

mod acceptance;
mod change;
mod heights;
mod lists;
mod moves;
mod moving;
mod relative_move;
mod selection;
mod shown;
mod slots;
#[cfg(test)]
pub(crate) mod tests;
mod virtual_window;

pub(crate) use acceptance::Acceptance;
pub use change::Change;
pub use lists::DropQuery;
pub(crate) use lists::{ListRole, Lists, Rules};
pub(crate) use moves::Move;
pub(crate) use moving::{DropResult, MovingItems};
pub(crate) use relative_move::RelativeMove;
pub(crate) use selection::Selection;
pub(crate) use shown::{ItemStatus, ListPosition, Shown};
pub(crate) use virtual_window::{FIRST_ROWS, Spacers, VirtualWindow};
