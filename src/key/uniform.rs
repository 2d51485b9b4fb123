//! The strategy of the other LSEQ libraries, for back ends that must make the same keys as they do.

use super::{digits, error::KeyError, gap::Gap, spacing::check_count, text::Key};

pub(super) struct Uniform {
    random: Box<dyn FnMut() -> f64 + Send + Sync>,
    /// Whether each level reached so far allocates upwards.
    upwards: Vec<bool>,
}

impl Uniform {
    pub(super) fn new(mut random: Box<dyn FnMut() -> f64 + Send + Sync>) -> Self {
        let upwards = vec![random() < 0.5];
        Self { random, upwards }
    }

    pub(super) fn between(
        &mut self,
        lower: Option<&Key>,
        upper: Option<&Key>,
        limit: usize,
    ) -> Result<Key, KeyError> {
        // With valid bounds that have room, the walk below cannot leave them.
        Gap::new(lower, upper, 1, limit)?;
        let mut text = Vec::new();
        let mut level = 0;
        loop {
            let start = text.len();
            let end = digits::next_length(start);
            if end > limit {
                return Err(KeyError::OverLimit { limit });
            }
            if level == self.upwards.len() {
                self.upwards.push((self.random)() < 0.5);
            }
            let number = |key: Option<&Key>| {
                let text = key?.digits().get(start..end)?;
                Some((0..text.len()).fold(0, |sum, at| sum << 6 | u64::from(digits::at(text, at))))
            };
            let low = number(lower).unwrap_or(0) + 1;
            let high =
                number(upper).map_or((1 << (6 * (end - start))) - 1, |n| n.saturating_sub(1));
            if low <= high {
                // The cast and `min` also keep the offset in range if `random` gives a number
                // outside [0, 1).
                let offset = (((self.random)() * (high - low + 1) as f64) as u64).min(high - low);
                push_level(
                    &mut text,
                    if self.upwards[level] { low + offset } else { high - offset },
                );
                return Ok(Key::from_digits(&text));
            }
            push_level(&mut text, low - 1);
            level += 1;
        }
    }
}

fn push_level(text: &mut Vec<u8>, number: u64) {
    let width = digits::next_length(text.len()) - text.len();
    text.extend((0..width).rev().map(|place| digits::character(number >> (6 * place))));
}

/// The `count` evenly spaced keys that the other LSEQ libraries start a list with.
///
/// Prefer [`spread`](super::spread) unless the keys must match theirs: its keys are shorter.
///
/// ```
/// let keys = leptos_sortable::key::uniform_spread(5)?;
/// assert_eq!(keys[1].as_str(), "C");
/// # Ok::<(), leptos_sortable::key::KeyError>(())
/// ```
pub fn uniform_spread(count: usize) -> Result<Vec<Key>, KeyError> {
    check_count(count)?;
    let mut zeros = Vec::new();
    let mut largest = 63;
    while largest < count as u64 {
        push_level(&mut zeros, 0);
        largest = largest * 64 + 63;
    }
    let step = largest as f64 / count as f64;
    let (mut position, mut carried) = (1, 0.0);
    let keys = (0..count).map(|_| {
        let mut text = zeros.clone();
        push_level(&mut text, position);
        position += step as u64;
        carried += step.fract();
        if carried >= 1.0 {
            position += 1;
            carried -= 1.0;
        }
        Key::from_digits(&text)
    });
    Ok(keys.collect())
}
