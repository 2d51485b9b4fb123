//! The user's latest drops, for as long as the app may still apply or refuse them.

use super::{moving::Shifted, parts::Engine};
use crate::{
    ItemId, ListId,
    order::{
        history::{Cause, Relocation, Scope},
        types::{OrderError, Place},
    },
};

/// How many moves of one item are kept.
pub(crate) const MOVES_PER_ITEM: usize = 8;

/// One change of a drop.
pub(crate) struct UserMove {
    /// It differs from that of every other change on the page.
    pub(crate) number: u32,
    pub(crate) item: ItemId,
    pub(crate) place: Place,
}

struct LoggedMove {
    number: u32,
    relocation: Relocation,
    /// The lists that its drop pinned.
    pinned: Vec<Scope>,
    /// Whether a merge has replaced the keys that it went between.
    has_lost_keys: bool,
    /// A drop into a list that the app owns may displace a locked row. That one is put back only once the app has put
    /// the dropped item, which this names, in the list.
    waits_for: Option<(ItemId, ListId)>,
}

#[derive(Default)]
pub(crate) struct MoveLog {
    /// Oldest first.
    moves: Vec<LoggedMove>,
    /// [`Engine::make_waiting_moves`], once a move has been logged. So an app that logs none does not link it.
    pub(crate) catch_up: Option<fn(&mut Engine, &mut MoveLog) -> bool>,
}

impl MoveLog {
    fn push(&mut self, new: LoggedMove) {
        let of_item =
            (0..self.moves.len()).filter(|&at| self.moves[at].relocation.id == new.relocation.id);
        if let Some(oldest) = of_item.rev().nth(MOVES_PER_ITEM - 1) {
            self.moves.remove(oldest);
        }
        self.moves.push(new);
    }

    pub(crate) fn note_replaced_pins(&mut self) {
        self.moves.iter_mut().for_each(|logged| logged.has_lost_keys = true);
    }

    pub(crate) fn rename(&mut self, old: &ItemId, new: &ItemId) {
        for logged in &mut self.moves {
            logged.relocation.rename(old, new);
            logged.waits_for.iter_mut().filter(|it| it.0 == *old).for_each(|it| it.0 = new.clone());
        }
    }
}

impl Engine {
    /// Makes and logs the moves of one drop. One whose item or place has gone meanwhile is left out.
    pub(crate) fn make_drop(&mut self, moves: Vec<UserMove>, log: &mut MoveLog) {
        let (mut logged, mut leader, mut is_view_stale) = (Vec::new(), None, false);
        for UserMove { number, item, place } in moves {
            let Some(index) = self.inputs.find_present(&item) else { continue };
            let source = self.view.row(index).shown_in;
            let Some(shifted) = self.shift(&[index], &place).unwrap_or_default().pop() else {
                continue;
            };
            let Shifted { from, to, .. } = &shifted;
            let relocation = Relocation {
                id: item.clone(),
                before: from.clone(),
                after: to.clone(),
                cause: Cause::Move,
            };
            let is_apps_move = self.is_owned(index) && self.view.row(index).shown_in != source;
            let waits_for = leader.clone().filter(|_| !is_apps_move);
            if is_apps_move {
                leader = Some((item, to.location.list.clone()));
            }
            is_view_stale |= waits_for.is_some() || self.store_move(shifted);
            logged.push((
                index,
                LoggedMove {
                    number,
                    relocation,
                    pinned: Vec::new(),
                    has_lost_keys: false,
                    waits_for,
                },
            ));
        }
        log.catch_up = Some(Self::make_waiting_moves);
        log.moves.retain(|it| self.inputs.ids.find(&it.relocation.id).is_some());
        for (index, mut it) in logged {
            (it.relocation.after.stamp, it.pinned) =
                (self.inputs.record.placement(index).stamp, self.journal.pinned.clone());
            log.push(it);
        }
        self.refresh_if(is_view_stale);
    }

    /// Makes the moves whose drop the app has applied by now. Returns whether there were any.
    fn make_waiting_moves(&mut self, log: &mut MoveLog) -> bool {
        let mut has_moved = false;
        for LoggedMove { relocation, waits_for, .. } in &mut log.moves {
            let inputs = &self.inputs;
            let is_applied = |(id, list): &mut (ItemId, ListId)| {
                inputs
                    .ids
                    .find(id)
                    .and_then(|index| inputs.items.get(index))
                    .is_some_and(|item| item.list == *list)
            };
            let is_unmoved =
                |&index: &usize| inputs.record.placement(index).stamp == relocation.after.stamp;
            if waits_for.take_if(is_applied).is_some()
                && let Some(index) = inputs.find_present(&relocation.id).filter(is_unmoved)
            {
                self.store_placement(index, self.as_shown(index), relocation.after.clone());
                relocation.after.stamp = self.inputs.record.placement(index).stamp;
                has_moved = true;
            }
        }
        self.refresh_if(has_moved);
        has_moved
    }

    /// Takes back a logged move and returns it, unless its item has been moved again. `fallback` is its old place among
    /// its neighbours.
    pub(crate) fn revert(
        &mut self,
        number: u32,
        fallback: &Place,
        log: &mut MoveLog,
    ) -> Option<Relocation> {
        let at = log.moves.iter().position(|it| it.number == number)?;
        let LoggedMove { relocation, pinned, has_lost_keys, waits_for, .. } = &log.moves[at];
        let Relocation { id, before, after, .. } = relocation;
        if log.moves[at + 1..].iter().any(|later| later.relocation.id == *id) {
            return None;
        }
        let index = self.inputs.ids.find(id)?;
        let now = self.inputs.record.placement(index);
        let is_in_force = now.stamp == after.stamp || now.location.is_at(&after.location);
        let nesting = self.check_nesting(id, &before.location.list);
        if waits_for.is_some() {
            // It was never made.
        } else if *has_lost_keys && self.inputs.items.is_present(index) {
            self.move_to(&[index], fallback).ok()?;
        } else if is_in_force && !matches!(nesting, Err(OrderError::Cycle(_))) {
            self.put_back(&[(index, (before, Cause::Move))]);
            self.unpin(pinned);
        } else {
            return None;
        }
        Some(log.moves.remove(at).relocation)
    }
}
