//! Which list and slot a drop would choose.

mod board;
mod detection;
mod impact;
mod pointer;
mod tree;

pub(crate) use self::{board::BoardCollision, detection::CollisionDetection, tree::TreeCollision};
pub(super) use self::{
    detection::Collision,
    impact::{Destination, DragImpact},
    pointer::{choose_slot, collision_at},
};
