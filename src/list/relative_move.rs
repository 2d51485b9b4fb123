//! The moves that a menu or a button asks for, such as one row up or to the end.

use super::{acceptance::Acceptance, lists::Lists, moves::Move, moving::MovingItems};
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
        let moving = MovingItems::new(held.clone(), items, shown)?;
        let MovingItems { items, home, .. } = &moving;
        if !lists.sorts(&home.list) {
            return None;
        }
        let siblings = shown.items_of(&home.list);
        let is_other_displayed = |item| !items.contains(item) && !lists.rules.is_undisplayed(item);
        let slots = lists.allowed_slots(held, items, &home.list);
        let is_slot = |&at: &usize| {
            !moving.is_locked(&home.list, at, lists)
                && is_other_displayed(&siblings[at])
                && slots.allows(at)
        };
        let mut above = 0..home.index;
        let mut below = home.index + 1..moving.slot_count(&home.list, lists);
        let list = home.list.clone();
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
        let slot = lists.allowed_slots(held, items, &list).nearest(slot)?;
        let is_accepted = lists.acceptance(held, items, &list) == Acceptance::Accepts;
        is_accepted.then_some(Move { items: moving.items, held: moving.held, list, slot })
    }
}
