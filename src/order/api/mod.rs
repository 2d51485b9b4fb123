//! The methods of [`Order`].

#[cfg(feature = "components")]
mod incremental;
mod item_state;
mod membership;
mod moves;
mod query;
mod rearrange;
mod saving;
mod state;
mod tree;
mod undo;

pub use self::state::Order;
pub(crate) use self::{
    saving::SyncPlan,
    state::{Nesting, Touched},
};
