//! A tree that is narrowed to the matches of a search.

use super::shown::Shown;
use crate::{ItemId, ListId, collections::HashSet};

impl Shown {
    /// Keeps only the matches and their ancestors. If `search` has no answer for any item, nothing is
    /// being searched for, and all stay.
    pub(crate) fn narrow(&mut self, search: &dyn Fn(&ItemId) -> Option<bool>) {
        let answers: Vec<_> =
            self.outline(&|_| true).into_iter().map(|item| (item, search(item))).collect();
        if answers.iter().all(|(_, answer)| answer.is_none()) {
            return;
        }
        let (mut matches, mut kept) = (HashSet::default(), HashSet::default());
        // From the bottom up, so that an item's children are decided before it is.
        for (item, answer) in answers.into_iter().rev() {
            if answer == Some(true) {
                matches.insert(item.clone());
            }
            if answer == Some(true)
                || self.items_of(&ListId::under(item)).iter().any(|it| kept.contains(it))
            {
                kept.insert(item.clone());
            }
        }
        self.lists.values_mut().for_each(|items| items.retain(|item| kept.contains(item)));
        self.matches = Some(matches);
    }

    /// `None` while nothing is being searched for.
    pub(crate) fn matches(&self) -> Option<&HashSet<ItemId>> {
        self.matches.as_ref()
    }
}
