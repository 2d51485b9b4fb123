//! The arguments, results and errors of an order's methods.

mod change;
mod error;
mod item;
mod place;

pub use self::{
    change::{Changed, KeyChange},
    error::{DocumentError, OrderError, SaveError},
    item::Item,
    place::Place,
};
pub(crate) use self::{
    item::{Claim, Hint, hint_from},
    place::Target,
};
