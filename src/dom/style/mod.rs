//! Reading and writing CSS.

pub(crate) mod css;
mod overrides;

pub(crate) use self::overrides::StyleOverrides;
pub(crate) mod sheet;
