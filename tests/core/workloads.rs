//! The insert patterns that key lengths and allocation speed are judged on.

/// Each pattern's name and the index of every insert, starting from an empty list.
pub fn workloads(seed: u64) -> Vec<(&'static str, Vec<usize>)> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut start = 0;
    let runs = (0..10_000).map(|n| {
        if n % 50 == 0 {
            start = rng.usize(0..=n);
        }
        start + n % 50
    });
    let runs = runs.collect();
    vec![
        ("at the end", (0..10_000).collect()),
        ("at the start", vec![0; 10_000]),
        ("just after the first", (0..10_000).map(|n| n.min(1)).collect()),
        ("just before the last", (0..10_000usize).map(|n| n.saturating_sub(1)).collect()),
        ("at random", (0..10_000).map(|n| rng.usize(0..=n)).collect()),
        ("in runs of 50", runs),
        ("in the middle", (0..1_000usize).map(|n| n.div_ceil(2)).collect()),
    ]
}

/// Makes a key for each insert from its two neighbours.
pub fn fill<K>(inserts: &[usize], mut between: impl FnMut(Option<&K>, Option<&K>) -> K) -> Vec<K> {
    let mut keys = Vec::new();
    for &index in inserts {
        let key = between(index.checked_sub(1).map(|at| &keys[at]), keys.get(index));
        keys.insert(index, key);
    }
    keys
}
