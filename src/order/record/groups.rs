//! The order in which each list's groups were first seen. Plug-ins register in any order, so this is
//! the one thing that viewing stores.

use crate::{ListId, sorting::sort_indices};

/// Later groups are not recorded, and follow the app's order.
const MOST_GROUPS: usize = 1000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SeenGroup {
    pub(crate) list: ListId,
    pub(crate) name: String,
    pub(crate) rank: u64,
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
        self.0.extend(new.map(|((list, name), rank)| SeenGroup { list, name, rank }));
        self.0.len() > len
    }

    /// Each group takes the lower of its two ranks, which gives the same result in any order of merging.
    pub(crate) fn merge(&mut self, theirs: &[SeenGroup]) {
        if self.0 == theirs {
            return;
        }
        let all: Vec<_> = self.0.iter().chain(theirs).collect();
        let group = |at: usize| (&all[at].name, &all[at].list);
        let mut sorted: Vec<usize> = (0..all.len()).collect();
        sort_indices(&mut sorted, &|a, b| {
            group(a).cmp(&group(b)).then(all[a].rank.cmp(&all[b].rank))
        });
        sorted.dedup_by_key(|at| group(*at));
        sort_indices(&mut sorted, &|a, b| all[a].rank.cmp(&all[b].rank));
        self.0 = sorted.into_iter().map(|at| all[at].clone()).collect();
    }
}
