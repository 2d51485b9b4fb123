//! How long to wait for a slow store. Only `use_async_order` brings this.

use crate::key::Random;

const FIRST_TIMEOUT_MS: u32 = 10_000;
const LONGEST_TIMEOUT_MS: u32 = 80_000;
const FIRST_RETRY_MS: u32 = 500;
const LONGEST_RETRY_MS: u32 = 30_000;
/// The least time that is allowed for another device's read and the write that follows it.
const SHORTEST_RACE_MS: u32 = 2000;

/// Times are in milliseconds.
pub(super) trait Timing: Send {
    /// How long to wait for the answer to a call.
    fn timeout(&self) -> u32;
    /// Counts a failure, and returns how long to wait before the next try.
    fn retry_delay(&mut self, has_timed_out: bool) -> u32;
    fn note_success(&mut self);
    /// How long it takes for a write that raced with ours to land, if our own read and write took
    /// `own_round`.
    fn race_bound(&self, own_round: u64) -> u32;
}

/// Doubles its delay after each failure, and its timeout after each call that ran out of time, so that
/// a long text gets through a slow network in the end.
pub(super) struct Backoff {
    timeout: u32,
    delay: u32,
    random: Random,
}

impl Backoff {
    pub(super) fn new(seed: u64) -> Self {
        Self { timeout: FIRST_TIMEOUT_MS, delay: FIRST_RETRY_MS, random: Random::new(seed) }
    }
}

impl Timing for Backoff {
    fn timeout(&self) -> u32 {
        self.timeout
    }

    fn retry_delay(&mut self, has_timed_out: bool) -> u32 {
        if has_timed_out {
            self.timeout = (self.timeout * 2).min(LONGEST_TIMEOUT_MS);
        }
        let delay = self.delay;
        self.delay = (delay * 2).min(LONGEST_RETRY_MS);
        // Up to half is taken off, so that the tabs that one outage has hit do not all return at once.
        delay - self.random.below(u64::from(delay / 2)) as u32
    }

    fn note_success(&mut self) {
        (self.timeout, self.delay) = (FIRST_TIMEOUT_MS, FIRST_RETRY_MS);
    }

    fn race_bound(&self, own_round: u64) -> u32 {
        own_round.saturating_mul(2).clamp(SHORTEST_RACE_MS.into(), LONGEST_RETRY_MS.into()) as u32
    }
}
