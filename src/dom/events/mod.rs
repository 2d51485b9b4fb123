//! Listening to the page.

mod captured;
pub(crate) mod listen;

pub(crate) use self::captured::CapturedEvent;
