//! The order in which each list's groups were first seen. Plug-ins may register in another order on each load, so this is
//! stored even if the user has moved nothing.

use crate::{ListId, collections::PushAll};

/// Later groups are not recorded, and follow the app's order.
const MOST_GROUPS: usize = 1000;

#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub(crate) struct SeenGroup {
    pub(crate) rank: u64,
    pub(crate) name: String,
    pub(crate) list: ListId,
}

/// Sorted by rank, and then by name.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Groups(Vec<SeenGroup>);

impl Groups {
    pub(crate) fn all(&self) -> &[SeenGroup] {
        &self.0
    }

    /// Puts new groups after the others. Returns whether there was room for any.
    pub(crate) fn append(&mut self, new: Vec<(ListId, String)>) -> bool {
        let (len, next) = (self.0.len(), self.0.last().map_or(0, |last| last.rank + 1));
        let new = new.into_iter().zip(next..).take(MOST_GROUPS.saturating_sub(len));
        self.0.push_all(new.map(|((list, name), rank)| SeenGroup { list, name, rank }));
        self.0.len() > len
    }

    /// Each group takes the lower of its two ranks, which gives the same result in any order of merging.
    pub(crate) fn merge(&mut self, theirs: &[SeenGroup]) {
        if self.0 == theirs {
            return;
        }
        for group in theirs.iter().take(MOST_GROUPS) {
            match self.0.iter().position(|it| (&it.name, &it.list) == (&group.name, &group.list)) {
                Some(at) if self.0[at].rank <= group.rank => continue,
                Some(at) => _ = self.0.remove(at),
                None => {}
            }
            self.0.insert(self.0.partition_point(|it| it < group), group.clone());
        }
        self.0.truncate(MOST_GROUPS);
    }
}
