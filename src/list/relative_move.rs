//! The moves that a menu or a button asks for, such as one row up or to the end.

use super::{
    lists::{Acceptance, Lists},
    moves::Move,
    moving::MovingItems,
};
use crate::{ItemId, ListId, collections::HashSet};

/// A move within a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RelativeMove {
    Back,
    Forward,
    ToStart,
    ToEnd,
}

impl RelativeMove {
    /// The move for `held` and the `items` that go with it, if it applies.
    pub(crate) fn request(
        self,
        held: &ItemId,
        items: Vec<ItemId>,
        lists: Lists<'_>,
    ) -> Option<Move> {
        let moving = MovingItems::new(held.clone(), items, lists.shown)
            .filter(|it| lists.sorts(&it.home.list))?;
        let home = &moving.home;
        let siblings = lists.shown.items_of(&home.list);
        let can_be_passed = passable(&moving, lists);
        let is_slot =
            |&at: &usize| can_be_passed(&siblings[at]) && moving.is_free(&home.list, at, lists);
        let (mut above, mut below) = (0..home.index, home.index + 1..siblings.len());
        let slot = match self {
            Self::Back => above.rfind(is_slot),
            Self::Forward => below.find(is_slot),
            Self::ToStart => above.find(is_slot),
            Self::ToEnd => below.rfind(is_slot),
        }?;
        let list = home.list.clone();
        if_accepted(moving, list, slot, lists)
    }
}

/// A move to another level of a tree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LevelMove {
    Indent,
    Outdent,
}

impl LevelMove {
    /// The move for `held` and the `items` that go with it, if it applies.
    pub(crate) fn request(
        self,
        held: &ItemId,
        items: Vec<ItemId>,
        lists: Lists<'_>,
    ) -> Option<Move> {
        let moving = MovingItems::new(held.clone(), items, lists.shown)?;
        let MovingItems { items, home, .. } = &moving;
        // Where the app sorts the rows, its folders need not be just above.
        let takes = |parent: &ItemId| {
            lists.sorts(&home.list)
                || lists.acceptance(held, items, &ListId::under(parent)) == Acceptance::Accepts
        };
        let (list, wanted) = match self {
            Self::Indent => {
                let can_be_passed = passable(&moving, lists);
                let above = &lists.shown.items_of(&home.list)[..home.index];
                let parent = above.iter().rfind(|item| can_be_passed(item) && takes(item))?;
                (ListId::under(parent), usize::MAX)
            }
            Self::Outdent => {
                let parent = lists.shown.find(home.list.parent()?)?;
                (parent.list, parent.index + 1)
            }
        };
        let slot = lists.allowed_slots(held, items, &list).nearest(wanted)?;
        if_accepted(moving, list, slot, lists)
    }
}

/// Passing a row that moves along, or one that is not displayed, would change nothing on screen.
fn passable<'a>(moving: &MovingItems, lists: Lists<'a>) -> impl Fn(&ItemId) -> bool + use<'a> {
    let items: HashSet<ItemId> = moving.items.iter().cloned().collect();
    move |item| !(items.contains(item) || (lists.sees_styles && lists.rules.is_undisplayed(item)))
}

fn if_accepted(moving: MovingItems, list: ListId, slot: usize, lists: Lists<'_>) -> Option<Move> {
    let MovingItems { held, items, .. } = moving;
    let is_accepted = lists.acceptance(&held, &items, &list) == Acceptance::Accepts;
    is_accepted.then_some(Move { items, held, list, slot })
}
