//! Moving rows, with the view kept in step.

use super::parts::{Engine, Mode, Shifted};
use crate::{
    ItemId, ListId,
    collections::CollectVec,
    key,
    order::{
        ids::Index,
        journal::Cause,
        record::{Location, Placement},
        types::{OrderError, Place, Target},
        view::{ListNumber, Purpose, Row},
    },
    sorting::longest_increasing_run,
};

impl Engine {
    /// Moves the rows side by side to a place. If they are there already, nothing changes.
    pub(crate) fn move_to(&mut self, moving: &[Index], place: &Place) -> Result<(), OrderError> {
        let shifted = self.shift(moving, place)?;
        let is_view_stale = self.store_moves(shifted);
        self.refresh_if(is_view_stale);
        Ok(())
    }

    /// [`move_to`](Self::move_to) for a new item, which counts as moved even if it is there already. If the place is too
    /// deep, it stays where it is.
    pub(crate) fn place_new(&mut self, index: Index, place: &Place) {
        let mut shifted = self.shift(&[index], place).unwrap_or_default();
        if shifted.is_empty() {
            self.pin(&[self.scope_of(index)], &[]);
            shifted.push(self.shifted(index, self.as_shown(index)));
        }
        let is_view_stale = self.store_moves(shifted);
        self.refresh_if(is_view_stale);
    }

    /// Makes a move in the view, and pins the lists that it concerns.
    pub(super) fn shift(
        &mut self,
        moving: &[Index],
        place: &Place,
    ) -> Result<Vec<Shifted>, OrderError> {
        let Some(&first) = moving.first() else { return Ok(Vec::new()) };
        let (inputs, view) = (&self.inputs, &self.view);
        let anchor = |id: &Option<ItemId>, is_after: bool| {
            let index = inputs.find_present(id.as_ref()?)?;
            place
                .list
                .as_ref()
                .is_none_or(|list| view.list_of(index) == list)
                .then_some((index, is_after))
        };
        let anchor = match &place.target {
            Target::Between { after, before } => {
                anchor(before, false).or_else(|| anchor(after, true))
            }
            _ => None,
        };
        let list = place
            .list
            .clone()
            .unwrap_or_else(|| view.list_of(anchor.map_or(first, |it| it.0)).clone());
        let mut changes_list = false;
        for &index in moving.iter().filter(|&&index| *view.list_of(index) != list) {
            self.check_nesting(&inputs.ids[index], &list)?;
            changes_list = true;
        }
        let (ids, view) = (&self.inputs.ids, &mut self.view);
        let old_rank = view.rank(ids, first);
        let were_together = (1..moving.len()).all(|at| view.rank(ids, moving[at]) == old_rank + at);
        // The anchor may be one of the rows, so it is found first and followed as they leave.
        let mut anchored =
            anchor.map(|(index, is_after)| view.position(ids, index) + usize::from(is_after));

        let number = view.find_or_insert(&list);
        for &index in moving {
            let left_at = view.take_out(ids, index);
            if view.row(index).shown_in == number {
                anchored = anchored.map(|position| position - usize::from(left_at < position));
            }
        }
        let sequence = view.sequence(number);
        let position = match place.target {
            Target::Between { .. } => anchored.unwrap_or(sequence.len()),
            Target::Index(index) => sequence.position_of_rank(index),
            Target::Up(places) => sequence.position_of_rank(old_rank.saturating_sub(places)),
            Target::Down(places) => sequence.position_of_rank(old_rank.saturating_add(places)),
        };
        if !changes_list && were_together && sequence.rank(position) == old_rank {
            moving.iter().for_each(|&index| view.put_in(ids, index));
            return Ok(Vec::new());
        }
        self.pin_for(moving, number);
        Ok(self.insert(moving, (number, position)))
    }

    pub(crate) fn swap(&mut self, a: Index, b: Index) -> Result<(), OrderError> {
        let (inputs, view) = (&self.inputs, &self.view);
        if a == b {
            return Ok(());
        }
        let [early, late] = if view.position(&inputs.ids, a) <= view.position(&inputs.ids, b) {
            [a, b]
        } else {
            [b, a]
        };
        for (index, other) in [(early, late), (late, early)] {
            self.check_nesting(&inputs.ids[index], view.list_of(other))?;
        }
        let (early_list, late_list) = (view.row(early).shown_in, view.row(late).shown_in);
        self.pin_for(&[early], late_list);
        self.pin_for(&[late], early_list);
        let late_position = self.view.take_out(&self.inputs.ids, late);
        let early_position = self.view.take_out(&self.inputs.ids, early);
        let mut is_view_stale = false;
        for (index, gap) in
            [(late, (early_list, early_position)), (early, (late_list, late_position))]
        {
            is_view_stale |= self.insert_and_store(&[index], gap);
        }
        self.refresh_if(is_view_stale);
        Ok(())
    }

