//! What holds for every drag, in every page.

use proptest::{collection::vec, prelude::*, sample::select};

use super::{
    flow::{FLOWS, Plan, Shape, plans},
    page::SCROLLER,
    user::{Act, User},
};
use crate::{ItemId, drag::*, testing::cases};

fn moves(pointers: i32) -> impl Strategy<Value = Act> {
    (0..pointers, -20..320i16, -20..320i16).prop_map(|(pointer, x, y)| Act::Move { pointer, x, y })
}

fn drag_acts() -> impl Strategy<Value = Act> {
    let keys: Vec<_> = FLOWS.map(Key::Arrow).into_iter().chain([Key::Home, Key::End]).collect();
    prop_oneof![
        4 => moves(1),
        6 => select(keys).prop_map(|key| Act::Send(Input::Key(key))),
        1 => (-600..600i16).prop_map(Act::Scroll),
        1 => (0..999u16).prop_map(|now| Act::Send(Input::Tick(now.into()))),
    ]
}

fn anything() -> impl Strategy<Value = Act> {
    let activations =
        &[Activation::Distance(4.0), Activation::Delay { milliseconds: 1, tolerance: 8.0 }];
    let plain = vec![
        Input::DelayOver,
        Input::PutDown,
        Input::Cancel,
        Input::Abort,
        Input::Wheel(Point::ONE),
    ];
    let any_row =
        (0..80usize, 0..2, select(activations)).prop_flat_map(|(row, pointer, activation)| {
            select(vec![
                Act::Press { row, pointer, activation },
                Act::Toggle(row),
                Act::Send(Input::Release { pointer }),
                Act::Send(Input::Lost { pointer }),
                Act::Click { list: row % 7, index: row % 5 },
                Act::Resize(row, f64::from(pointer) * 45.0),
                Act::Lock(row),
                Act::Remove(row),
                Act::MoveToStart(row),
                Act::Repeat(row % 8),
                Act::Fail { cancels: pointer == 0 },
            ])
        });
    prop_oneof![6 => drag_acts(), 1 => moves(2), 1 => select(plain).prop_map(Act::Send), 6 => any_row]
}

/// A user who has lifted a row and moved it. `None` if it cannot be lifted.
fn dragged(plan: &Plan, row: usize, by_pointer: bool, acts: Vec<Act>) -> Option<User> {
    let mut user = User::new(plan);
    user.lift(row, by_pointer);
    acts.into_iter().for_each(|act| user.act(act));
    user.page.held.is_some().then_some(user)
}

fn status(effect: &Effect) -> Option<&DragStatus> {
    if let Effect::Notify(Notification::Start(it) | Notification::Over(it)) = effect {
        Some(it)
    } else {
        None
    }
}

/// The rows of its own list that the held row was reported to be over.
fn displaced(user: &User) -> impl Iterator<Item = &ItemId> {
    let reported = user.effects.iter().filter_map(status);
    let at_home = reported.filter(|it| it.to.as_ref().is_some_and(|to| to.list == it.from.list));
    at_home.filter_map(|it| it.over.as_ref())
}

