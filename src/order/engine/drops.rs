//! The moves of one drop, also where only the app may change an item's list.

use super::parts::{Engine, Handovers, OwnedLists, Shifted, WaitingMove};
use crate::{
    ItemId, ListId,
    order::{
        journal::{Cause, Edits},
        record::Placement,
        types::Place,
    },
};

impl OwnedLists {
    pub(crate) const ON: Self = Self(Some(&HandoverRules));
}

impl Engine {
    /// Makes the moves of one drop. One whose item or place has gone meanwhile is left out.
    pub(crate) fn make_drop(&mut self, moves: &mut dyn Iterator<Item = (&ItemId, Place)>) {
        let (mut dropped, mut is_view_stale) = (None, false);
        for (item, place) in moves {
            let Some(index) = self.inputs.find_present(item) else { continue };
            let Some(shifted) = self.shift(&[index], &place).unwrap_or_default().pop() else {
                continue;
            };
            is_view_stale |= match self.owned_lists.0 {
                Some(handovers) => handovers.store(self, shifted, &mut dropped),
                None => self.store_move(shifted),
            };
        }
        self.refresh_if(is_view_stale);
    }

    /// A whole operation. If it has made any waiting moves, returns their edits and the dropped item.
    pub(in crate::order) fn make_waiting_moves(&mut self) -> Option<(ItemId, Edits)> {
        let handovers = self.owned_lists.0?;
        self.begin(false);
        let dropped = handovers.catch_up(self);
        let edits = self.finish();
        Some((dropped?, edits))
    }
}

struct HandoverRules;

impl Handovers for HandoverRules {
    fn store(
        &self,
        engine: &mut Engine,
        shifted: Shifted,
        dropped: &mut Option<(ItemId, ListId)>,
    ) -> bool {
        let Shifted { index, from, to } = &shifted;
        let item = engine.inputs.ids[*index].clone();
        let ids = &engine.inputs.ids;
        engine.waiting.retain(|it| it.item != item && ids.find(&it.item).is_some());
        if engine.is_owned(*index) && from.location.list != to.location.list {
            engine.notes.note_relocation(*index, from.clone(), Cause::Handover);
            *dropped = Some((item, to.location.list.clone()));
        } else if let Some(dropped) = dropped.clone() {
            let stamp = engine.inputs.record.placement(*index).stamp;
            engine.waiting.push(WaitingMove {
                item,
                to: Placement { stamp, ..to.clone() },
                dropped,
            });
            return true;
        }
        engine.store_move(shifted)
    }

    fn catch_up(&self, engine: &mut Engine) -> Option<ItemId> {
        let inputs = &engine.inputs;
        let is_applied = |WaitingMove { dropped: (id, list), .. }: &mut WaitingMove| {
            inputs
                .ids
                .find(id)
                .and_then(|index| inputs.items.get(index))
                .is_some_and(|it| it.list == *list)
        };
        let mut last = None;
        for WaitingMove { item, to, dropped } in
            engine.waiting.extract_if(.., is_applied).collect::<Vec<_>>()
        {
            let is_unmoved =
                |&index: &usize| engine.inputs.record.placement(index).stamp == to.stamp;
            if let Some(index) = engine.inputs.find_present(&item).filter(is_unmoved) {
                engine.store_placement(index, engine.as_shown(index), to);
                last = Some(dropped.0);
            }
        }
        engine.refresh_if(last.is_some());
        last
    }
}

impl WaitingMove {
    pub(crate) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        self.to.rename_parent(old, new);
        [&mut self.item, &mut self.dropped.0]
            .into_iter()
            .filter(|id| *id == old)
            .for_each(|id| *id = new.clone());
    }
}
