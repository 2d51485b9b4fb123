//! One drag, from lift to drop. It only previews; the items change once, at the end.

use super::{
    effect::{
        Announcement, AnnouncementKind, Device, DragEnd, DragStatus, Effect, HeldPreview,
        Notification, Outcome,
    },
    input::{Away, Input, Lift},
    preview::list_preview,
    question::{Question, ScrollStep},
};
use crate::{
    ItemId,
    collections::PushAll,
    drag::{
        collision::{Destination, DragImpact},
        geometry::{Axis, Point, Rect},
        sensors::{PendingKey, PointerSensor},
        settings::Context,
    },
    list::{DropResult, ListPosition, MovingItems},
};

pub(super) enum Sensor {
    Pointer(PointerSensor),
    Keyboard(PendingKey),
}

pub(super) struct Drag {
    impact: DragImpact,
    sensor: Sensor,
    /// The row's corner on screen when it was lifted.
    lifted_at: Point,
    /// How far from there the page's own styles drew it.
    own_offset: Point,
    /// The destination that the lists show. `None` after a measurement, which undoes every shift.
    drawn: Option<Destination>,
    /// Whether the target list has moved on screen since the last preview was drawn.
    has_scrolled: bool,
    shifts: Vec<(ItemId, Point)>,
    /// What the app was last told, so that it is told only of changes.
    reported_home: ListPosition,
    reported_destination: Destination,
    reported_offset: Point,
}

