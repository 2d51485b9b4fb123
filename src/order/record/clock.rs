//! The source of timestamps: a hybrid logical clock.

/// The timestamp of an imported place: later than a pin's 0, earlier than every move.
pub(crate) const IMPORTED: u64 = 1;
/// The greatest whole number that is exact in JavaScript.
pub(crate) const MAX_TIMESTAMP: u64 = (1 << 53) - 1;
/// No real clock gets this far. A later timestamp in a stored text still counts for its own item,
/// but the clock does not catch up with it, so it can always tick on.
pub(crate) const MAX_PLAUSIBLE: u64 = MAX_TIMESTAMP / 4 * 3;

/// Invariant: it never goes back, it is past the horizon, and no entry has a later plausible
/// timestamp for its place. So a new move beats every move that this order knows of.
#[derive(Clone)]
pub(crate) struct Clock {
    now: u64,
    /// In milliseconds, as the app last gave it.
    wall_time: u64,
}

impl Clock {
    pub(crate) fn new() -> Self {
        Self { now: IMPORTED, wall_time: 0 }
    }

    pub(crate) fn now(&self) -> u64 {
        self.now
    }

    pub(crate) fn set_wall_time(&mut self, milliseconds: u64) {
        self.wall_time = milliseconds.min(MAX_TIMESTAMP / 2);
    }

    /// A new timestamp for something that the user did. It is at least the wall time.
    pub(crate) fn tick(&mut self) -> u64 {
        self.now = (self.now + 1).max(self.wall_time).min(MAX_TIMESTAMP);
        self.now
    }

    /// Counts on without the wall time, so that tabs in which nobody acts store the same text.
    pub(crate) fn advance(&mut self) {
        self.now += 1;
    }

    pub(crate) fn catch_up(&mut self, timestamp: u64) {
        self.now = self.now.max(timestamp);
    }
}
