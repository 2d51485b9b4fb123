//! What the lists show, whether a move is allowed, and the changes that it makes.
//!
//! Nothing here knows the browser or Leptos. The app's own rules come in through [`Rules`].

mod acceptance;
mod branches;
mod can_drop;
mod heights;
mod kinds;
mod lists;
mod moves;
mod moving;
mod outline;
mod relative_move;
mod search;
mod selection;
mod shown;
mod slots;
#[cfg(test)]
pub(crate) mod tests;
mod virtual_window;

pub(crate) use acceptance::EntryRules;
pub(crate) use branches::{Branches, NoBranches};
pub(crate) use can_drop::CanDropFilter;
pub(crate) use kinds::{BoardKind, FlatKind, TreeKind};
pub use lists::DropQuery;
pub(crate) use lists::{Acceptance, ListRole, Lists, Rules, SlotFilter};
pub(crate) use moves::Move;
pub(crate) use moving::{DropResult, MovingItems};
pub(crate) use outline::{Outline, TreeWindow};
pub(crate) use relative_move::{LevelMove, RelativeMove};
pub(crate) use selection::{NothingSelected, Select, SelectedItems, Selection};
pub(crate) use shown::{ItemStatus, ListPosition, Shown};
pub(crate) use virtual_window::{FIRST_ROWS, Spacers, VirtualWindow};
