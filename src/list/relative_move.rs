//! The moves that a menu or a button makes in one go.

use super::{acceptance::Acceptance, lists::Lists, moves::Move, shown::ListPosition};
use crate::{ItemId, ListId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RelativeMove {
    Back,
    Forward,
    ToStart,
    ToEnd,
    Indent,
    Outdent,
}

impl RelativeMove {
    /// The move for `held` and the `items` that go with it, if it applies.
    pub(crate) fn request(
        self,
        held: &ItemId,
        items: Vec<ItemId>,
        lists: Lists<'_>,
    ) -> Option<Move> {
        let shown = lists.shown;
        let ListPosition { list, index } = shown.find(held)?;
        if !shown.can_move(held) || !lists.sorts(&list) {
            return None;
        }
        let siblings = shown.items_of(&list);
        let is_other_displayed = |item| !items.contains(item) && !lists.rules.is_undisplayed(item);
        let home = list.clone();
        let slots = lists.slots(held, &items, &home);
        let is_slot = |&at: &usize| {
            !shown.is_locked(&siblings[at]) && is_other_displayed(&siblings[at]) && slots.allows(at)
        };
        let (mut above, mut below) = (0..index, index + 1..siblings.len());
        let (list, slot) = match self {
            Self::Back => (list, above.rfind(is_slot)?),
            Self::Forward => (list, below.find(is_slot)?),
            Self::ToStart => (list, above.find(is_slot)?),
            Self::ToEnd => (list, below.rfind(is_slot)?),
            Self::Indent => {
                let parent = siblings[above].iter().rfind(|sibling| is_other_displayed(sibling))?;
                (ListId::under(parent), usize::MAX)
            }
            Self::Outdent => {
                let parent = shown.find(list.parent()?)?;
                (parent.list, parent.index + 1)
            }
        };
        let slot = lists.slots(held, &items, &list).nearest(slot)?;
        let is_accepted = lists.acceptance(held, &items, &list) == Acceptance::Accepts;
        is_accepted.then(|| Move { items, held: held.clone(), list, slot })
    }
}
