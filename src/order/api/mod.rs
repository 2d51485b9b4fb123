//! The methods of [`Order`]. Those that change it each run one transaction.

#[cfg(feature = "components")]
mod autosaving;
#[cfg(feature = "components")]
mod components;
mod item_state;
mod layouts;
mod membership;
mod moves;
mod parts;
mod query;
mod rearrange;
#[cfg(feature = "components")]
mod refusals;
mod renaming;
mod saving;
#[cfg(feature = "components")]
mod shares;
mod tree;
mod undo;

pub use self::parts::Order;
#[cfg(feature = "components")]
pub(crate) use self::{
    components::UserMove, item_state::Size, parts::Action, refusals::Return,
    shares::SHARE_PER_PIXEL,
};
