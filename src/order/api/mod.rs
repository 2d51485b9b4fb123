//! The methods of [`Order`].

mod aftermath;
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
mod renaming;
mod saving;
mod shares;
mod tree;
mod undo;

pub use self::parts::Order;
pub(crate) use self::{
    aftermath::Return,
    item_state::Size,
    parts::{Aftermath, Taken},
    shares::SHARE_PER_PIXEL,
};
