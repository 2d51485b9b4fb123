//! Drags that go from one component to another, or come from the browser.
//!
//! What is dragged is an [`Offer`]. Each list or zone that names its kind is a [`Target`], and the [`Offering`] finds
//! the one under the pointer. A list then has a *visit*: it runs a drag of its own, for *guests* that stand for the
//! offer, as if they came from a palette. So it measures, scrolls, opens folders and announces as it always does.

mod arrival;
mod departure;
mod list;
mod native;
mod offer;
mod offering;
mod receiver;
mod targets;
mod zone;

pub use self::arrival::Arrival;
pub(crate) use self::{departure::let_rows_leave, list::let_in, zone::PageZone};
