//! The invariants of an order's parts. Tests of its public behaviour are in `tests/core`.

mod invariants;
mod keys;
mod operations;

use proptest::test_runner::{Config, RngSeed};

/// The same cases in every run. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` override both.
pub(crate) fn cases(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
