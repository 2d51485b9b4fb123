//! The standard hash map and set, with a hasher that suits the target.

/// Its random seed keeps a server safe from ids that were chosen to collide.
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
type Hasher = std::hash::RandomState;

/// A browser gives the standard hasher no random seed, so there it is only larger and slower.
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
type Hasher = rustc_hash::FxBuildHasher;

pub(crate) type HashMap<K, V> = std::collections::HashMap<K, V, Hasher>;
pub(crate) type HashSet<T> = std::collections::HashSet<T, Hasher>;
