//! The invariants of an order's parts. Tests of its public behaviour are in `tests/core`.

mod invariants;
mod keys;
mod operations;
