//! A whole arrangement as a value.

mod json;
mod syntax;
mod value;

pub(super) use self::syntax::check_syntax;
pub use self::value::Layout;
