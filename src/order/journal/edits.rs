//! What an action has changed in the record.

use crate::{
    ItemId, ListId,
    order::{
        items::Component,
        record::{Placement, StateField},
    },
};

/// Why an item has got another place or key.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::order) enum Cause {
    /// It keeps its place, and has lost its pin or got a new key to make room.
    Bystander,
    Move,
    /// A drop into another list that the app owns. Its `after` is the stored placement, which shows only once the app has
    /// applied the drop.
    Handover,
    /// Its `before` is the stored placement, whether or not that showed.
    Reset,
}

/// One item's change of place, as it was shown. Each side has a key only if that was stored.
#[derive(Clone)]
pub(in crate::order) struct Relocation {
    pub(in crate::order) id: ItemId,
    pub(in crate::order) before: Placement,
    pub(in crate::order) after: Placement,
    pub(in crate::order) cause: Cause,
}

/// One item's change of fold, hiding or size.
pub(in crate::order) struct StateChange {
    pub(in crate::order) id: ItemId,
    pub(in crate::order) field: StateField,
    pub(in crate::order) before: Vec<u64>,
    pub(in crate::order) after: Vec<u64>,
}

/// One component's rows in one list.
pub(in crate::order) type Scope = (ListId, Component);

#[derive(Default)]
pub(in crate::order) struct Edits {
    pub(in crate::order) relocations: Vec<Relocation>,
    pub(in crate::order) states: Vec<StateChange>,
    /// The lists that followed the app until then.
    pub(in crate::order) pinned: Vec<Scope>,
}

impl Cause {
    pub(in crate::order) fn is_move(self) -> bool {
        matches!(self, Self::Move | Self::Handover)
    }
}

impl Relocation {
    pub(in crate::order) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        if self.id == *old {
            self.id = new.clone();
        }
        self.before.rename_parent(old, new);
        self.after.rename_parent(old, new);
    }
}

impl Edits {
    pub(in crate::order) fn append(&mut self, mut later: Self) {
        self.relocations.append(&mut later.relocations);
        self.states.append(&mut later.states);
        self.pinned.append(&mut later.pinned);
    }

    pub(in crate::order) fn is_empty(&self) -> bool {
        self.relocations.is_empty() && self.states.is_empty()
    }

    pub(in crate::order) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        self.relocations.iter_mut().for_each(|relocation| relocation.rename(old, new));
        self.states.iter_mut().filter(|it| it.id == *old).for_each(|it| it.id = new.clone());
        let under_old = self.pinned.iter_mut().filter(|(list, _)| list.parent() == Some(old));
        under_old.for_each(|(list, _)| *list = ListId::under(new));
    }
}
