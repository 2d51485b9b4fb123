//! The standard collections, in the forms that suit the target.

/// Its random seed keeps a server safe from ids that were chosen to collide.
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
type Hasher = std::hash::RandomState;

/// A browser gives the standard hasher no random seed, so there it is only larger and slower.
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
type Hasher = rustc_hash::FxBuildHasher;

pub(crate) type HashMap<K, V> = std::collections::HashMap<K, V, Hasher>;
pub(crate) type HashSet<T> = std::collections::HashSet<T, Hasher>;

pub(crate) trait CollectVec: Iterator + Sized {
    /// As `collect`, which compiles each iterator twice over. That adds up in an app's wasm.
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut items = Vec::with_capacity(self.size_hint().0);
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> CollectVec for I {}

pub(crate) trait PushAll<T> {
    /// As `extend`, in less code.
    fn push_all(&mut self, items: impl IntoIterator<Item = T>);
}

impl<T> PushAll<T> for Vec<T> {
    fn push_all(&mut self, items: impl IntoIterator<Item = T>) {
        for item in items {
            self.push(item);
        }
    }
}
