//! Moving items, with the index kept in step.

use super::Transaction;
use crate::{
    ItemId, ListId,
    order::{
        crdt::{Cause, EntryIndex, Location},
        index::{ListNumber, Nesting, OrderView},
        placement::{Allocation, InsertionPoint},
        types::{OrderError, Place, Target},
    },
    sorting::longest_increasing_run,
};

impl Transaction<'_> {
    /// Moves the entries side by side to a place. If they are there already, nothing changes.
    pub(crate) fn move_to(
        &mut self,
        moving: &[EntryIndex],
        place: &Place,
    ) -> Result<(), OrderError> {
        let Some(&first) = moving.first() else { return Ok(()) };
        let view = self.view();
        let anchor = Neighbour::of(view, place);
        let list = match &place.list {
            Some(list) => list.clone(),
            None => view.list_of(anchor.map_or(first, |anchor| anchor.entry)).clone(),
        };
        let mut changes_list = false;
        for &entry in moving {
            if *view.list_of(entry) != list {
                view.check_nesting(&view.entries[entry].id, &list)?;
                changes_list = true;
            }
        }
        let old_rank = view.rank(first);
        let were_together =
            moving.iter().enumerate().skip(1).all(|(at, &entry)| view.rank(entry) == old_rank + at);
        // The anchor may be one of the entries, so it is found first and followed as they leave.
        let mut anchored = anchor.map(|it| view.position(it.entry) + usize::from(it.is_after));

        if changes_list && self.index.nesting() == Nesting::Nested {
            self.pin_displaced(moving);
        }
        let number = self.index.find_or_insert(&list);
        for &entry in moving {
            let left_at = self.index.remove(self.entries, entry);
            if self.index.list_of(entry) == number {
                anchored = anchored.map(|position| position - usize::from(left_at < position));
            }
        }
        let sequence = self.index.sequence(number);
        let position = match place.target {
            Target::Between { .. } => anchored.unwrap_or(sequence.len()),
            Target::Index(index) => sequence.position_of_rank(index),
            Target::Up(places) => sequence.position_of_rank(old_rank.saturating_sub(places)),
            Target::Down(places) => sequence.position_of_rank(old_rank.saturating_add(places)),
        };
        if !changes_list && were_together && sequence.rank(position) == old_rank {
            for &entry in moving {
                self.index.insert(self.entries, entry);
            }
            return Ok(());
        }

        self.insert(moving, number, position, Cause::Move);
        if changes_list {
            // A list that the app lacks hands its items on, and a displaced item may get home.
            let is_lacking = list.parent().is_none()
                && moving.iter().any(|&entry| !self.membership.has_list(entry, &list));
            self.is_index_stale = is_lacking || !self.index.displaced().is_empty();
        }
        Ok(())
    }

    pub(crate) fn swap(&mut self, a: EntryIndex, b: EntryIndex) -> Result<(), OrderError> {
        if a == b {
            return Ok(());
        }
        let view = self.view();
        let (early, late) = if view.position(a) <= view.position(b) { (a, b) } else { (b, a) };
        for (entry, other) in [(early, late), (late, early)] {
            view.check_nesting(&view.entries[entry].id, view.list_of(other))?;
        }
        let (early_list, late_list) = (view.index.list_of(early), view.index.list_of(late));
        self.pin_displaced(&[early, late]);
        let late_position = self.index.remove(self.entries, late);
        let early_position = self.index.remove(self.entries, early);
        self.insert(&[late], early_list, early_position, Cause::Move);
        self.insert(&[early], late_list, late_position, Cause::Move);
        self.is_index_stale = !self.index.displaced().is_empty();
        Ok(())
    }

    /// Puts a list's present entries in a new order, moving the fewest. `old_ranks` has the rank
    /// that each has now, in the order wanted.
    pub(crate) fn reorder(&mut self, list: ListNumber, old_ranks: &[usize]) {
        let present: Vec<_> = self.view().index.sequence(list).present_entries().collect();
        let stays =
            longest_increasing_run(&old_ranks.iter().copied().map(Some).collect::<Vec<_>>());
        let wanted: Vec<_> = old_ranks.iter().map(|&rank| present[rank]).collect();
        for (&entry, _) in wanted.iter().zip(&stays).filter(|(_, stays)| !**stays) {
            self.index.remove(self.entries, entry);
        }
        let mut start: usize = 0;
        for run in stays.chunk_by(|a, b| a == b) {
            if !run[0] {
                let previous = start.checked_sub(1).map(|at| wanted[at]);
                let position = previous.map_or(0, |it| self.index.position(self.entries, it) + 1);
                self.insert(&wanted[start..start + run.len()], list, position, Cause::Move);
            }
            start += run.len();
        }
    }

    /// Records a move that leaves the entry where it is.
    pub(crate) fn move_in_place(&mut self, entry: EntryIndex) {
        let location = self.view().entries[entry].record.location.clone();
        self.write(entry, location, Cause::Move);
    }

    pub(crate) fn backdate_move(&mut self, entry: EntryIndex, moved: u64) {
        self.update_index();
        self.entries.backdate_move(entry, moved);
    }

    /// Gives keys to entries that are in no sequence, and puts them side by side at a position.
    pub(super) fn insert(
        &mut self,
        new: &[EntryIndex],
        list: ListNumber,
        position: usize,
        cause: Cause,
    ) {
        let Some(&first) = new.first() else { return };
        let at =
            InsertionPoint { entries: self.entries, sequence: self.index.sequence(list), position };
        let Allocation { keys, respaced_before } =
            self.keys.allocate(at, &self.entries[first].id, new.len(), cause);
        for (offset, key) in keys.into_iter().enumerate() {
            let position = position - respaced_before + offset;
            let (entry, cause) =
                match offset.checked_sub(respaced_before).and_then(|at| new.get(at)) {
                    Some(&entry) => (entry, cause),
                    None => match self.index.remove_at(list, position) {
                        Some(neighbour) => (neighbour, Cause::Respacing),
                        None => return,
                    },
                };
            // Only a move changes the stored list. Another item may just be shown in this one, and so may one whose
            // list the app owns but lacks.
            let stays_owned =
                self.membership.owned_list(entry).is_some() && self.index.list_of(entry) == list;
            let stored_list = if cause == Cause::Move && !stays_owned {
                self.index.id(list)
            } else {
                &self.entries[entry].record.location.list
            };
            self.write(entry, Location { key: Some(key), list: stored_list.clone() }, cause);
            self.index.insert_at(self.entries, entry, list, position);
        }
    }

    /// Writes a location, and tells the parts that depend on it. The caller updates the sequence.
    fn write(&mut self, entry: EntryIndex, location: Location, cause: Cause) {
        self.index.note_parent(&location.list);
        self.entries.write(entry, location, cause, self.clock);
        if cause == Cause::Move {
            self.groups.clear();
            self.eviction.note_move();
        }
    }

    /// An item that is shown at the top level to break a cycle would jump back under its stored
    /// parent once `moving` opens the cycle. Storing the list that shows it keeps it in place.
    fn pin_displaced(&mut self, moving: &[EntryIndex]) {
        for entry in self.index.displaced().to_vec() {
            let view = self.view_as_is();
            let stored = &view.entries[entry].record.location;
            let parent = stored.list.parent().and_then(|parent| view.entries.find_present(parent));
            let is_under_moving = |parent| view.ancestry(parent).any(|it| moving.contains(&it));
            if parent.is_some_and(is_under_moving)
                && !moving.contains(&entry)
                && view.entries[entry].is_present
            {
                let shown = Location { key: stored.key.clone(), list: view.list_of(entry).clone() };
                self.write(entry, shown, Cause::Automatic);
            }
        }
    }
}

/// The item that a place is just before or after.
#[derive(Clone, Copy)]
struct Neighbour {
    entry: EntryIndex,
    is_after: bool,
}

impl Neighbour {
    /// `None` if the place names no item that is still present in its list.
    fn of(view: OrderView<'_>, place: &Place) -> Option<Self> {
        let Target::Between { after, before } = &place.target else { return None };
        let anchor = |id: &Option<ItemId>, is_after| {
            let entry = view.entries.find_present(id.as_ref()?)?;
            let is_in = |list: &ListId| view.list_of(entry) == list;
            place.list.as_ref().is_none_or(is_in).then_some(Self { entry, is_after })
        };
        anchor(before, false).or_else(|| anchor(after, true))
    }
}
