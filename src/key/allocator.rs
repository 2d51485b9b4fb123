use std::fmt;

use super::{
    error::KeyError, gap::Gap, random::Random, seeded::Seeded, text::Key, uniform::Uniform,
};

/// Makes a key for a gap. See the [module](super) for an example.
pub struct Allocator {
    strategy: Strategy,
    max_len: usize,
}

enum Strategy {
    Seeded(Seeded),
    /// `jitter` varies the keys of `candidates`. It is separate so that they use up none of the
    /// app's random numbers, which would change every later key.
    Uniform {
        uniform: Uniform,
        jitter: Random,
    },
}

impl Allocator {
    /// The default strategy, which keeps keys short. The same seed and calls give the same keys,
    /// so give each tab or process a seed of its own.
    pub fn seeded(seed: u64) -> Self {
        Self { strategy: Strategy::Seeded(Seeded::new(seed)), max_len: Key::MAX_LEN }
    }

    /// The strategy of the other LSEQ libraries: the same keys for the same random numbers in `[0,
    /// 1)`. Its keys grow quickly when many are inserted at one place.
    pub fn uniform(random: impl FnMut() -> f64 + Send + Sync + 'static) -> Self {
        let uniform = Uniform::new(Box::new(random));
        Self {
            strategy: Strategy::Uniform { uniform, jitter: Random::new(0) },
            max_len: Key::MAX_LEN,
        }
    }

    /// Refuses to make keys of more than `characters`, with [`KeyError::OverLimit`].
    /// The default, and the most, is [`Key::MAX_LEN`].
    pub fn set_max_len(&mut self, characters: usize) {
        self.max_len = characters.min(Key::MAX_LEN);
    }

    /// A key that sorts strictly between the bounds. `None` is the start or the end of the list.
    #[inline]
    pub fn between(&mut self, lower: Option<&Key>, upper: Option<&Key>) -> Result<Key, KeyError> {
        match &mut self.strategy {
            Strategy::Seeded(seeded) => seeded.between(lower, upper, self.max_len),
            Strategy::Uniform { uniform, .. } => uniform.between(lower, upper, self.max_len),
        }
    }

    /// Up to `tries` distinct keys for one gap, starting with what [`between`](Self::between)
    /// gives. Use it to retry after a unique-index conflict, or to pass over blocked keys.
    /// There are fewer only if the gap holds no more within the longest key.
    ///
    /// ```
    /// use leptos_sortable::key::Allocator;
    ///
    /// let taken = Allocator::seeded(1).between(None, None)?;
    /// let free = Allocator::seeded(1).candidates(None, None, 8)?.find(|key| *key != taken);
    /// assert!(free.is_some());
    /// # Ok::<(), leptos_sortable::key::KeyError>(())
    /// ```
    pub fn candidates<'a>(
        &mut self,
        lower: Option<&'a Key>,
        upper: Option<&Key>,
        tries: usize,
    ) -> Result<impl Iterator<Item = Key> + Send + use<'a>, KeyError> {
        let first = self.between(lower, upper)?;
        let gap = Gap::new(lower, upper, (tries as u64).saturating_mul(16), self.max_len)?;
        // One key from each of `parts` equal stretches, so no two are the same.
        let parts = gap.capacity.min(tries as u128).max(1);
        let stretch = gap.capacity / parts;
        let random = match &mut self.strategy {
            Strategy::Seeded(seeded) => &mut seeded.random,
            Strategy::Uniform { jitter, .. } => jitter,
        };
        let jitter = u128::from(random.below(u64::try_from(stretch).unwrap_or(u64::MAX)));
        let taken = first.clone();
        let others = (0..parts)
            .map(move |part| gap.key(1 + (part + parts / 2) % parts * stretch + jitter))
            .filter(move |key| *key != taken);
        Ok(std::iter::once(first).chain(others).take(tries))
    }
}

impl fmt::Debug for Allocator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Allocator").field("max_len", &self.max_len).finish_non_exhaustive()
    }
}
