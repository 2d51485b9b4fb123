//! Hash look-ups that share one piece of code. Each type of the standard map costs over 1 KB of wasm.

use std::hash::{BuildHasher, Hash, Hasher, RandomState};

const FREE: u32 = u32::MAX;

/// Finds indices into a vector that the caller keeps, by linear probing. It holds no keys, so that
/// it stays in the cache for a long list.
#[derive(Default)]
pub(crate) struct Table {
    /// Hashes and indices. It is empty, or a power of two long and at most half full.
    buckets: Vec<(u32, u32)>,
    len: usize,
}

impl Table {
    /// The bucket that holds a match, or else the free one that ends the search.
    fn probe(&self, hash: u32, matches: &dyn Fn(usize) -> bool) -> usize {
        let mask = self.buckets.len().wrapping_sub(1);
        let mut at = hash as usize & mask;
        while let Some(&(held, index)) = self.buckets.get(at)
            && index != FREE
            && (held != hash || !matches(index as usize))
        {
            at = (at + 1) & mask;
        }
        at
    }

    pub(crate) fn find(&self, hash: u32, matches: &dyn Fn(usize) -> bool) -> Option<usize> {
        let &(_, index) = self.buckets.get(self.probe(hash, matches))?;
        (index != FREE).then_some(index as usize)
    }

    pub(crate) fn add(&mut self, hash: u32, index: usize) {
        if self.len * 2 >= self.buckets.len() {
            let old = std::mem::take(self).buckets;
            for _ in 0..old.len().max(2) * 2 {
                self.buckets.push((0, FREE));
            }
            old.iter().for_each(|&bucket| self.put(bucket));
        }
        self.put((hash, index as u32));
    }

    fn put(&mut self, new: (u32, u32)) {
        let at = self.probe(new.0, &|_| false);
        if let Some(bucket) = self.buckets.get_mut(at).filter(|_| new.1 != FREE) {
            (*bucket, self.len) = (new, self.len + 1);
        }
    }

    #[cfg(any(test, feature = "components"))]
    fn remove(&mut self, hash: u32, index: usize) {
        let mut at = self.probe(hash, &|other| other == index);
        // Those that follow may have had to pass this bucket, so they are put in again.
        while let Some(bucket) = self.buckets.get_mut(at).filter(|bucket| bucket.1 != FREE) {
            let held = std::mem::replace(bucket, (0, FREE));
            self.len -= 1;
            if held.1 as usize != index {
                self.put(held);
            }
            at = (at + 1) & (self.buckets.len() - 1);
        }
    }
}

pub(crate) struct Map<K, V> {
    table: Table,
    pairs: Vec<(K, V)>,
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self { table: Table::default(), pairs: Vec::new() }
    }
}

impl<K: Hash + Eq, V> Map<K, V> {
    fn index(&self, key: &K) -> Option<usize> {
        self.table.find(hash_of(key), &|at| self.pairs.get(at).is_some_and(|pair| pair.0 == *key))
    }

    pub(crate) fn get(&self, key: &K) -> Option<&V> {
        Some(&self.pairs.get(self.index(key)?)?.1)
    }

    /// Returns the value that it replaces.
    pub(crate) fn insert(&mut self, key: K, value: V) -> Option<V> {
        if let Some(at) = self.index(&key) {
            return Some(std::mem::replace(&mut self.pairs.get_mut(at)?.1, value));
        }
        self.table.add(hash_of(&key), self.pairs.len());
        self.pairs.push((key, value));
        None
    }

    #[cfg(any(test, feature = "components"))]
    pub(crate) fn remove(&mut self, key: &K) -> Option<V> {
        let (at, last) = (self.index(key)?, self.pairs.pop()?);
        self.table.remove(hash_of(key), at);
        if at == self.pairs.len() {
            return Some(last.1);
        }
        // The last pair fills the gap.
        self.table.remove(hash_of(&last.0), self.pairs.len());
        self.table.add(hash_of(&last.0), at);
        Some(std::mem::replace(self.pairs.get_mut(at)?, last).1)
    }
}

/// A server's ids may be chosen to collide, so there the hash is keyed at random. In a browser the
/// standard one has no randomness either, and is larger.
pub(crate) fn hash_of(key: &impl Hash) -> u32 {
    if crate::HAS_JAVASCRIPT {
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
                assert_eq!([map.table.len, map.pairs.len()], [model.len(); 2]);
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
