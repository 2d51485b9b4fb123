//! Which absent items lose their place.

mod policy;
mod queue;

pub(crate) use self::queue::EvictionQueue;
