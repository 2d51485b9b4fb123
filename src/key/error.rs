/// Why a text is not a key, or why no key could be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum KeyError {
    /// The text is empty.
    #[error("a key cannot be empty")]
    Empty,
    /// The text holds something other than `-`, `0`-`9`, `A`-`Z`, `_` and `a`-`z`.
    #[error("the character '{character}' at byte {position} cannot be part of a key")]
    ForeignCharacter {
        /// The first such character.
        character: char,
        /// Its byte offset.
        position: usize,
    },
    /// The text stops in the middle of a level.
    #[error(
        "{length} is an invalid key length: keys have 1, 3, 6, 10, 15, 21, 28, 36, 44, ... characters"
    )]
    InvalidLength {
        /// The number of characters.
        length: usize,
    },
    /// The text is longer than [`Key::MAX_LEN`](super::Key::MAX_LEN).
    #[error("a key of {length} characters is too long: the most is 8192")]
    TooLong {
        /// The number of characters.
        length: usize,
    },
    /// The bytes did not come from [`Key::to_bytes`](super::Key::to_bytes).
    #[error("these bytes are not the binary form of a key")]
    InvalidBytes,
    /// Both bounds are the same key.
    #[error("the bounds are equal")]
    EqualBounds,
    /// The lower bound sorts after the upper one.
    #[error("the bounds are reversed: the lower one sorts after the upper one")]
    ReversedBounds,
    /// The upper bound is the lower one followed only by zeros, as `-` is for no lower bound.
    #[error("there is no room for a key before the upper bound")]
    NoRoom,
    /// The new key would pass the allocator's longest. Re-space the neighbours.
    #[error("the new key would be longer than the limit of {limit} characters")]
    OverLimit {
        /// The longest key allowed.
        limit: usize,
    },
    /// The fraction is not a number from 0 to 1.
    #[error("the fraction must be a number from 0 to 1")]
    InvalidFraction,
    /// More keys were asked for at once than one call makes.
    #[error("too many keys: one call makes at most {limit}")]
    TooMany {
        /// The most keys that one call makes.
        limit: usize,
    },
}
