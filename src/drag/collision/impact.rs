//! Where a drop would go, and the space that the page has to make to show it.

use super::detection::{Collision, CollisionContext};
use crate::{
    ItemId, ListId,
    drag::{
        layout::Measurements,
        machine::{Away, Lift, MeasureOptions, Question},
    },
    list::{ListPosition, ListRole, Lists, MovingItems},
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Destination {
    pub(crate) target: ListPosition,
    /// A list that will not take the row. The target is the row's home meanwhile.
    pub(crate) refused: Option<ListId>,
    /// Whether the pointer is so far away that a release cancels. The target is home then too.
    pub(crate) is_outside: bool,
    pub(crate) away: Away,
}

pub(crate) struct DragImpact {
    pub(crate) moving: MovingItems,
    pub(crate) destination: Destination,
    /// The row that would follow the held one. When the rows change, the target stays before it.
    anchor: Option<ItemId>,
    /// See `DropIndicator::makes_way`.
    makes_way: bool,
    pub(crate) measurements: Measurements,
}

impl DragImpact {
    pub(crate) fn new(moving: MovingItems, lift: &Lift, makes_way: bool, lists: Lists<'_>) -> Self {
        let home = moving.home.clone();
        let options = MeasureOptions {
            list: home.list.clone(),
            held_space: Some(home.clone()),
            // A palette shows a copy in the row's place, and a virtual list may scroll far from it.
            // In both, the row has to float.
            floats: lift.must_float || lift.is_virtual || !lists.sorts(&home.list),
            around: None,
        };
        Self {
            moving,
            destination: Destination {
                target: home,
                refused: None,
                is_outside: false,
                away: Away::No,
            },
            anchor: None,
            makes_way,
            measurements: Measurements::new(options),
        }
    }

    pub(crate) fn is_home(&self) -> bool {
        self.destination.target == self.moving.home
    }

    /// Whether the rows of the target list slide aside. Otherwise it shows a drop line, or nothing.
    pub(crate) fn shifts_rows(&self, lists: Lists<'_>) -> bool {
        self.makes_way && lists.sorts(&self.destination.target.list)
    }

    pub(crate) fn is_locked(&self, slot: usize, lists: Lists<'_>) -> bool {
        self.moving.is_locked(&self.destination.target.list, slot, lists)
    }

    /// Whether the row could land at this slot of the target list.
    pub(crate) fn is_free(&self, slot: usize, lists: Lists<'_>) -> bool {
        self.moving.is_free(&self.destination.target.list, slot, lists)
    }

    pub(crate) fn collision_cx<'a>(
        &'a self,
        lists: Lists<'a>,
    ) -> Result<CollisionContext<'a>, Box<Question>> {
        Ok(CollisionContext {
            lists,
            moving: &self.moving,
            target: &self.destination.target,
            geometry: self.measurements.geometry()?,
            list_boxes: &self.measurements.list_boxes,
        })
    }

    /// Makes this slot the destination, or a free one near it.
    pub(crate) fn go_to(&mut self, target: ListPosition, lists: Lists<'_>) {
        let target = self.moving.nearest_free(target, lists);
        let changes_list = target.list != self.destination.target.list;
        self.anchor = lists.shown.at(&self.moving.gap_at_slot(&target)).cloned();
        self.destination =
            Destination { target, refused: None, is_outside: false, away: self.destination.away };
        if changes_list {
            self.enter_list(lists);
        }
    }

    pub(crate) fn go_to_slot(&mut self, index: usize, lists: Lists<'_>) {
        self.go_to(ListPosition { list: self.destination.target.list.clone(), index }, lists);
    }

    /// Goes to what the pointer is over. Returns whether a slot is still to be chosen there.
    pub(crate) fn go_to_collision(&mut self, collision: Collision, lists: Lists<'_>) -> bool {
        match collision {
            Collision::List(list) => {
                let sorts = lists.sorts(&list);
                let slot = self.moving.entry_slot(list, self.destination.target.index, lists);
                self.go_to(slot, lists);
                return sorts;
            }
            Collision::Slot(slot) if self.moving.is_locked(&slot.list, slot.index, lists) => {}
            Collision::Slot(slot) => self.go_to(slot, lists),
            Collision::Into(item) => {
                self.go_to(ListPosition { list: ListId::under(&item), index: 0 }, lists)
            }
            Collision::Refusing(list) => self.go_home_refused(list, lists),
            Collision::Outside => self.go_outside(lists),
        }
        false
    }

    fn go_home_refused(&mut self, list: ListId, lists: Lists<'_>) {
        self.go_to(self.moving.home.clone(), lists);
        self.destination.refused = Some(list);
    }

    fn go_outside(&mut self, lists: Lists<'_>) {
        self.go_to(self.moving.home.clone(), lists);
        self.destination.is_outside = true;
    }

    /// Has the target list measured. In another list than its own, the held row's space starts at
    /// the end, where it pushes no row aside.
    fn enter_list(&mut self, lists: Lists<'_>) {
        let (list, home) = (self.destination.target.list.clone(), &self.moving.home);
        let is_away = list != home.list;
        let held_space = if is_away && self.shifts_rows(lists) {
            Some(ListPosition { index: lists.shown.items_of(&list).len(), list: list.clone() })
        } else if is_away && lists.role(&home.list) == ListRole::Palette {
            None
        } else {
            Some(home.clone())
        };
        self.measurements.change_options(|options| {
            options.floats |= is_away && self.makes_way;
            options.list = list;
            options.held_space = held_space;
        });
    }

    /// Whether a slot can be shown by putting the placeholder there and letting the browser lay out
    /// the rows. That would move locked rows, and in a virtual list the rows around the slot may
    /// not be rendered.
    pub(crate) fn may_reflow(&self, lists: Lists<'_>) -> Result<bool, Box<Question>> {
        let geometry = self.measurements.geometry()?;
        let mut measured = geometry.layout.measured.clone();
        Ok(self.shifts_rows(lists)
            && !geometry.is_virtual
            && !measured.any(|index| self.is_locked(index, lists)))
    }

    /// Whether the target is the slot of a row without a box, such as one with `display: none`.
    fn targets_row_without_box(&self, lists: Lists<'_>) -> Result<bool, Box<Question>> {
        let (layout, target) = (&self.measurements.geometry()?.layout, &self.destination.target);
        let home = &self.moving.home;
        let Some(held_space) = layout.held_space else { return Ok(false) };
        // The layout's indices count the held row at its space, which may no longer be its home.
        let other = target.index - usize::from(target.index > home.index);
        let index = other + usize::from(other >= held_space.index);
        Ok(self.shifts_rows(lists)
            && target.list == home.list
            && target != home
            && layout.has_no_box(index))
    }

    /// Steps back from rows without a box. Then moves the held row's space to the target, if
    /// shifting rows could not show that slot.
    pub(crate) fn place_held_space(&mut self, lists: Lists<'_>) -> Result<(), Box<Question>> {
        // The slot is counted here and not read from the destination. A slot that the app refuses
        // leads back to one that was tried already, and the loop would never end.
        let mut slot = self.destination.target.index;
        while self.targets_row_without_box(lists)? {
            slot = self.moving.towards_home(slot);
            self.go_to_slot(slot, lists);
        }
        let target = self.destination.target.clone();
        if !self.measurements.geometry()?.layout.can_shift_to(target.index)
            && self.may_reflow(lists)?
        {
            self.measurements.change_options(|options| {
                options.floats = true;
                options.held_space = Some(target);
            });
        }
        self.measurements.geometry().map(drop)
    }

    /// Finds the row and its target again after the items have changed. Returns whether the row
    /// can still be held.
    pub(crate) fn relocate(&mut self, rows_changed: bool, lists: Lists<'_>) -> bool {
        let shown = lists.shown;
        let Some(home) = self.moving.find_home(lists) else { return false };
        let Destination { target, refused, is_outside, .. } = self.destination.clone();
        let stays_home = self.is_home() || !lists.exists(&target.list);
        let last_gap = self.moving.gap_at_slot(&target);
        let has_moved = std::mem::replace(&mut self.moving.home, home.clone()) != home;
        let target = if stays_home {
            home
        } else if let Some(anchor) = &self.anchor {
            match shown.find_again(anchor, &last_gap) {
                Some(gap) if gap.list == target.list => {
                    self.moving.slot_at_gap(&gap.list, gap.index)
                }
                _ => target,
            }
        } else {
            // The target was the end of the list, and stays the end.
            ListPosition { index: usize::MAX, ..target }
        };
        self.go_to(target, lists);
        self.destination.refused = refused.filter(|list| lists.exists(list));
        self.destination.is_outside = is_outside;
        self.measurements.list_boxes.clear();
        if rows_changed || has_moved {
            self.enter_list(lists);
            self.measurements.forget_all();
        }
        true
    }
}
