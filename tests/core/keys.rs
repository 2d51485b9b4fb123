use std::collections::HashSet;

use leptos_sortable::key::{Allocator, Key, KeyError, at_fraction, spread, uniform_spread};
use proptest::{collection::vec, option, prelude::*, sample::select};

use crate::{
    support::cases,
    workloads::{fill, workloads},
};

fn key(text: &str) -> Key {
    text.parse().unwrap()
}

/// Mostly extreme digits, where carries and empty gaps are.
fn awkward_key() -> impl Strategy<Value = Key> {
    select(&[1usize, 1, 3, 3, 6, 10, 15, 36, 44])
        .prop_flat_map(|length| vec(select(&['-', '-', '-', '0', 'U', 'y', 'z', 'z']), length))
        .prop_map(|digits| key(&String::from_iter(digits)))
}

fn ends_in_zero(key: &Key) -> bool {
    let text = key.as_str();
    let start = (1..text.len()).rev().find(|&at| text[..at].parse::<Key>().is_ok()).unwrap_or(0);
    text[start..].bytes().all(|byte| byte == b'-')
}

fn assert_inside(lower: Option<&Key>, keys: &[Key], upper: Option<&Key>) {
    let all: Vec<_> = lower.into_iter().chain(keys).chain(upper).collect();
    assert!(all.is_sorted_by(|a, b| a.as_str() < b.as_str()), "{all:?}");
    for made in keys {
        assert_eq!(&key(made.as_str()), made);
        assert!(!ends_in_zero(made), "{made}");
    }
}

#[test]
fn bad_text_is_refused_with_its_cause() {
    let refused = |text: &str| text.parse::<Key>().unwrap_err();
    assert_eq!(refused(""), KeyError::Empty);
    assert_eq!(refused("aé"), KeyError::ForeignCharacter { character: 'é', position: 1 });
    assert_eq!(refused("ab"), KeyError::InvalidLength { length: 2 });
    assert_eq!(refused(&"a".repeat(8196)), KeyError::TooLong { length: 8196 });
    let valid: Vec<_> = (0..61).filter(|&n| "a".repeat(n).parse::<Key>().is_ok()).collect();
    assert_eq!(valid, [1, 3, 6, 10, 15, 21, 28, 36, 44, 52, 60]);
}

