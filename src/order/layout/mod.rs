//! A whole arrangement as a value, and an order's defaults, which are one.

#[cfg(feature = "components")]
mod default_order;
#[cfg(feature = "components")]
mod following;
mod json;
mod value;

#[cfg(feature = "components")]
pub(super) use self::following::DefaultLayout;
pub use self::value::Layout;
