//! How a pointer or the keyboard moves the held row.

mod auto_scroll;
mod keyboard;
mod modifiers;
mod pointer;

#[cfg(test)]
pub(crate) use self::auto_scroll::ScrollIntent;
pub(crate) use self::modifiers::AxisLock;
pub use self::{auto_scroll::AutoScroll, modifiers::Motion};
pub(super) use self::{
    keyboard::{PendingKey, slot_on_screen},
    modifiers::Modifiers,
    pointer::PointerSensor,
};