    /// Puts a list's present rows in a new order, moving the fewest. `old_ranks` has the rank that each has now,
    /// in the order wanted.
    pub(crate) fn reorder(&mut self, list: ListNumber, old_ranks: &[usize]) {
        let present: Vec<_> = self.view.sequence(list).present_entries().collect();
        let stays =
            longest_increasing_run(&old_ranks.iter().copied().map(Some).collect::<Vec<_>>());
        if stays.iter().all(|&stays| stays) {
            return;
        }
        self.pin_for(&present, list);
        let wanted: Vec<_> = old_ranks.iter().map(|&rank| present[rank]).collect();
        for (&index, _) in wanted.iter().zip(&stays).filter(|(_, stays)| !**stays) {
            self.view.take_out(&self.inputs.ids, index);
        }
        let (mut start, mut is_view_stale) = (0usize, false);
        for run in stays.chunk_by(|a, b| a == b) {
            if !run[0] {
                let previous = start.checked_sub(1).map(|at| wanted[at]);
                let position =
                    previous.map_or(0, |it| self.view.position(&self.inputs.ids, it) + 1);
                is_view_stale |=
                    self.insert_and_store(&wanted[start..start + run.len()], (list, position));
            }
            start += run.len();
        }
        self.refresh_if(is_view_stale);
    }

    /// Gives a list the shortest keys again.
    pub(crate) fn respace(&mut self, list: &ListId) {
        let rows = self.view.rows_of(list);
        // The keys of a list that follows the app are not stored.
        if rows.iter().any(|&index| self.view.row(index).is_stored) {
            self.pin(&rows.iter().map(|&index| self.scope_of(index)).collect::<Vec<_>>(), &[]);
            for (&index, key) in
                rows.iter().zip(key::spread(None, None, rows.len()).unwrap_or_default())
            {
                self.give_key(index, Some(key));
            }
            self.refresh();
        }
    }

    /// Stores another key for a pinned row that keeps its place. The view must be built anew afterwards.
    pub(super) fn give_key(&mut self, index: Index, key: Option<key::Key>) {
        let before = self.as_shown(index);
        if before.location.key != key {
            self.pin_at(index, Location { key, ..before.location.clone() });
            self.notes.note_relocation(index, before, Cause::Bystander);
            self.notes.note_respaced(index);
        }
    }

    /// Pins the list that these rows are about to go into, and sees to all else that their leaving could move.
    fn pin_for(&mut self, moving: &[Index], list: ListNumber) {
        let sources = moving.iter().map(|&index| self.scope_of(index)).collect_vec();
        let targets = sources.iter().map(|&(_, component)| (list, component)).collect_vec();
        self.pin(&targets, &sources);
        if let Some(trees) = self.nesting.0.filter(|_| sources != targets) {
            trees.before_leaving(self, moving);
        }
    }

    /// Gives keys to rows that are in no sequence, and puts them side by side into a gap.
    fn insert(&mut self, moving: &[Index], gap: (ListNumber, usize)) -> Vec<Shifted> {
        let before = moving.iter().map(|&index| self.view.row(index).clone()).collect_vec();
        let respaced = self.view.insert(moving, gap, &mut self.keys, Purpose::Move);
        self.store_respaced(respaced);
        let list = self.view.id(gap.0).clone();
        self.view.note_parent(&list);
        let shift = |(&index, before): (&Index, Row)| {
            self.notes.note_row(index, &before);
            // A row whose list the app owns stays in that, even if it is shown in another.
            let stays = before.shown_in == gap.0 && self.is_owned(index);
            let row = self.view.row_mut(index);
            (row.list, row.is_stored) = (if stays { &before.list } else { &list }.clone(), true);
            self.shifted(index, self.as_shown_by(index, &before))
        };
        moving.iter().zip(before).map(shift).collect_vec()
    }

    /// Stores the new keys of neighbours that have made room, given their rows as they were.
    pub(super) fn store_respaced(&mut self, respaced: Vec<(Index, Row)>) {
        for (index, before) in respaced.into_iter().filter(|(_, before)| before.is_stored) {
            self.notes.note_row(index, &before);
            self.notes.note_relocation(index, self.as_shown_by(index, &before), Cause::Bystander);
            self.pin_row(index);
        }
    }

    fn shifted(&self, index: Index, from: Placement) -> Shifted {
        let location = self.location_of(index, self.view.row(index));
        Shifted { index, from, to: Placement { location, is_move: true, ..Placement::default() } }
    }

    fn insert_and_store(&mut self, moving: &[Index], gap: (ListNumber, usize)) -> bool {
        let shifted = self.insert(moving, gap);
        self.store_moves(shifted)
    }

    fn store_moves(&mut self, moves: Vec<Shifted>) -> bool {
        moves
            .into_iter()
            .fold(false, |is_view_stale, shifted| self.store_move(shifted) | is_view_stale)
    }

    /// Returns whether the view has to be built anew.
    pub(super) fn store_move(&mut self, Shifted { index, from, to }: Shifted) -> bool {
        let list = to.location.list.clone();
        let changes_list = from.location.list != list;
        self.store_placement(index, from, to);
        if let Some(trees) = self.nesting.0.filter(|_| changes_list) {
            trees.after_arriving(self, index, &list);
        }
        // Rebuild if rows may now be shown in another list. The rows of a list that the app lacks are shown elsewhere,
        // and a row that was shown elsewhere, as to break a cycle, may be able to return to its own.
        let is_lacking = list.parent().is_none() && !self.inputs.items.has_list(index, &list);
        let may_move_others = !self.view.displaced.is_empty()
            && (changes_list || self.mode == Mode::Autosaved || *self.view.list_of(index) != list);
        is_lacking || may_move_others || (changes_list && self.is_owned(index))
    }
}
