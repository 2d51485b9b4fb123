//! Rounds with a store that answers later, until it is known to have everything.

use super::{error::SaveError, sync::Round};
use crate::store::{AsyncStore, StoreError, Versioned};

/// Each lost race is another writer's success, so more than a few in a row are rare.
const MOST_LOST_RACES: usize = 20;

/// An order that goes on changing while the store is waited for.
pub(crate) trait Replica {
    /// [`Order::begin_round`](super::Order::begin_round)
    fn begin(&self, read: &Result<Option<String>, StoreError>) -> Result<Round, SaveError>;
    /// [`Order::end_round`](super::Order::end_round)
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
