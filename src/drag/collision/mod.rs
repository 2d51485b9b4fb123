//! Which list a drop would go to.

mod board;
mod detection;
mod flat;
mod impact;
mod tree;

pub(super) use self::{
    detection::{Collision, CollisionContext},
    impact::{Destination, DragImpact},
};
