//! Lists under items: which list shows an item, and the shape of the tree.

use super::state::{Nesting, Order};
use crate::{
    Identify, ItemId, ListId,
    order::{
        crdt::{Cause, Location},
        types::OrderError,
    },
};

const UNVISITED: usize = usize::MAX;
const ON_PATH: usize = usize::MAX - 1;

impl Order {
    /// The items under `list` at every depth, each followed by its own subtree.
    pub fn depth_first(&self, list: impl Into<ListId>) -> Vec<&ItemId> {
        let mut found = Vec::new();
        self.walk(&list.into(), 0, &mut |slot, _| found.push(&self.entry(slot).id));
        found
    }

    /// How many items lie above this one; 0 at the top level.
    pub fn depth(&self, id: &(impl Identify + ?Sized)) -> Option<usize> {
        Some(self.ancestry(self.present_slot(&id.item_id())?).count() - 1)
    }

    /// How many items lie under this one, at every depth.
    pub fn descendant_count(&self, id: &(impl Identify + ?Sized)) -> usize {
        self.depth_first(ListId::under(id)).len()
    }

    /// The item's outline number, such as `2.1.3`.
    pub fn outline_number(&self, id: &(impl Identify + ?Sized)) -> Option<String> {
        let ancestry = self.ancestry(self.present_slot(&id.item_id())?);
        let mut parts: Vec<_> = ancestry.map(|slot| (self.rank_of(slot) + 1).to_string()).collect();
        parts.reverse();
        Some(parts.join("."))
    }

    /// The item with this outline number in the tree whose top level is `list`.
    pub fn at_outline_number(&self, list: impl Into<ListId>, number: &str) -> Option<&ItemId> {
        let mut list = list.into();
        let mut found = None;
        let number = number.trim();
        for part in number.strip_suffix('.').unwrap_or(number).split('.') {
            let item = self.at(list, part.parse::<usize>().ok()?.checked_sub(1)?)?;
            list = ListId::under(item);
            found = Some(item);
        }
        found
    }

    /// Whether `id` may move into `list`: never into its own subtree, nor past the depth limit.
    pub(crate) fn check_nesting(&self, id: &ItemId, list: &ListId) -> Result<(), OrderError> {
        let (Nesting::Nested, Some(parent)) = (self.nesting, list.parent()) else { return Ok(()) };
        let parent = self.known(parent)?;
        if self.ancestry(parent).any(|above| self.entry(above).id == *id) {
            return Err(OrderError::Cycle(id.clone()));
        }
        let mut height = 1;
        self.walk(&ListId::under(id), 2, &mut |_, depth| height = height.max(depth));
        if self.ancestry(parent).count() + height > Self::MAX_DEPTH {
            return Err(OrderError::TooDeep(id.clone()));
        }
        Ok(())
    }

    /// The item and those above it, innermost first.
    pub(in crate::order) fn ancestry(&self, slot: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(slot), |&slot| {
            self.present_slot(self.shown_in(slot).0.parent()?)
        })
    }

    fn walk(&self, list: &ListId, depth: usize, visit: &mut dyn FnMut(usize, usize)) {
        let Some(sequence) = self.sequence(list) else { return };
        for slot in sequence.present_slots() {
            visit(slot, depth);
            self.walk(&ListId::under(&self.entry(slot).id), depth + 1, visit);
        }
    }

    /// Decides which list shows each entry. That is the stored one, unless it would leave the item
    /// out of reach. Nothing is written, so the item goes back when the cause does.
    pub(in crate::order) fn choose_lists(&mut self) {
        self.parents.clear();
        let mut depths = vec![UNVISITED; self.entries.len()];
        let mut path = Vec::new();
        for start in 0..self.entries.len() {
            self.note_parents(start);
            let mut next = Some(start);
            while let Some(slot) = next.filter(|&slot| depths[slot] == UNVISITED) {
                depths[slot] = ON_PATH;
                path.push(slot);
                next = self.stored_parent(slot);
            }
            if let Some(closing) = next.filter(|&slot| depths[slot] == ON_PATH) {
                self.cut_cycle(closing, &mut path);
            }
            while let Some(slot) = path.pop() {
                let entry = self.entry(slot);
                let stored = &entry.record.location.list;
                let parent = self.stored_parent(slot).filter(|&up| depths[up] < Self::MAX_DEPTH);
                let list = match parent {
                    Some(parent) if self.entry(parent).present => stored.clone(),
                    Some(parent) => self.shown_in(parent).0.clone(),
                    None => self.top_level_list(slot, Self::MAX_DEPTH),
                };
                depths[slot] =
                    parent.map_or(0, |parent| depths[parent]) + usize::from(entry.present);
                self.show_in(slot, &list);
            }
        }
    }

    /// What [`choose_lists`](Self::choose_lists) would decide for an item with none under it, or
    /// `None` if that takes a look at the whole tree.
    pub(in crate::order) fn list_for_leaf(&self, slot: usize) -> Option<ListId> {
        if self.nesting == Nesting::Flat {
            return Some(self.top_level_list(slot, 1));
        }
        let Some(parent) = self.stored_parent(slot) else {
            return Some(self.top_level_list(slot, Self::MAX_DEPTH));
        };
        let fits = self.entry(parent).present && self.ancestry(parent).count() < Self::MAX_DEPTH;
        fits.then(|| self.entry(slot).record.location.list.clone())
    }

    /// Notes the items that the entry is stored or declared under.
    pub(in crate::order) fn note_parents(&mut self, slot: usize) {
        let entry = &self.entries[slot];
        for parent in
            [&entry.record.location.list, &entry.home].into_iter().filter_map(ListId::parent)
        {
            self.parents.insert(parent.clone());
        }
    }

    /// Two tabs have put items under each other. The earliest of those moves gives way: its item
    /// goes last on the path, and so is taken first, before it has a parent.
    fn cut_cycle(&self, closing: usize, path: &mut [usize]) {
        let start = path.iter().position(|&slot| slot == closing).unwrap_or(0);
        let age = |at: &usize| (self.entry(path[*at]).record.moved, &self.entry(path[*at]).id);
        let earliest = (start..path.len()).min_by_key(age).unwrap_or(start);
        path[start..=earliest].reverse();
        path[earliest + 1..].reverse();
        path[start..].reverse();
    }

    fn stored_parent(&self, slot: usize) -> Option<usize> {
        let entry = self.entry(slot);
        let parent = self.slot(entry.record.location.list.parent()?)?;
        self.is_kept(self.entry(parent)).then_some(parent)
    }

    /// An item that was lifted out of a cycle would jump back under its stored parent once `moving`
    /// opens the cycle. Storing the list that shows it keeps it where the user sees it.
    pub(in crate::order) fn pin_displaced(&mut self, moving: &[usize]) {
        for slot in self.displaced.clone() {
            let stored = &self.entry(slot).record.location;
            let parent = stored.list.parent().and_then(|parent| self.present_slot(parent));
            if parent
                .is_some_and(|parent| self.ancestry(parent).any(|above| moving.contains(&above)))
                && !moving.contains(&slot)
                && self.entry(slot).present
            {
                let location =
                    Location { key: stored.key.clone(), list: self.shown_in(slot).0.clone() };
                self.write(slot, location, Cause::Placement);
            }
        }
    }
}
