//! One drag, from lift to drop. It only previews; the items change once, at the end.

use super::{
    effect::{
        Announcement, Device, Effect, Ending, HeldPicture, Moment, Notice, Outcome, Progress,
    },
    input::{Input, Lift},
    preview::picture,
    question::{Nudge, Question},
};
use crate::{
    ItemId,
    drag::{
        collision::{Aim, Course, Holding},
        geometry::{Axis, Point, Rect},
        sensors::{Errand, Pointer, slot_on_screen},
        settings::Context,
    },
    list::{Move, Spot, Verdict},
};

pub(super) enum Steering {
    Pointer(Pointer),
    Keys(Errand),
}

pub(super) struct Drag {
    course: Course,
    steering: Steering,
    /// The row's corner on screen at the lift, and how far from there the page itself drew it.
    lifted: Point,
    own_offset: Point,
    /// What the lists show; `None` after a measurement, which puts every row back.
    drawn: Option<Aim>,
    /// Whether the list has moved since they were drawn.
    has_scrolled: bool,
    shifts: Vec<(ItemId, Point)>,
    /// What the app was last told: the row's home, the aim, and its offset.
    told: (Spot, Aim),
    told_offset: Point,
}

impl Drag {
    pub(super) fn start(
        holding: Holding,
        lift: &Lift,
        steering: Steering,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Self {
        let course = Course::new(holding, lift, cx);
        let mut drag = Self {
            told: (course.holding.home.clone(), course.aim.clone()),
            told_offset: Point::ZERO,
            course,
            steering,
            lifted: lift.rect.origin,
            own_offset: lift.own_offset,
            drawn: None,
            has_scrolled: false,
            shifts: Vec::new(),
        };
        if drag.device() == Device::Pointer && cx.settings.drop_line {
            drag.course.measurements.change_setup(|setup| setup.floats = true);
        }
        let home = drag.course.holding.home.clone();
        effects.push(Effect::Announce(drag.announcement(Moment::Lifted, home, cx)));
        effects.push(Effect::Notify(Notice::Start(drag.progress(cx))));
        drag.advance(cx, effects);
        drag
    }

    /// Takes any input that neither starts nor ends a drag.
    pub(super) fn take(&mut self, input: Input, cx: Context<'_>, effects: &mut Vec<Effect>) {
        let measurements = &mut self.course.measurements;
        match (input, &mut self.steering) {
            (Input::PointerMove { at, .. }, Steering::Pointer(pointer)) => pointer.move_to(at),
            (Input::Key(key), Steering::Keys(errand)) => *errand = Errand::Read(key),
            (Input::PointAt(spot), Steering::Keys(_)) => return self.point_at(spot, cx, effects),
            (Input::Tick(now), Steering::Pointer(pointer)) => {
                let nudges = measurements.scene().map(|scene| pointer.tick(now, scene, cx));
                return ask_to_scroll(nudges.unwrap_or_default(), effects);
            }
            (Input::Wheel(turn), _) => return ask_to_scroll(self.wheel(turn), effects),
            (Input::Scrolled(frame), _) => {
                let has_moved = measurements.reframe(frame);
                self.scrolled(has_moved, cx);
            }
            (Input::Resized, _) => {
                measurements.forget_all();
                self.unsettle();
            }
            (Input::Measured(measurement), _) => {
                measurements.take_in(*measurement);
                self.drawn = None;
            }
            (Input::Probed(landings), _) => measurements.landings.extend(landings),
            (Input::Surveyed(list, regions), _) => measurements.surveys.push((list, regions)),
            _ => return,
        }
        self.advance(cx, effects);
    }

    /// Carries on after the items have changed. Returns whether it could.
    pub(super) fn resume(
        &mut self,
        rows_changed: bool,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> bool {
        let can_go_on = self.course.relocate(rows_changed, cx);
        if can_go_on {
            if rows_changed {
                self.unsettle();
            }
            self.advance(cx, effects);
        }
        can_go_on
    }

    pub(super) fn end(self, wanted: Outcome, cx: Context<'_>) -> Ending {
        let Course { holding, aim: Aim { target, refused, is_outside }, .. } = &self.course;
        let home = &holding.home;
        // In a list that the user cannot sort, any place is home.
        let stays = target.list == home.list && (target == home || !cx.lists.sorts(&home.list));
        // The app's rules are asked again, since they may have changed while the row was held.
        let is_accepted = || {
            cx.lists.verdict(&holding.item, &holding.carried, &target.list) == Verdict::Accepts
                && holding.may_land(target, cx.lists)
        };
        let is_given_up = wanted == Outcome::Cancelled || refused.is_some() || *is_outside;
        if is_given_up || !(stays || is_accepted()) {
            let back = self.announcement(Moment::Cancelled, home.clone(), cx);
            Ending::Stays(Outcome::Cancelled, back)
        } else if stays {
            Ending::Stays(Outcome::Dropped, self.announcement(Moment::Dropped, home.clone(), cx))
        } else {
            Ending::Moves(Move {
                items: holding.carried.clone(),
                held: holding.item.clone(),
                list: target.list.clone(),
                slot: if cx.lists.sorts(&target.list) { target.index } else { usize::MAX },
            })
        }
    }

    /// Does all that can be done with what is known. After an answer it starts again from the top.
    fn advance(&mut self, cx: Context<'_>, effects: &mut Vec<Effect>) {
        let advanced = self.steer(cx, effects).and_then(|row| {
            self.draw(&row, cx, effects)?;
            self.report(row.origin - self.lifted, cx, effects);
            Ok(())
        });
        if let Err(question) = advanced {
            effects.push(Effect::Ask(question));
        }
    }

    /// Brings the aim up to date, and returns where on screen the row belongs.
    fn steer(&mut self, cx: Context<'_>, effects: &mut Vec<Effect>) -> Result<Rect, Question> {
        let course = &mut self.course;
        match &mut self.steering {
            Steering::Pointer(pointer) => {
                let scene = course.measurements.scene()?;
                let row = pointer.place(self.lifted, self.own_offset, scene, cx);
                if scene.is_left_by(&row) {
                    course.measurements.change_setup(|setup| setup.floats = true);
                }
                pointer.steer(course, &row, cx, effects)?;
                course.make_room(cx)?;
                if !pointer.pulls(course.measurements.scene()?, cx).is_empty() {
                    effects.push(Effect::AwaitFrame);
                }
                Ok(row)
            }
            Steering::Keys(errand) => {
                errand.run(course, cx, effects)?;
                let scene = course.measurements.scene()?;
                let place = if cx.settings.drop_line {
                    scene.held.stand_in
                } else {
                    slot_on_screen(course, cx)?.unwrap_or_else(|| scene.on_screen(&scene.visible()))
                };
                Ok(Rect { origin: place.origin, size: scene.held.rect.size })
            }
        }
    }

    fn draw(
        &mut self,
        row: &Rect,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Question> {
        let scene = self.course.measurements.scene()?;
        let aim = &self.course.aim;
        let animate = self.drawn.as_ref().is_some_and(|drawn| drawn != aim);
        let is_stale = animate || self.drawn.is_none() || self.has_scrolled;
        let (grab, is_pointer) = match &self.steering {
            Steering::Pointer(pointer) => (pointer.grab(scene), true),
            Steering::Keys(_) => (Point::ZERO, false),
        };
        // Beside a drop line, a row that is held by key stays where it is.
        let is_at_rest = cx.settings.drop_line && scene.held.floating_zoom.is_none();
        if !is_at_rest && (is_pointer || is_stale) {
            let translation = scene.translation_to(row.center());
            let animate = animate && !is_pointer;
            effects.push(Effect::DrawHeld(HeldPicture {
                translation,
                corner: row.origin,
                grab,
                animate,
            }));
        }
        if is_stale {
            let picture = picture(&self.course, scene, animate, cx);
            self.shifts.clone_from(&picture.shifts);
            self.drawn = Some(aim.clone());
            self.has_scrolled = false;
            effects.push(Effect::Draw(picture));
        }
        Ok(())
    }

    /// Tells the app and assistive technology what is new.
    fn report(&mut self, offset: Point, cx: Context<'_>, effects: &mut Vec<Effect>) {
        if (offset - self.told_offset).length() > 0.01 {
            self.told_offset = offset;
            effects.push(Effect::Notify(Notice::Move(offset)));
        }
        if let Steering::Keys(Errand::Refused(list)) = &self.steering {
            let spot = Spot { list: list.clone(), index: 0 };
            effects.push(Effect::Announce(self.announcement(Moment::Refused, spot, cx)));
            self.steering = Steering::Keys(Errand::Done);
        }
        let Course { holding, aim, .. } = &self.course;
        let news = (holding.home.clone(), aim.clone());
        if self.told == news {
            return;
        }
        let (moment, spot) = match &aim.refused {
            Some(list) => (Moment::Refused, Spot { list: list.clone(), index: 0 }),
            None if aim.is_outside => (Moment::Outside, aim.target.clone()),
            None if !cx.lists.sorts(&aim.target.list) && aim.target.list != holding.home.list => {
                (Moment::OverZone, aim.target.clone())
            }
            None => (Moment::Moved, aim.target.clone()),
        };
        effects.push(Effect::Announce(self.announcement(moment, spot, cx)));
        effects.push(Effect::Notify(Notice::Over(self.progress(cx))));
        self.told = news;
    }

    /// A click has chosen a slot. The drop follows at once, so nothing is drawn.
    fn point_at(&mut self, spot: Spot, cx: Context<'_>, effects: &mut Vec<Effect>) {
        let holding = &self.course.holding;
        let is_any_slot = spot.index == usize::MAX;
        let spot = holding.bounded(spot, cx.lists);
        let is_barred = holding.is_locked(&spot.list, spot.index, cx.lists)
            || !(is_any_slot || holding.may_land(&spot, cx.lists));
        if is_barred || holding.verdict(&spot.list, cx.lists) != Verdict::Accepts {
            return effects.push(Effect::Announce(self.announcement(Moment::Refused, spot, cx)));
        }
        self.course.go_to(spot, cx);
        effects.push(Effect::Notify(Notice::Over(self.progress(cx))));
        effects.push(Effect::Later(Input::PutDown));
    }

    fn scrolled(&mut self, has_moved: bool, cx: Context<'_>) {
        self.has_scrolled |= has_moved;
        let measurements = &mut self.course.measurements;
        let is_outdated = match &mut self.steering {
            Steering::Pointer(pointer) if has_moved => {
                pointer.unsettle();
                measurements.scene().is_ok_and(|scene| scene.lacks_rows())
            }
            Steering::Pointer(pointer) => {
                pointer.look_again();
                false
            }
            // The row is drawn over its stand-in, which may be in another list.
            Steering::Keys(_) => has_moved && cx.settings.drop_line && measurements.setup().floats,
        };
        if is_outdated {
            measurements.forget_scene();
        }
    }

    fn unsettle(&mut self) {
        if let Steering::Pointer(pointer) = &mut self.steering {
            pointer.unsettle();
        }
    }

    fn wheel(&self, turn: Point) -> Vec<Nudge> {
        let Ok(scene) = self.course.measurements.scene() else { return Vec::new() };
        let mut nudges = Vec::new();
        for (number, scroller) in scene.frame.scrollers.iter().enumerate() {
            for axis in Axis::BOTH {
                if scroller.scrolls[axis as usize] && turn[axis] != 0.0 {
                    nudges.push(Nudge { scroller: number, axis, pixels: turn[axis] });
                }
            }
        }
        nudges
    }

    fn device(&self) -> Device {
        match self.steering {
            Steering::Pointer(_) => Device::Pointer,
            Steering::Keys(_) => Device::Keyboard,
        }
    }

    fn announcement(&self, moment: Moment, spot: Spot, cx: Context<'_>) -> Announcement {
        let holding = &self.course.holding;
        let total = holding.slots_in(&spot.list, cx.lists);
        Announcement { moment, spot, total, others: holding.carried.len().saturating_sub(1) }
    }

    fn progress(&self, cx: Context<'_>) -> Progress {
        let Course { holding, aim: Aim { target, refused, is_outside }, .. } = &self.course;
        Progress {
            item: holding.item.clone(),
            device: self.device(),
            from: holding.home.clone(),
            to: (cx.lists.sorts(&target.list) && refused.is_none() && !is_outside)
                .then(|| target.clone()),
            over: cx.lists.shown.at(target).filter(|item| **item != holding.item).cloned(),
            shifts: self.shifts.clone(),
        }
    }
}

fn ask_to_scroll(nudges: Vec<Nudge>, effects: &mut Vec<Effect>) {
    if !nudges.is_empty() {
        effects.push(Effect::Ask(Question::Scroll(nudges)));
    }
}
