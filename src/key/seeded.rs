//! The default strategy. While inserts keep going one way, as when items are appended, it takes
//! small steps, to leave space for more. Otherwise it halves the gap.

use super::{error::KeyError, gap::Gap, random::Random, text::Key};

const LONGEST_RUN: u64 = 1 << 14;

#[derive(Clone)]
pub(crate) struct Seeded {
    pub(super) random: Random,
    /// Fingerprints of the last two keys made, newest first; 0 for none.
    latest: [u64; 2],
    /// How many consecutive keys were made next to one of `latest`.
    run: u64,
}

impl Seeded {
    pub(crate) fn new(seed: u64) -> Self {
        Self { random: Random::new(seed), latest: [0; 2], run: 0 }
    }

    pub(crate) fn between(
        &mut self,
        lower: Option<&Key>,
        upper: Option<&Key>,
        limit: usize,
    ) -> Result<Key, KeyError> {
        let has_history = lower.is_some() && upper.is_some() && self.latest[0] != 0;
        let [from_lower, from_upper] = match (lower, upper) {
            (Some(lower), Some(upper)) if has_history => {
                [lower, upper].map(|key| self.latest.contains(&fingerprint(key)))
            }
            // After a reload there is no history, but the longer bound is usually the newer one.
            (Some(lower), Some(upper)) => {
                let depth = lower.digits().len().cmp(&upper.digits().len());
                [depth.is_gt(), depth.is_lt()]
            }
            _ => [lower.is_some(), upper.is_some()],
        };
        let stepping = from_lower != from_upper;
        self.run = if stepping && has_history { (self.run + 1).min(LONGEST_RUN) } else { 0 };

        let mut gap = Gap::new(lower, upper, 1 + 2 * self.run, limit)?;
        // One character has so few values that two tabs would often pick the same key.
        if gap.length == 1 {
            gap = Gap::new(lower, upper, 64, limit)?;
        }
        // The cast loses nothing: the gap is at most one level, or 48 bits, larger than the count
        // that was asked for.
        let capacity = gap.capacity as u64;
        let step = if !stepping {
            capacity / 2
        } else if has_history {
            // A run that has lasted n keys will likely last about n more.
            capacity / (self.run + 4)
        } else {
            step_without_history(capacity, gap.length)
        };
        let step = step - step / 3 + self.random.below(step / 3 * 2 + 1);
        let key = gap.key((if stepping && from_upper { capacity - step } else { 1 + step }).into());
        self.latest = [fingerprint(&key), self.latest[0]];
        Ok(key)
    }
}

/// The step for a run of unknown length. A few cube roots of the gap keep long runs short and still
/// leave room between their keys.
fn step_without_history(capacity: u64, length: usize) -> u64 {
    // A list's first few keys divide the space for all later ones, so they take wide steps.
    if length == 3 && capacity > 4096 * 4 {
        return capacity / 3;
    }
    (4 << ((u64::BITS - capacity.leading_zeros()) / 3)).min(capacity / 2)
}

/// Recognises a recent key without copying it. A false match only changes which valid key is
/// picked.
fn fingerprint(key: &Key) -> u64 {
    let text = key.digits();
    let tail = match text.last_chunk() {
        Some(&tail) => u64::from_be_bytes(tail),
        None => text.iter().fold(0, |tail, &byte| tail << 8 | u64::from(byte)),
    };
    tail ^ (text.len() as u64).rotate_right(16)
}
