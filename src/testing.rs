//! What the unit tests share.

use proptest::test_runner::{Config, RngSeed};

/// The same cases in every run. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` override both.
pub(crate) fn cases(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
