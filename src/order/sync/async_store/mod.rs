//! Rounds with a store that answers later, until it is known to have everything.

use crate::{
    order::{api::Round, types::SaveError},
    store::{AsyncStore, StoreError, Versioned},
};

/// A busy writer can win many races in a row, and each is its success rather than a fault.
const MOST_LOST_RACES: usize = 500;
/// A store that refuses this many writes while its text stays the same is at fault.
const MOST_IDLE_REFUSALS: usize = 5;

/// An order that goes on changing while the store is waited for.
pub(crate) trait Replica {
    /// [`Order::begin_round`](crate::order::Order::begin_round)
    fn begin(&self, read: &Result<Option<String>, StoreError>) -> Result<Round, SaveError>;
    /// [`Order::end_round`](crate::order::Order::end_round)
    fn end(&self, round: &mut Round);
}

/// On success the store has had all that the order knew when its last round began.
pub(crate) async fn exchange(
    store: &impl AsyncStore,
    replica: &impl Replica,
) -> Result<Round, SaveError> {
    let mut earlier = Round::default();
    // What a plain `set` has just replaced, and with what. The next read checks it.
    let mut unchecked: Option<(Option<String>, String)> = None;
    // The text that a conditional write was last refused for, and how often.
    let (mut refused_for, mut refusals) = (None, 0);
    let mut lost_races = 0;
    while lost_races < MOST_LOST_RACES {
        let (read, version) = match store.get_versioned().await {
            Ok(Versioned { text, version }) => (Ok(text), version),
            Err(error) => (Err(error), None),
        };
        let mut round = replica.begin(&read)?.after(earlier);
        let (Some(text), Ok(read)) = (round.write.clone(), read) else { return Ok(round) };
        match unchecked.take() {
            Some((_, written)) if read.as_ref() == Some(&written) => lost_races = 0,
            Some((replaced, _)) if read == replaced => {
                return Err(SaveError::Store(StoreError::Dropped));
            }
            Some(_) => lost_races += 1,
            None => {}
        }

        if let Some(version) = version {
            if store.set_if_version(text, version).await.map_err(SaveError::Store)? {
                replica.end(&mut round);
                return Ok(round);
            }
            lost_races += 1;
            refusals = if refused_for == read { refusals + 1 } else { 1 };
            refused_for = read;
            if refusals == MOST_IDLE_REFUSALS {
                let cause = "it refuses writes for the version that it has just given";
                return Err(SaveError::Store(StoreError::other(cause)));
            }
        } else {
            store.set(text.clone()).await.map_err(SaveError::Store)?;
            replica.end(&mut round);
            unchecked = Some((read, text));
        }
        earlier = round;
    }
    Err(SaveError::Store(StoreError::other("other writers kept getting there first")))
}

#[cfg(test)]
mod tests;
