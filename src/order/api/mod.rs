//! The methods of [`Order`]. Those that change it each run one transaction.

#[cfg(feature = "components")]
mod autosaving;
mod item_state;
mod layouts;
mod membership;
mod moves;
mod parts;
mod query;
mod rearrange;
mod saving;
mod tree;
mod undo;

pub use self::parts::Order;
#[cfg(feature = "components")]
pub(crate) use self::{item_state::Size, parts::Action};