#[test]
fn serde_uses_the_text() {
    assert_eq!(serde_json::to_string(&key("-zz")).unwrap(), r#""-zz""#);
    assert_eq!(serde_json::from_str::<Key>(r#""-zz""#).unwrap(), key("-zz"));
    assert!(serde_json::from_str::<Key>(r#""zz""#).unwrap_err().to_string().contains("length"));
}

proptest! {
    #![proptest_config(cases(5_000))]

    #[test]
    fn every_way_of_making_keys_stays_inside_any_bounds(
        lower in option::weighted(0.875, awkward_key()),
        upper in option::weighted(0.875, awkward_key()),
        count in 1..70usize,
        quarters in 0..=4u8,
        seed: u64,
        draws in vec(select(&[0.0, 0.3, 0.999, 1.0, -1.0, f64::NAN]), 1..8),
        earlier_keys in 0..4usize,
    ) {
        let mut draws = draws.into_iter().cycle();
        let mut allocators =
            [Allocator::seeded(seed), Allocator::uniform(move || draws.next().unwrap())];
        // What an allocator made before changes what it picks.
        fill(&vec![0; earlier_keys], |lower, upper| allocators[0].between(lower, upper).unwrap());
        let (lower, upper) = (lower.as_ref(), upper.as_ref());
        let low = lower.map_or("", Key::as_str);
        let expected = upper.map(Key::as_str).and_then(|high| match high.strip_prefix(low) {
            Some("") => Some(KeyError::EqualBounds),
            Some(rest) if rest.bytes().all(|byte| byte == b'-') => Some(KeyError::NoRoom),
            _ => (low > high).then_some(KeyError::ReversedBounds),
        });
        let candidates = allocators[0].candidates(lower, upper, count).map(|keys| {
            let mut keys: Vec<_> = keys.collect();
            keys.sort();
            keys
        });
        let results = [
            (1, allocators[0].between(lower, upper).map(|key| vec![key])),
            (1, allocators[1].between(lower, upper).map(|key| vec![key])),
            (1, at_fraction(lower, upper, f64::from(quarters) / 4.0).map(|key| vec![key])),
            (count, spread(lower, upper, count)),
            (count, candidates),
        ];
        for (count, result) in results {
            assert_eq!(result.as_ref().err(), expected.as_ref(), "{lower:?} {upper:?}");
            if let Ok(keys) = result {
                assert_eq!(keys.len(), count);
                assert_inside(lower, &keys, upper);
            }
        }
    }

    #[test]
    fn the_binary_form_round_trips_and_sorts_the_same(a in awkward_key(), b in awkward_key()) {
        assert_eq!(Key::from_bytes(&a.to_bytes()).as_ref(), Ok(&a));
        assert_eq!(a.to_bytes().cmp(&b.to_bytes()), a.cmp(&b));
    }
}

/// The scenarios were recorded from `peoplesgrocers-lseq` 0.99.0.
#[test]
fn the_uniform_strategy_repeats_the_recorded_scenarios() {
    #[derive(serde::Deserialize)]
    struct Scenario {
        name: String,
        init: Vec<Key>,
        rng: Vec<f64>,
        operations: Vec<Operation>,
    }
    #[derive(serde::Deserialize)]
    struct Operation {
        before: usize,
        expected: Key,
    }
    let lines: Vec<_> = include_str!("../data/lseq-scenarios.jsonl").lines().collect();
    assert_eq!(lines.len(), 21);
    for line in lines {
        let Scenario { name, init: mut keys, rng, operations } =
            serde_json::from_str(line).unwrap();
        assert_eq!(uniform_spread(keys.len()).unwrap(), keys, "{name}");
        let mut draws = rng.into_iter();
        let mut allocator = Allocator::uniform(move || draws.next().unwrap());
        for Operation { before, expected } in operations {
            let made =
                allocator.between(before.checked_sub(1).map(|at| &keys[at]), keys.get(before));
            assert_eq!(made.as_ref(), Ok(&expected), "{name}");
            keys.insert(before, expected);
        }
    }
}

#[test]
fn seeded_keys_stay_within_the_length_limits() {
    let limits =
        [(10.0, 10), (10.0, 10), (10.0, 10), (10.0, 10), (5.5, 64), (18.0, 64), (196.0, 196)];
    for seed in 0..8 {
        for ((name, inserts), (mean_limit, longest_limit)) in
            workloads(seed).into_iter().zip(limits)
        {
            let mut allocator = Allocator::seeded(seed);
            let keys = fill(&inserts, |lower, upper| allocator.between(lower, upper).unwrap());
            assert!(keys.is_sorted_by(|a, b| a < b));
            let lengths = || keys.iter().map(|key| key.as_str().len());
            let mean = lengths().sum::<usize>() as f64 / keys.len() as f64;
            assert!(mean <= mean_limit, "{name}: mean {mean}");
            assert!(
                lengths().all(|length| length <= longest_limit),
                "{name}: {:?}",
                lengths().max()
            );
        }
    }
}

#[test]
fn runs_stay_short_when_every_key_follows_a_reload() {
    for (seed, (name, inserts)) in
        (0..8).flat_map(|seed| workloads(0).into_iter().take(4).map(move |w| (seed, w)))
    {
        let mut next = seed;
        let keys = fill(&inserts, |lower, upper| {
            // Odd seeds change at every key; even ones never do.
            next += seed % 2;
            Allocator::seeded(next).between(lower, upper).unwrap()
        });
        assert!(keys.iter().all(|key| key.as_str().len() <= 10), "{name}");
    }
}

#[test]
fn two_tabs_rarely_pick_the_same_key() {
    let (a, b, c) = (key("F"), key("G"), key("V"));
    for (lower, upper) in
        [(Some(&a), Some(&b)), (Some(&a), Some(&c)), (Some(&c), None), (None, Some(&a))]
    {
        let pick = |seed| Allocator::seeded(seed).between(lower, upper).unwrap();
        let clashes = (0..1_000).filter(|&n| pick(2 * n) == pick(2 * n + 1)).count();
        assert!(clashes < 20, "{clashes} clashes in {lower:?}..{upper:?}");
    }
}

#[test]
fn the_longest_key_is_used_up_before_it_is_an_error() {
    let mut allocator = Allocator::seeded(0);
    allocator.set_max_len(2);
    assert_eq!(allocator.between(Some(&key("A")), Some(&key("C"))), Ok(key("B")));
    assert_eq!(
        allocator.between(Some(&key("A")), Some(&key("B"))),
        Err(KeyError::OverLimit { limit: 2 })
    );
    let all: HashSet<_> =
        allocator.candidates(Some(&key("A")), Some(&key("E")), 10).unwrap().collect();
    assert_eq!(all, HashSet::from([key("B"), key("C"), key("D")]));

    let longest = key(&"z".repeat(8188));
    for mut allocator in [Allocator::seeded(0), Allocator::uniform(|| 0.5)] {
        assert_eq!(
            allocator.between(Some(&longest), None),
            Err(KeyError::OverLimit { limit: 8192 })
        );
    }
}

#[test]
fn spread_keys_are_short_and_even() {
    let longest =
        |count| spread(None, None, count).unwrap().iter().map(|key| key.as_str().len()).max();
    assert_eq!([0, 63, 64, 262_143].map(longest), [None, Some(1), Some(3), Some(3)]);
    assert_eq!(
        spread(Some(&key("A")), Some(&key("I")), 3).unwrap(),
        [key("C"), key("E"), key("G")]
    );
    assert!(matches!(spread(None, None, usize::MAX), Err(KeyError::TooMany { .. })));
    for count in [1, 62, 63, 64, 4_095, 4_096] {
        assert_inside(None, &uniform_spread(count).unwrap(), None);
    }
}

#[test]
fn a_fraction_divides_the_gap() {
    assert_eq!(at_fraction(Some(&key("A")), Some(&key("I")), 0.25), Ok(key("C")));
    for bad in [-0.1, 1.1, f64::NAN] {
        assert_eq!(at_fraction(None, None, bad), Err(KeyError::InvalidFraction));
    }
}

#[test]
fn bytes_that_are_no_key_are_refused() {
    assert_eq!(Key::from_bytes(&[]), Err(KeyError::Empty));
    for bad in [&[1][..], &[0, 0], &[0, 0, 1], &[0; 9000]] {
        assert_eq!(Key::from_bytes(bad), Err(KeyError::InvalidBytes));
    }
}
