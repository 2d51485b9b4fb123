//! What the lists show, whether a move is allowed, and the changes that it makes.
//!
//! Nothing here knows the browser or Leptos. The app's own rules come in through [`Rules`].

mod change;
mod heights;
mod lists;
mod moves;
mod selection;
mod shortcut;
mod shown;
#[cfg(test)]
pub(crate) mod tests;
mod verdict;
mod window;

pub use change::Change;
pub use lists::DropQuery;
pub(crate) use lists::{Lists, Role, Rules};
pub(crate) use moves::Move;
pub(crate) use selection::Selection;
pub(crate) use shortcut::Shortcut;
pub(crate) use shown::{Shown, Spot, Standing};
pub(crate) use verdict::Verdict;
pub(crate) use window::{FIRST_ROWS, Window};
