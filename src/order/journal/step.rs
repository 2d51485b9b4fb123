//! One action of the user's.

use std::{panic::RefUnwindSafe, sync::Arc};

use super::{edits::Edits, moves::RowMove};
use crate::ItemId;

/// What an action did, for the announcement of its undo or redo.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StepKind {
    /// It moved rows.
    Moved,
    /// It added, duplicated or pasted items.
    Added,
    /// It removed items.
    Removed,
    /// It hid rows.
    Hid,
    /// It showed hidden rows.
    Showed,
    /// It reset the layout.
    Reset,
    /// It put a layout in force.
    Applied,
}

#[derive(Clone)]
pub(crate) struct Deed {
    pub(crate) kind: StepKind,
    pub(crate) items: Vec<ItemId>,
}

/// A change to the app's own data.
pub(crate) trait Part: Send + Sync + RefUnwindSafe {
    /// Whether [`run`](Self::run) would change anything.
    fn can_run(&self, undoes: bool) -> bool;
    fn run(&self, undoes: bool);
    fn rename(&self, old: &ItemId, new: &ItemId);
}

/// Taking a step back gives another, which leads the other way.
#[derive(Default)]
pub(crate) struct Step {
    pub(in crate::order) edits: Edits,
    pub(crate) moves: Vec<RowMove>,
    pub(crate) parts: Vec<Arc<dyn Part>>,
    pub(crate) deed: Option<Deed>,
    /// Whether it is an undo, which a redo takes back.
    pub(crate) is_undo: bool,
    /// Whether a merge has replaced the keys that its moves went between. They can still be reverted by their neighbours.
    pub(in crate::order) has_lost_keys: bool,
}

impl Step {
    pub(crate) fn named(kind: StepKind, items: Vec<ItemId>) -> Self {
        Self { deed: Some(Deed { kind, items }), ..Self::default() }
    }

    pub(crate) fn has_part_to_run(&self) -> bool {
        self.parts.iter().any(|part| part.can_run(!self.is_undo))
    }

    /// The step that takes this one back, but for its edits.
    pub(crate) fn inverse(&self) -> Self {
        Self {
            moves: self.moves.iter().map(RowMove::inverse).collect(),
            parts: self.parts.clone(),
            deed: self.deed.clone(),
            is_undo: !self.is_undo,
            ..Self::default()
        }
    }

    pub(crate) fn without_edits(&self) -> Self {
        let Self { moves, parts, deed, is_undo, .. } = self;
        Self {
            moves: moves.clone(),
            parts: parts.clone(),
            deed: deed.clone(),
            is_undo: *is_undo,
            ..Self::default()
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.edits.is_empty() && self.moves.is_empty() && self.parts.is_empty()
    }

    /// Adds more of the same action, which is named for the first thing that it did.
    pub(super) fn append(&mut self, mut later: Self) {
        self.edits.append(later.edits);
        self.moves.append(&mut later.moves);
        self.parts.append(&mut later.parts);
        match (&mut self.deed, later.deed) {
            (Some(deed), Some(Deed { kind, mut items })) => {
                if deed.kind == kind && deed.items.last() != items.last() {
                    deed.items.append(&mut items);
                }
            }
            (none @ None, deed) => *none = deed,
            (Some(_), None) => {}
        }
    }

    pub(super) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        self.edits.rename(old, new);
        self.moves.iter_mut().for_each(|it| it.rename(old, new));
        self.parts.iter().for_each(|part| part.rename(old, new));
        let named = self.deed.iter_mut().flat_map(|deed| &mut deed.items);
        named.filter(|item| *item == old).for_each(|item| *item = new.clone());
    }
}
