//! A hash map with linear probing. Each type of the standard map costs over 1 KB of wasm.

use std::hash::{BuildHasher, Hash, Hasher, RandomState};

pub(crate) struct Map<K, V> {
    /// Empty, or a power of two long and at most half full. Each holds its key's hash.
    buckets: Vec<Option<(u32, K, V)>>,
    len: usize,
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self { buckets: Vec::new(), len: 0 }
    }
}

impl<K: Hash + Eq, V> Map<K, V> {
    /// The bucket that holds the key, or else the free one that would.
    fn probe(&self, hash: u32, key: &K) -> usize {
        let mask = self.buckets.len().wrapping_sub(1);
        let mut at = hash as usize & mask;
        while matches!(self.buckets.get(at), Some(Some(held)) if held.0 != hash || held.1 != *key) {
            at = (at + 1) & mask;
        }
        at
    }

    pub(crate) fn get(&self, key: &K) -> Option<&V> {
        Some(&self.buckets.get(self.probe(hash_of(key), key))?.as_ref()?.2)
    }

    /// Returns the value that it replaces.
    pub(crate) fn insert(&mut self, key: K, value: V) -> Option<V> {
        if self.len * 2 >= self.buckets.len() {
            let mut old = std::mem::take(&mut self.buckets);
            for _ in 0..old.len().max(2) * 2 {
                self.buckets.push(None);
            }
            self.len = 0;
            for bucket in &mut old {
                bucket.take().map(|held| self.put(held));
            }
        }
        self.put((hash_of(&key), key, value))
    }

    fn put(&mut self, held: (u32, K, V)) -> Option<V> {
        let at = self.probe(held.0, &held.1);
        let old = self.buckets.get_mut(at)?.replace(held);
        self.len += usize::from(old.is_none());
        Some(old?.2)
    }

    #[cfg(any(test, feature = "components"))]
    pub(crate) fn remove(&mut self, key: &K) -> Option<V> {
        let mut at = self.probe(hash_of(key), key);
        let removed = self.buckets.get_mut(at)?.take()?;
        // Those that follow may have had to pass this bucket, so they are put in again.
        loop {
            self.len -= 1;
            at = (at + 1) & (self.buckets.len() - 1);
            let Some(held) = self.buckets.get_mut(at)?.take() else { return Some(removed.2) };
            self.put(held);
        }
    }
}

/// A server's ids may be chosen to collide, so there the hash is keyed at random. In a browser the
/// standard one has no randomness either, and is larger.
fn hash_of(key: &impl Hash) -> u32 {
    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        let mut hasher = Multiplying(0);
        key.hash(&mut hasher);
        hasher.finish() as u32
    } else {
        static STATE: std::sync::LazyLock<RandomState> = std::sync::LazyLock::new(RandomState::new);
        STATE.hash_one(key) as u32
    }
}

struct Multiplying(u64);

impl Hasher for Multiplying {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        }
    }

    fn finish(&self) -> u64 {
        self.0 >> 32
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{HashMap, HashSet};

    use super::*;

    #[test]
    fn it_acts_as_the_standard_map_does() {
        for seed in 0..200 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let (mut map, mut model, keys) = (Map::default(), HashMap::new(), rng.u32(1..200));
            for value in 0..1000 {
                let key = rng.u32(..keys);
                match rng.u8(..3) {
                    0 => assert_eq!(map.insert(key, value), model.insert(key, value)),
                    1 => assert_eq!(map.remove(&key), model.remove(&key)),
                    _ => assert_eq!(map.get(&key), model.get(&key)),
                }
                assert_eq!(map.len, model.len());
            }
        }
    }

    #[test]
    fn the_browsers_hash_spreads_numbered_ids() {
        let bucket = |number| {
            let mut hasher = Multiplying(0);
            crate::ItemId::new(format!("row-{number}")).hash(&mut hasher);
            hasher.finish() % (1 << 18)
        };
        // Random buckets would give about 83,000.
        assert!((0..100_000).map(bucket).collect::<HashSet<_>>().len() > 80_000);
    }
}
