//! How a pointer or the keyboard moves the held row.

mod auto_scroll;
mod keyboard;
mod modifiers;
mod pointer;

#[cfg(test)]
pub(crate) use self::auto_scroll::Heading;
pub use self::{auto_scroll::AutoScroll, modifiers::Motion};
pub(super) use self::{
    keyboard::{Errand, slot_on_screen},
    modifiers::Constraints,
    pointer::Pointer,
};
