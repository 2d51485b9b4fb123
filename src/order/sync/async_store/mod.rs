//! Reads, merges and writes a store that answers later, until it is known to have everything.

use super::plan::SyncPlan;
use crate::{
    order::types::SaveError,
    store::{AsyncStore, StoreError, Versioned},
};

/// A busy writer can win many races in a row, and each is its success rather than a fault.
const MOST_LOST_RACES: usize = 500;
/// A store that refuses this many writes while its text stays the same is at fault.
const MOST_IDLE_REFUSALS: usize = 5;

/// An order that goes on changing while the store is waited for.
pub(crate) trait Replica {
    /// [`Order::plan_sync`](crate::order::Order::plan_sync)
    fn begin(&self, read: &Result<Option<String>, StoreError>) -> Result<SyncPlan, SaveError>;
    /// [`Order::finish_sync`](crate::order::Order::finish_sync)
    fn end(&self, plan: &mut SyncPlan);
}

/// A plain `set` that the next read has to confirm.
struct UncheckedWrite {
    replaced: Option<String>,
    written: String,
}

/// On success the store has had all that the order knew at its last read.
pub(crate) async fn sync_with_store(
    store: &impl AsyncStore,
    replica: &impl Replica,
) -> Result<SyncPlan, SaveError> {
    let mut earlier = SyncPlan::default();
    let mut unchecked: Option<UncheckedWrite> = None;
    // The text that a conditional write was last refused for, and how often.
    let (mut refused_for, mut refusals) = (None, 0);
    let mut lost_races = 0;
    while lost_races < MOST_LOST_RACES {
        let (read, version) = match store.get_versioned().await {
            Ok(Versioned { text, version }) => (Ok(text), version),
            Err(error) => (Err(error), None),
        };
        let mut plan = replica.begin(&read)?.after(earlier);
        let (Some(text), Ok(read)) = (plan.write.clone(), read) else { return Ok(plan) };
        match unchecked.take() {
            Some(UncheckedWrite { written, .. }) if read.as_ref() == Some(&written) => {
                lost_races = 0
            }
            Some(UncheckedWrite { replaced, .. }) if read == replaced => {
                return Err(SaveError::Store(StoreError::Dropped));
            }
            Some(_) => lost_races += 1,
            None => {}
        }

        if let Some(version) = version {
            if store.set_if_version(text, version).await.map_err(SaveError::Store)? {
                replica.end(&mut plan);
                return Ok(plan);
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
            replica.end(&mut plan);
            unchecked = Some(UncheckedWrite { replaced: read, written: text });
        }
        earlier = plan;
    }
    Err(SaveError::Store(StoreError::other("other writers kept getting there first")))
}

#[cfg(test)]
mod tests;
