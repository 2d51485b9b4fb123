//! Keys at chosen places in a gap, with no randomness.

use super::{error::KeyError, gap::Gap, text::Key};

/// Keeps a wrong count from exhausting memory.
const MOST_KEYS: usize = 1 << 24;

pub(super) fn check_count(count: usize) -> Result<(), KeyError> {
    if count > MOST_KEYS { Err(KeyError::TooMany { limit: MOST_KEYS }) } else { Ok(()) }
}

/// `count` keys between the bounds, in order, evenly spread and as short as they can be.
/// Takes time linear in `count`.
///
/// ```
/// let keys = leptos_sortable::key::spread(None, None, 3)?;
/// assert_eq!(keys.iter().map(|key| key.as_str()).collect::<String>(), "FVk");
/// # Ok::<(), leptos_sortable::key::KeyError>(())
/// ```
pub fn spread(
    lower: Option<&Key>,
    upper: Option<&Key>,
    count: usize,
) -> Result<Vec<Key>, KeyError> {
    check_count(count)?;
    let gap = Gap::new(lower, upper, count as u64, Key::MAX_LEN)?;
    if gap.capacity < count as u128 {
        return Err(KeyError::OverLimit { limit: Key::MAX_LEN });
    }
    Ok(gap.spread(count))
}

/// The key `fraction` of the way from `lower` to `upper`, to within a thousandth of the gap.
/// At 0 and 1 it is the nearest such key inside the bounds.
///
/// ```
/// assert_eq!(leptos_sortable::key::at_fraction(None, None, 0.5)?.as_str(), "V");
/// # Ok::<(), leptos_sortable::key::KeyError>(())
/// ```
pub fn at_fraction(
    lower: Option<&Key>,
    upper: Option<&Key>,
    fraction: f64,
) -> Result<Key, KeyError> {
    if !(0.0..=1.0).contains(&fraction) {
        return Err(KeyError::InvalidFraction);
    }
    let gap = Gap::new(lower, upper, 2048, Key::MAX_LEN)?;
    Ok(gap.key((fraction * (gap.capacity + 1) as f64).round() as u128))
}