proptest! {
    #![proptest_config(cases(3000))]

    #[test]
    fn every_start_has_exactly_one_end(
        plan in plans(), row in 0..9usize, by_pointer: bool, acts in vec(anything(), 0..40),
    ) {
        let mut user = User::new(&plan);
        user.lift(row, by_pointer);
        acts.into_iter().for_each(|act| user.act(act));
        user.send(Input::Cancel);
        let count = |is: fn(&Effect) -> bool| user.effects.iter().filter(|it| is(it)).count();
        let starts = count(|effect| matches!(effect, Effect::Notify(Notification::Start(_))));
        prop_assert_eq!(starts, count(|effect| matches!(effect, Effect::End(_))));
    }

    #[test]
    fn the_preview_is_what_the_drop_gives(
        plan in plans(), row in 0..9usize, by_pointer: bool, acts in vec(drag_acts(), 0..12),
    ) {
        let Some(mut user) = dragged(&plan, row, by_pointer, acts) else { return Ok(()) };
        let drawn = |effect: &Effect| if let Effect::Draw(it) = effect { Some(it.clone()) } else { None };
        let list_preview = user.effects.iter().rev().find_map(drawn).unwrap();
        let DragStatus { item: held, from, to, .. } = user.effects.iter().rev().find_map(status).unwrap().clone();
        let previewed = user.page.rows(&list_preview.over);
        let view = SCROLLER.moved(Point::ZERO - user.page.corner(&list_preview.over));
        let was = user.page.model.lists.clone();
        user.send(if by_pointer { Input::Release { pointer: 0 } } else { Input::PutDown });

        let Some(to) = to else {
            prop_assert_eq!(user.page.model.lists, was);
            return Ok(());
        };
        prop_assert_eq!(&to.list, &list_preview.over);
        let mut dropped = user.page.rows(&to.list);
        let is_locked = |item: &ItemId| to.list == from.list && user.page.model.locked.contains(item);
        // A slot on a locked row has a test of its own.
        if was.get(&to.list).and_then(|items| items.get(to.index)).is_some_and(is_locked) {
            return Ok(());
        }
        prop_assert_eq!(&dropped[to.index].item, &held);
        dropped.retain(|row| !row.rect.has_no_size());

        let has_locks = previewed.iter().any(|row| is_locked(&row.item));
        if let (Some(DropLine::Beside(item, side)), false) = (&list_preview.line, has_locks) {
            let at = |item: &ItemId| dropped.iter().position(|row| row.item == *item).unwrap();
            prop_assert_eq!(at(item).abs_diff(at(&held)), 1);
            prop_assert!(plan.shape == Shape::Wrapping || (at(&held) > at(item)) == (*side == plan.flow)
                || dropped.len() == 2);
        }
        // Around locked rows the browser cannot lay out a preview, and arithmetic needs even rows.
        let is_uneven = plan.gaps[0] != plan.gaps[1] || plan.shape == Shape::Wrapping;
        if plan.drop_line || (has_locks && is_uneven) {
            return Ok(());
        }
        for row in &dropped {
            let shift = list_preview.shifts.iter().find(|(item, _)| *item == row.item).map(|(_, by)| *by);
            let shift = if row.item == held { list_preview.placeholder_shift } else { shift.unwrap_or_default() };
            let seen = previewed.iter().find(|other| other.item == row.item).unwrap().rect.moved(shift);
            // A slot that is scrolled out of sight is no longer measured.
            let is_in_view = |rect: &Rect| rect.overlaps(&view, plan.flow.axis);
            if plan.shape != Shape::Long || is_in_view(&dropped.iter().find(|it| it.item == held).unwrap().rect) {
                prop_assert!(seen == row.rect || !(is_in_view(&seen) || is_in_view(&row.rect)), "{seen:?} for {row:?}");
            }
        }
    }

    #[test]
    fn a_locked_row_is_never_the_slot(
        plan in plans(), row in 0..9usize, by_pointer: bool, acts in vec(drag_acts(), 0..12),
    ) {
        let Some(user) = dragged(&plan, row, by_pointer, acts) else { return Ok(()) };
        prop_assert_eq!(displaced(&user).find(|item| user.page.model.locked.contains(item)), None);
    }

    #[test]
    fn a_row_without_a_box_is_never_the_slot(
        plan in plans(), row in 0..9usize, by_pointer: bool, acts in vec(drag_acts(), 0..12),
    ) {
        let Some(user) = dragged(&plan, row, by_pointer, acts) else { return Ok(()) };
        // A drop line marks a gap, which may well be before such a row.
        if plan.drop_line {
            return Ok(());
        }
        prop_assert_eq!(displaced(&user).find(|item| user.page.own_size(item) == 0.0), None);
    }

    #[test]
    fn a_pointer_move_that_changes_no_slot_asks_nothing_twice(
        plan in plans(), row in 0..9usize, acts in vec(moves(1), 0..12),
    ) {
        let Some(mut user) = dragged(&plan, row, true, Vec::new()) else { return Ok(()) };
        let mut asked = Vec::new();
        for act in acts {
            let floated = user.page.options.as_ref().unwrap().floats;
            user.effects.clear();
            user.act(act);
            if user.effects.iter().any(|effect| status(effect).is_some()) {
                asked.clear();
                user.effects.clear();
            }
            for effect in user.effects.drain(..) {
                let Effect::Ask(question) = effect else { continue };
                let is_needed = match &question {
                    Question::Measure(options) => options.floats && !floated,
                    Question::Probe(_) => plan.gaps[0] != plan.gaps[1] || plan.shape == Shape::Wrapping,
                    other => matches!(other, Question::MeasureLists(_)),
                };
                prop_assert!(is_needed && !asked.contains(&question), "{question:?}");
                asked.push(question);
            }
        }
    }
}
