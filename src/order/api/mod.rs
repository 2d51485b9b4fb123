//! The methods of [`Order`]. Those that change it each run one transaction.

#[cfg(feature = "components")]
mod autosaving;
mod item_state;
mod membership;
mod moves;
mod parts;
mod query;
mod rearrange;
mod saving;
mod tree;
mod undo;

#[cfg(feature = "components")]
pub(crate) use self::item_state::Size;
pub use self::parts::Order;