impl Drag {
    pub(super) fn start(
        moving: MovingItems,
        lift: &Lift,
        sensor: Sensor,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Self {
        let makes_way = cx.indicator().makes_way();
        let impact = DragImpact::new(moving, lift, makes_way, cx.lists);
        let mut drag = Self {
            reported_home: impact.moving.home.clone(),
            reported_destination: impact.destination.clone(),
            reported_offset: Point::ZERO,
            impact,
            sensor,
            lifted_at: lift.rect.origin,
            own_offset: lift.own_offset,
            drawn: None,
            has_scrolled: false,
            shifts: Vec::new(),
        };
        if drag.device() == Device::Pointer && !makes_way {
            drag.impact.measurements.change_options(|options| options.floats = true);
        }
        let home = drag.impact.moving.home.clone();
        effects.push(Effect::Announce(drag.announcement(AnnouncementKind::Lifted, home, cx)));
        effects.push(Effect::Notify(Notification::Start(drag.status(cx))));
        drag.advance(cx, effects);
        drag
    }

    /// Handles any input that neither starts nor ends a drag.
    pub(super) fn handle_input(
        &mut self,
        input: Input,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) {
        let measurements = &mut self.impact.measurements;
        match (input, &mut self.sensor) {
            (Input::PointerMove { at, .. }, Sensor::Pointer(pointer)) => pointer.move_to(at),
            (Input::Key(key), Sensor::Keyboard(pending)) => *pending = PendingKey::Pressed(key),
            (Input::ClickSlot(position), Sensor::Keyboard(_)) => {
                return self.point_at(position, cx, effects);
            }
            (Input::Away(away), _) => {
                self.impact.destination.away = away;
                return self.reset_hysteresis();
            }
            (Input::Tick(now), Sensor::Pointer(pointer))
                if self.impact.destination.away != Away::Taken =>
            {
                let steps = measurements.geometry().map(|geometry| pointer.tick(now, geometry, cx));
                return ask_to_scroll(steps.unwrap_or_default(), effects);
            }
            (Input::Wheel(delta), _) => return ask_to_scroll(self.wheel(delta), effects),
            (Input::Scrolled(frame), _) => {
                let has_moved = measurements.set_frame(frame);
                self.scrolled(has_moved, cx);
            }
            (Input::Resized, _) => {
                measurements.forget_all();
                self.reset_hysteresis();
            }
            (Input::Measured(measurement, wrapping), _) => {
                measurements.set_measurement(*measurement, wrapping);
                self.drawn = None;
            }
            (Input::Probed(landings), _) => measurements.landings.push_all(landings),
            (Input::ListsMeasured(list, list_boxes), _) => {
                measurements.list_boxes.push((list, list_boxes))
            }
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
        let can_go_on = self.impact.relocate(rows_changed, cx.lists);
        if can_go_on {
            match &mut self.sensor {
                Sensor::Pointer(pointer) if rows_changed => pointer.reset_hysteresis(),
                Sensor::Keyboard(pending) if rows_changed => pending.on_new_rows(),
                _ => {}
            }
            self.advance(cx, effects);
        }
        can_go_on
    }

    pub(super) fn end(self, wanted: Outcome, cx: Context<'_>) -> DragEnd {
        let DragImpact {
            moving,
            destination: Destination { target, refused, is_outside, away },
            ..
        } = &self.impact;
        let is_cancelled = wanted == Outcome::Cancelled || refused.is_some() || *is_outside;
        let (outcome, kind) = if wanted == Outcome::Dropped && *away == Away::Taken {
            (Outcome::Received, AnnouncementKind::Cancelled)
        } else if is_cancelled {
            (Outcome::Cancelled, AnnouncementKind::Cancelled)
        } else {
            match moving.drop_at(target, cx.lists) {
                DropResult::Moves(request) => return DragEnd::Moves(request),
                DropResult::Stays => (Outcome::Dropped, AnnouncementKind::Dropped),
                DropResult::Refused => (Outcome::Cancelled, AnnouncementKind::Cancelled),
            }
        };
        DragEnd::Stays(outcome, self.announcement(kind, moving.home.clone(), cx))
    }

    /// Updates the destination, draws it and reports it. If a measurement is missing, it asks for
    /// that and stops; the answer runs it again from the top.
    fn advance(&mut self, cx: Context<'_>, effects: &mut Vec<Effect>) {
        let advanced = self.update_destination(cx, effects).and_then(|row| {
            self.draw(&row, cx, effects)?;
            self.report(row.origin - self.lifted_at, cx, effects);
            Ok(())
        });
        if let Err(question) = advanced {
            effects.push(Effect::Ask(*question));
        }
    }

    /// Brings the destination up to date, and returns where on screen to draw the held row.
    fn update_destination(
        &mut self,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<Rect, Box<Question>> {
        let impact = &mut self.impact;
        match &mut self.sensor {
            Sensor::Pointer(pointer) => {
                let geometry = impact.measurements.geometry()?;
                let row = pointer.place(self.lifted_at, self.own_offset, geometry, cx);
                if geometry.is_overflowed_by(&row) {
                    impact.measurements.change_options(|options| options.floats = true);
                }
                pointer.update_destination(impact, &row, cx, effects)?;
                impact.place_held_space(cx.lists)?;
                if !pointer.scroll_speeds(impact.measurements.geometry()?, cx).is_empty() {
                    effects.push(Effect::AwaitFrame);
                }
                Ok(row)
            }
            Sensor::Keyboard(pending) => {
                pending.run(impact, cx, effects)?;
                let geometry = impact.measurements.geometry()?;
                let origin = cx.indicator().keyboard_position(impact, geometry);
                Ok(Rect { origin, size: geometry.held.rect.size })
            }
        }
    }

    fn draw(
        &mut self,
        row: &Rect,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Box<Question>> {
        let geometry = self.impact.measurements.geometry()?;
        let destination = &self.impact.destination;
        let animate = self.drawn.as_ref().is_some_and(|drawn| drawn != destination);
        let is_stale = animate || self.drawn.is_none() || self.has_scrolled;
        let (grab, is_pointer) = match &self.sensor {
            Sensor::Pointer(pointer) => (pointer.grab(geometry), true),
            Sensor::Keyboard(_) => (Point::ZERO, false),
        };
        // With a drop line, a row that is held by keyboard stays where it is.
        let is_at_rest = !cx.indicator().makes_way() && geometry.held.floating_zoom.is_none();
        if !is_at_rest && (is_pointer || is_stale) {
            let translation = geometry.translation_to(row.center());
            let animate = animate && !is_pointer;
            effects.push(Effect::DrawHeld(HeldPreview {
                translation,
                corner: row.origin,
                grab,
                animate,
            }));
        }
        if is_stale {
            let list_preview = list_preview(&self.impact, geometry, animate, cx);
            self.shifts.clone_from(&list_preview.shifts);
            self.drawn = Some(destination.clone());
            self.has_scrolled = false;
            effects.push(Effect::Draw(list_preview));
        }
        Ok(())
    }

    /// Tells the app and assistive technology what is new.
    fn report(&mut self, offset: Point, cx: Context<'_>, effects: &mut Vec<Effect>) {
        if (offset - self.reported_offset).length() > 0.01 {
            self.reported_offset = offset;
            effects.push(Effect::Notify(Notification::Move(offset)));
        }
        if let Sensor::Keyboard(PendingKey::Refused(list)) = &self.sensor {
            let position = ListPosition { list: list.clone(), index: 0 };
            effects.push(Effect::Announce(self.announcement(
                AnnouncementKind::Refused,
                position,
                cx,
            )));
            self.sensor = Sensor::Keyboard(PendingKey::Done);
        }
        let DragImpact { moving, destination, .. } = &self.impact;
        if self.reported_home == moving.home && self.reported_destination == *destination {
            return;
        }
        let (kind, position) = match &destination.refused {
            Some(list) => {
                (AnnouncementKind::Refused, ListPosition { list: list.clone(), index: 0 })
            }
            None if destination.is_outside => {
                (AnnouncementKind::Outside, destination.target.clone())
            }
            None if !cx.lists.sorts(&destination.target.list)
                && destination.target.list != moving.home.list =>
            {
                (AnnouncementKind::OverZone, destination.target.clone())
            }
            None => (AnnouncementKind::Moved, destination.target.clone()),
        };
        // What would take the row says so itself.
        if destination.away != Away::Taken {
            effects.push(Effect::Announce(self.announcement(kind, position, cx)));
        }
        effects.push(Effect::Notify(Notification::Over(self.status(cx))));
        self.reported_home = moving.home.clone();
        self.reported_destination = destination.clone();
    }

    /// A click has chosen a slot. The drop follows at once, so nothing is drawn.
    fn point_at(&mut self, position: ListPosition, cx: Context<'_>, effects: &mut Vec<Effect>) {
        let moving = &self.impact.moving;
        if !moving.accepts_click(&position, cx.lists) {
            let index = moving.clamp(&position.list, position.index, cx.lists);
            let position = ListPosition { index, ..position };
            let refusal = self.announcement(AnnouncementKind::Refused, position, cx);
            return effects.push(Effect::Announce(refusal));
        }
        self.impact.go_to(position, cx.lists);
        effects.push(Effect::Notify(Notification::Over(self.status(cx))));
        effects.push(Effect::Later(Input::PutDown));
    }

    fn scrolled(&mut self, has_moved: bool, cx: Context<'_>) {
        self.has_scrolled |= has_moved;
        let measurements = &mut self.impact.measurements;
        let is_outdated = match &mut self.sensor {
            Sensor::Pointer(pointer) if has_moved => {
                pointer.reset_hysteresis();
                measurements.geometry().is_ok_and(|geometry| geometry.needs_more_rows())
            }
            Sensor::Pointer(pointer) => {
                pointer.recheck_collision();
                false
            }
            // The row is drawn over its placeholder, which may be in another list.
            Sensor::Keyboard(_) => {
                has_moved && !cx.indicator().makes_way() && measurements.options().floats
            }
        };
        if is_outdated {
            measurements.forget_geometry();
        }
    }

    pub(super) fn is_over_target(&self, at: Point) -> bool {
        self.impact.measurements.geometry().is_ok_and(|it| it.visible_on_screen().contains(at))
    }

    fn reset_hysteresis(&mut self) {
        if let Sensor::Pointer(pointer) = &mut self.sensor {
            pointer.reset_hysteresis();
        }
    }

    fn wheel(&self, delta: Point) -> Vec<ScrollStep> {
        let Ok(geometry) = self.impact.measurements.geometry() else { return Vec::new() };
        let mut steps = Vec::new();
        for (number, scroller) in geometry.frame.scrollers.iter().enumerate() {
            for axis in Axis::BOTH {
                if scroller.scrolls[axis as usize] && delta[axis] != 0.0 {
                    steps.push(ScrollStep { scroller: number, axis, pixels: delta[axis] });
                }
            }
        }
        steps
    }

    fn device(&self) -> Device {
        match self.sensor {
            Sensor::Pointer(_) => Device::Pointer,
            Sensor::Keyboard(_) => Device::Keyboard,
        }
    }

    fn announcement(
        &self,
        kind: AnnouncementKind,
        position: ListPosition,
        cx: Context<'_>,
    ) -> Announcement {
        let moving = &self.impact.moving;
        let total = moving.slot_count(&position.list, cx.lists);
        Announcement { kind, position, total, others: moving.items.len().saturating_sub(1) }
    }

    fn status(&self, cx: Context<'_>) -> DragStatus {
        let DragImpact {
            moving, destination: Destination { target, refused, is_outside, .. }, ..
        } = &self.impact;
        DragStatus {
            item: moving.held.clone(),
            device: self.device(),
            from: moving.home.clone(),
            to: (cx.lists.sorts(&target.list) && refused.is_none() && !is_outside)
                .then(|| target.clone()),
            over: cx.lists.shown.at(target).filter(|item| **item != moving.held).cloned(),
            shifts: self.shifts.clone(),
        }
    }
}

fn ask_to_scroll(steps: Vec<ScrollStep>, effects: &mut Vec<Effect>) {
    if !steps.is_empty() {
        effects.push(Effect::Ask(Question::Scroll(steps)));
    }
}
