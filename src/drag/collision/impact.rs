//! Where a drop would go, and the room that the page has to make to show it.

use super::{detection::Situation, holding::Holding};
use crate::{
    ItemId, ListId,
    drag::{
        geometry::{Point, Rect},
        layout::Measurements,
        machine::{Lift, Question, Setup},
        settings::Context,
    },
    list::{Role, Spot},
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Aim {
    pub(crate) target: Spot,
    /// A list that will not take the row. The target is the row's home meanwhile.
    pub(crate) refused: Option<ListId>,
    /// Whether the pointer is so far away that a release cancels. The target is home then too.
    pub(crate) is_outside: bool,
}

pub(crate) struct Course {
    pub(crate) holding: Holding,
    pub(crate) aim: Aim,
    /// The row that the target is before, by which it is found again when the rows change.
    anchor: Option<ItemId>,
    pub(crate) is_virtual: bool,
    pub(crate) measurements: Measurements,
}

impl Course {
    pub(crate) fn new(holding: Holding, lift: &Lift, cx: Context<'_>) -> Self {
        let home = holding.home.clone();
        let setup = Setup {
            list: home.list.clone(),
            room: Some(home.clone()),
            // A palette's row has a twin in its place, and a window may leave its row behind.
            floats: lift.must_float || lift.is_virtual || !cx.lists.sorts(&home.list),
            around: None,
        };
        Self {
            holding,
            aim: Aim { target: home, refused: None, is_outside: false },
            anchor: None,
            is_virtual: lift.is_virtual,
            measurements: Measurements::new(setup),
        }
    }

    pub(crate) fn is_home(&self) -> bool {
        self.aim.target == self.holding.home
    }

    /// Whether the rows of the target list make room, as opposed to showing a line or nothing.
    pub(crate) fn slides(&self, cx: Context<'_>) -> bool {
        !cx.settings.drop_line && cx.lists.sorts(&self.aim.target.list)
    }

    pub(crate) fn is_locked(&self, slot: usize, cx: Context<'_>) -> bool {
        self.holding.is_locked(&self.aim.target.list, slot, cx.lists)
    }

    /// Whether the row could land at this slot of the target list.
    pub(crate) fn is_free(&self, index: usize, cx: Context<'_>) -> bool {
        let slot = Spot { list: self.aim.target.list.clone(), index };
        !self.is_locked(index, cx) && self.holding.may_land(&slot, cx.lists)
    }

    pub(crate) fn situation<'a>(&'a self, cx: Context<'a>) -> Result<Situation<'a>, Question> {
        let scene = self.measurements.scene()?;
        Ok(Situation {
            lists: cx.lists,
            holding: &self.holding,
            target: &self.aim.target,
            frame: &scene.frame,
            flow: scene.layout.flow,
            surveys: &self.measurements.surveys,
        })
    }

    pub(crate) fn go_to(&mut self, target: Spot, cx: Context<'_>) {
        let mut target = self.holding.bounded(target, cx.lists);
        while target != self.holding.home
            && self.holding.is_locked(&target.list, target.index, cx.lists)
        {
            target.index = self.holding.towards_home(target.index);
        }
        let target = self.holding.allowed(target, cx.lists);
        let changes_list = target.list != self.aim.target.list;
        self.anchor = cx.lists.shown.at(&self.holding.gap_at_slot(&target)).cloned();
        self.aim = Aim { target, refused: None, is_outside: false };
        if changes_list {
            self.set_up_list(cx);
        }
    }

    pub(crate) fn go_to_slot(&mut self, index: usize, cx: Context<'_>) {
        self.go_to(Spot { list: self.aim.target.list.clone(), index }, cx);
    }

    pub(crate) fn be_refused_by(&mut self, list: ListId, cx: Context<'_>) {
        self.go_to(self.holding.home.clone(), cx);
        self.aim.refused = Some(list);
    }

    pub(crate) fn go_outside(&mut self, cx: Context<'_>) {
        self.go_to(self.holding.home.clone(), cx);
        self.aim.is_outside = true;
    }

    /// From a point on screen to the nearest list, as far as that can be seen.
    pub(crate) fn distance_from_lists(&self, at: Point, cx: Context<'_>) -> Result<f64, Question> {
        let distance = |rect: Rect| (rect.nearest(at) - at).length();
        if cx.settings.crossing.is_none() {
            let scene = self.measurements.scene()?;
            return Ok(distance(scene.on_screen(&scene.visible())));
        }
        let situation = self.situation(cx)?;
        let frames = situation.survey(&ListId::MAIN)?.iter().map(|region| &region.frame);
        let seen = frames.map(|frame| frame.to_screen.bounds(&frame.bounds).within(&frame.clip));
        Ok(seen.map(distance).fold(f64::INFINITY, f64::min))
    }

    /// In another list the room starts at the end, where it disturbs no row.
    fn set_up_list(&mut self, cx: Context<'_>) {
        let (list, home) = (self.aim.target.list.clone(), &self.holding.home);
        let is_away = list != home.list;
        let room = if is_away && self.slides(cx) {
            Some(Spot { index: cx.lists.shown.items_of(&list).len(), list: list.clone() })
        } else if is_away && cx.lists.role(&home.list) == Role::Palette {
            None
        } else {
            Some(home.clone())
        };
        self.measurements.change_setup(|setup| {
            setup.floats |= is_away && !cx.settings.drop_line;
            setup.list = list;
            setup.room = room;
        });
    }

    /// Whether the browser can show a slot by laying the rows out around a placeholder. It would
    /// move locked rows, and a window has no rows to put it between.
    pub(crate) fn may_reflow(&self, cx: Context<'_>) -> Result<bool, Question> {
        let mut measured = self.measurements.scene()?.layout.measured.clone();
        Ok(self.slides(cx) && !self.is_virtual && !measured.any(|index| self.is_locked(index, cx)))
    }

    /// Whether the target takes the place of a row without a box. The layout counts from the room,
    /// which may have left the row's home.
    fn displaces_no_box(&self, cx: Context<'_>) -> Result<bool, Question> {
        let (layout, target) = (&self.measurements.scene()?.layout, &self.aim.target);
        let home = &self.holding.home;
        let Some(room) = layout.room else { return Ok(false) };
        let other = target.index - usize::from(target.index > home.index);
        let index = other + usize::from(other >= room.index);
        Ok(self.slides(cx)
            && target.list == home.list
            && target != home
            && layout.has_no_box(index))
    }

    /// Moves the room to the target, if shifting rows could not show it.
    pub(crate) fn make_room(&mut self, cx: Context<'_>) -> Result<(), Question> {
        // It counts for itself, since a slot that the app refuses leads back to an earlier one.
        let mut slot = self.aim.target.index;
        while self.displaces_no_box(cx)? {
            slot = self.holding.towards_home(slot);
            self.go_to_slot(slot, cx);
        }
        let target = self.aim.target.clone();
        if !self.measurements.scene()?.layout.can_shift_to(target.index) && self.may_reflow(cx)? {
            self.measurements.change_setup(|setup| {
                setup.floats = true;
                setup.room = Some(target);
            });
        }
        self.measurements.scene().map(drop)
    }

    /// Finds the row and its target again after the items have changed. Returns whether the row
    /// can still be held.
    pub(crate) fn relocate(&mut self, rows_changed: bool, cx: Context<'_>) -> bool {
        let shown = cx.lists.shown;
        let home = shown.find_again(&self.holding.item, &self.holding.home);
        let Some(home) = home.filter(|home| cx.lists.exists(&home.list)) else { return false };
        if !shown.can_move(&self.holding.item) {
            return false;
        }
        let Aim { target, refused, is_outside } = self.aim.clone();
        let stays_home = self.is_home() || !cx.lists.exists(&target.list);
        let last_gap = self.holding.gap_at_slot(&target);
        let has_moved = std::mem::replace(&mut self.holding.home, home.clone()) != home;
        let anchor = self.anchor.as_ref().map(|anchor| shown.find_again(anchor, &last_gap));
        let target = match anchor {
            _ if stays_home => home,
            Some(Some(gap)) if gap.list == target.list => {
                self.holding.slot_at_gap(&gap.list, gap.index)
            }
            Some(_) => target,
            None => Spot { index: usize::MAX, ..target },
        };
        self.go_to(target, cx);
        self.aim.refused = refused.filter(|list| cx.lists.exists(list));
        self.aim.is_outside = is_outside;
        self.measurements.surveys.clear();
        if rows_changed || has_moved {
            self.set_up_list(cx);
            self.measurements.forget_all();
        }
        true
    }
}
