//! Taking in a stored text.

use super::parts::Engine;
use crate::order::{
    format::StoredOrder,
    inputs::Inputs,
    record::{Merge, Merged, Source},
};

impl Engine {
    pub(crate) fn merge(&mut self, stored: &StoredOrder, source: Source) -> Merged {
        let Inputs { ids, record, items, .. } = &mut self.inputs;
        let (before, has_default_limit) = (record.log.count(), self.eviction.has_default_limit());
        let is_present = &|index| items.is_present(index);
        let mut merged = Merge { ids, record, stored, is_present, has_default_limit }.run(source);
        let after = record.log.count();
        self.notes.may_have_lost_ids = true;
        self.eviction.close_queue();
        merged.respaced.iter().for_each(|&index| self.notes.note_respaced(index));

        if let Some(renames) = &mut self.renames {
            renames.learn(stored, merged.is_first_read);
        }
        // The app may have declared its items before the store answered. Update each stored `home` now, as declaring them
        // after this read would have done.
        if merged.is_first_read {
            self.inputs.ids.indices().for_each(|index| self.follow_app(index));
        }
        if after != before || self.renames.is_some() {
            self.refresh();
        }
        merged.is_ahead |= self.inputs.record.log.count() != after;
        merged
    }

    #[cfg(feature = "cookie")]
    pub(crate) fn unmerge(&mut self, stored: &StoredOrder) {
        let Inputs { ids, record, .. } = &mut self.inputs;
        record.unmerge(ids, stored);
        self.notes.may_have_lost_ids = true;
        self.eviction.close_queue();
        self.refresh();
    }
}
