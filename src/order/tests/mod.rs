//! Tests that need an order's parts, its defaults or the random operations. The others are in `tests/core`.

#[cfg(feature = "components")]
mod app_data;
#[cfg(feature = "components")]
mod defaults;
mod invariants;
mod keys;
mod layouts;
mod operations;
