//! A whole arrangement as a value.

mod json;
mod value;

pub use self::value::Layout;
