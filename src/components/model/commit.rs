//! From a drop to changes: the one path that every way of moving a row takes.

use super::{Model, Shown};
use crate::{Change, ItemId, dom::Landing};

impl Model {
    pub(in crate::components) fn land(
        &self,
        held: &ItemId,
        carried: &[ItemId],
        landing: Landing<'_>,
    ) {
        match self.config.land {
            Some(land) => land(self, held, carried, landing),
            None => {
                let shown = self.pull();
                self.apply(&shown, change(&shown, held, landing.slot).as_slice());
            }
        }
        self.pull();
    }

    pub(super) fn apply(&self, shown: &Shown, changes: &[Change<ItemId>]) {
        let config = &self.config;
        config.arranger.as_ref().inspect(|arranger| arranger.apply(changes));
        for change in changes {
            config.editor.as_ref().inspect(|editor| editor.apply(change));
            config.on_change.as_ref().inspect(|on_change| on_change(&shown.items, change));
        }
    }

    /// The items that move with `id`: the selection if it is part of that, in the order shown.
    pub(in crate::components) fn carried_with(&self, id: &ItemId) -> Vec<ItemId> {
        self.config.gather.map_or_else(|| vec![id.clone()], |gather| gather(self, id))
    }
}

/// The change that takes one row to a slot of its own list.
fn change(shown: &Shown, held: &ItemId, slot: usize) -> Option<Change<ItemId>> {
    let at = shown.find(held)?;
    let slot = Some(slot.min(at.siblings.len() - 1)).filter(|&slot| slot != at.index)?;
    let gap = slot + usize::from(slot > at.index);
    Some(Change {
        item: held.clone(),
        before: at.siblings.get(gap).cloned(),
        after: at.siblings.get(gap.wrapping_sub(1)).cloned(),
        from_index: at.index,
        to_index: slot,
        from_list: at.list.clone(),
        to_list: at.list.clone(),
        parent: None,
    })
}
