//! A tree that is narrowed to the matches of a search.

use super::shown::Shown;
use crate::{ItemId, collections::HashSet};

impl Shown {
    /// Keeps only the matches and their ancestors. If `search` has no answer for any item, nothing is
    /// being searched for, and all stay.
    pub(crate) fn narrow(&mut self, search: &dyn Fn(&ItemId) -> Option<bool>) {
        let mut rows = Vec::new();
        self.walk(&|_| true, &mut |item, parent, _| rows.push((item, parent, search(item))));
        if rows.iter().all(|(.., answer)| answer.is_none()) {
            return;
        }
        let mut has_match_below = vec![false; rows.len()];
        for (at, &(_, parent, answer)) in rows.iter().enumerate().rev() {
            if let Some(parent) = parent {
                has_match_below[parent] |= has_match_below[at] || answer == Some(true);
            }
        }
        let [mut matches, mut whole, mut kept] = <[HashSet<ItemId>; 3]>::default();
        for (&(item, parent, answer), has_match_below) in rows.iter().zip(has_match_below) {
            let (is_match, is_under_whole) =
                (answer == Some(true), parent.is_some_and(|at| whole.contains(rows[at].0)));
            matches.extend(is_match.then(|| item.clone()));
            whole.extend((is_under_whole || (is_match && !has_match_below)).then(|| item.clone()));
            kept.extend((is_match || has_match_below || is_under_whole).then(|| item.clone()));
        }
        self.lists.values_mut().for_each(|items| items.retain(|item| kept.contains(item)));
        (self.matches, self.whole) = (Some(matches), whole);
    }

    /// Whether a search has left only some of the item's children, those that lead to its matches.
    pub(crate) fn is_narrowed(&self, item: &ItemId) -> bool {
        self.matches.is_some() && !self.whole.contains(item)
    }

    /// `None` while nothing is being searched for.
    pub(crate) fn matches(&self) -> Option<&HashSet<ItemId>> {
        self.matches.as_ref()
    }
}
