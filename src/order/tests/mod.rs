//! Tests that need an order's parts, its defaults or the random operations. The others are in `tests/core`.

mod app_data;
mod cards;
mod defaults;
mod following;
mod histories;
mod invariants;
mod keys;
mod layouts;
mod operations;
mod released;
#[cfg(feature = "components")]
mod shares;
mod specification;
mod tab;
