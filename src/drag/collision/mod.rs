//! Which list and slot a drop would choose.

mod board;
mod detection;
mod holding;
mod impact;
mod tree;

pub(crate) use self::{board::Board, detection::Crossing, tree::Tree};
pub(super) use self::{
    detection::Pointed,
    holding::Holding,
    impact::{Aim, Course},
};
