//! What the user has done on this page, as steps. Undo, redo and `revert` all read it.
//!
//! A [`Step`] is one action. It has the order's [`Edits`], the [`RowMove`]s that the app was told of, and the app's own
//! [`Part`]s. The order takes back the first. The other two run once its lock is released.
//!
//! A controlled list has a journal too, whose steps have no edits.

mod edits;
mod moves;
mod reverting;
mod stacks;
mod step;

pub use self::step::StepKind;
pub(super) use self::{
    edits::{Cause, Edits, Relocation, Scope, StateChange},
    moves::rows_of,
};
pub(crate) use self::{
    moves::{Arrangement, RowMove, Spot, bottom_up, changes_to, spots_in},
    stacks::{Direction, During, Journal},
    step::{Deed, Part, Step},
};
