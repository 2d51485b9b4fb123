//! What assistive technology is told.

mod announcer;
pub(crate) mod label;
pub(crate) mod row_numbers;

pub(crate) use self::announcer::Announcer;
