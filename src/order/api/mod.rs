//! The methods of [`Order`].

mod autosaving;
mod components;
mod damaged;
mod item_state;
mod layouts;
mod membership;
mod moves;
mod parts;
mod query;
mod rearrange;
mod refusals;
mod renaming;
mod saving;
mod shares;
mod tree;
mod undo;

pub use self::parts::Order;
pub(crate) use self::{
    item_state::Size,
    parts::{Action, RefusedSteps},
    refusals::Return,
    shares::SHARE_PER_PIXEL,
};
