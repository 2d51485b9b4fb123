//! How a pointer or the keyboard moves the held row.

mod auto_scroll;
mod keyboard;
pub(crate) mod modifiers;
mod pointer;
mod slot_rule;

#[cfg(test)]
pub(crate) use self::auto_scroll::ScrollIntent;
pub(crate) use self::modifiers::AxisLock;
pub use self::{auto_scroll::AutoScroll, modifiers::Motion, slot_rule::SlotQuery};
pub(super) use self::{
    auto_scroll::AutoScroller, keyboard::PendingKey, modifiers::Modifiers, pointer::PointerSensor,
    slot_rule::SlotProposal,
};
