use fastrand::Rng;

use super::*;

const FLOWS: [(Orientation, Axis, f64); 4] = [
    (Orientation::Vertical, Axis::Y, 1.0),
    (Orientation::Vertical, Axis::Y, -1.0),
    (Orientation::Horizontal, Axis::X, 1.0),
    (Orientation::Horizontal, Axis::X, -1.0),
];

/// Lays rows out as a browser would.
fn line(sizes: &[f64], gap: f64, axis: Axis, sign: f64) -> Vec<Rect> {
    let mut edge = 0.0;
    let place = |&size: &f64| {
        let mut rect = Rect { origin: Point::default(), size: Point::new(50.0, 50.0) };
        (rect.origin[axis], rect.size[axis]) = (if sign > 0.0 { edge } else { -edge - size }, size);
        edge += size + gap;
        rect
    };
    sizes.iter().map(place).collect()
}

fn apply(mut items: Vec<usize>, steps: &[Step]) -> Vec<usize> {
    for step in steps {
        items.retain(|&item| item != step.item);
        let at = items.iter().position(|&item| Some(item) == step.before).unwrap_or(items.len());
        assert_eq!((at, at.checked_sub(1).map(|at| items[at])), (step.to, step.after));
        items.insert(at, step.item);
    }
    items
}

#[test]
fn the_preview_is_the_final_layout_in_every_direction() {
    let mut rng = Rng::with_seed(1);
    for (orientation, axis, sign) in FLOWS.repeat(300) {
        let sizes: Vec<f64> =
            (0..rng.usize(2..9)).map(|_| rng.choice([30.0, 60.0, 400.0]).unwrap()).collect();
        let (base, slot, gap) =
            (rng.usize(..sizes.len()), rng.usize(..sizes.len()), rng.choice([0.0, 8.0]).unwrap());
        let locks: Vec<bool> =
            (0..sizes.len()).map(|at| at != base && at != slot && rng.u8(..4) == 0).collect();
        let rects = line(&sizes, gap, axis, sign);
        let layout = Layout::new(orientation, rects.clone(), 0, Some(base), rects[base].size);
        assert!(layout.predictable);

        let mut shown = rects.clone();
        shown[base] = layout.landing(slot).unwrap();
        for (index, shift) in layout.shifts(slot, &|at| locks[at]) {
            shown[index] = rects[index].moved(shift);
        }
        let steps = plan(0..sizes.len(), base, &[base], slot, &|at| locks[at], &|_| 0);
        let order = apply((0..sizes.len()).collect(), &steps);
        assert_eq!(order[slot], base);
        assert!((0..sizes.len()).all(|at| !locks[at] || order[at] == at));
        assert!(steps.iter().all(|step| step.item == base || locks[step.item]));
        let last = line(&order.iter().map(|&at| sizes[at]).collect::<Vec<_>>(), gap, axis, sign);
        assert_eq!(order.iter().map(|&at| shown[at]).collect::<Vec<_>>(), last);
        assert_eq!(layout.slot_at(shown[base].center(), &|at| !locks[at]), Some(slot));
    }
}

#[test]
fn rows_shift_for_a_held_row_outside_the_window() {
    for (orientation, axis, sign) in FLOWS {
        let rects = line(&[40.0; 4], 0.0, axis, sign);
        for (base, passed, way) in [(2, [101, 100], -40.0), (900, [102, 103], 40.0)] {
            let layout = Layout::new(orientation, rects.clone(), 100, Some(base), rects[0].size);
            let shifts = layout.shifts(passed[0], &|_| false);
            assert_eq!(
                shifts.iter().map(|&(at, by)| (at, by[axis] * sign)).collect::<Vec<_>>(),
                passed.map(|at| (at, way))
            );
        }
    }
}

#[test]
fn arrows_follow_what_is_seen() {
    for (orientation, axis, sign) in FLOWS {
        let layout = Layout::new(
            orientation,
            line(&[30.0; 4], 0.0, axis, sign),
            0,
            Some(1),
            Point::default(),
        );
        let step =
            |slot, axis, sign| layout.step(slot, 4, Direction { axis, sign }, &|slot| slot != 2);
        assert_eq!([step(1, axis, sign), step(1, axis, -sign)], [Some(3), Some(0)]);
        assert_eq!([step(3, axis, sign), step(1, axis.cross(), 1.0)], [None, None]);
    }
}

#[test]
fn a_grid_steps_by_lines_and_shifts_tiles_into_each_others_places() {
    let size = Point::new(90.0, 90.0);
    let tile = |at: usize| Rect {
        origin: Point::new((at % 3) as f64 * 100.0, (at / 3) as f64 * 100.0),
        size,
    };
    let layout = Layout::new(Orientation::Grid, (0..8).map(tile).collect(), 0, Some(2), size);
    let down = |slot| layout.step(slot, 8, Direction { axis: Axis::Y, sign: 1.0 }, &|_| true);
    assert_eq!([down(2), down(5), down(7)], [Some(5), Some(7), None]);
    assert_eq!(layout.slot_at(Point::new(900.0, 250.0), &|_| true), Some(7));
    assert_eq!(layout.shifts(3, &|_| false), [(3, Point::new(200.0, -100.0))]);
    assert_eq!(layout.row_at(Point::new(190.0, 10.0)), Some((1, 1.0)));
}

#[test]
fn carried_items_land_side_by_side_from_any_list() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..500 {
        let held = rng.usize(..10);
        let carried: Vec<usize> =
            (0..10).filter(|&item| item == held || rng.u8(..4) == 0).collect();
        let steps = plan(0..6, held, &carried, rng.usize(..8), &|_| false, &|item| item / 6 * 6);
        let order = apply((0..6).collect(), &steps);
        assert!(order.windows(carried.len()).any(|run| run == carried));
        assert!(order.iter().filter(|item| !carried.contains(item)).is_sorted());
        assert!(steps.iter().all(|step| carried.contains(&step.item)));
    }
    assert_eq!(plan(0..3, 1, &[1], 1, &|_| false, &|_| 0), []);
}

#[test]
fn every_lift_ends_exactly_once() {
    let mut rng = Rng::with_seed(3);
    let (mut phase, mut held, mut lifts) = (Phase::Idle, false, 0);
    for _ in 0..20_000 {
        let (pointer, at) = (rng.i32(0..2), Point::new(0.0, f64::from(rng.u8(..12))));
        let activation = rng
            .choice([
                Activation::Distance(4.0),
                Activation::Delay { milliseconds: 1, tolerance: 8.0 },
            ])
            .unwrap();
        let inputs = [
            Input::Down { pointer, at, activation },
            Input::Move { pointer, at },
            Input::Up { pointer },
            Input::Lost { pointer },
            Input::DelayOver,
            Input::Toggle,
            Input::Cancel,
        ];
        let effect;
        (phase, effect) = phase.next(rng.choice(inputs).unwrap());
        assert!(held || !matches!(effect, Effect::Follow | Effect::Drop));
        lifts += usize::from(effect == Effect::Lift);
        held = matches!(effect, Effect::Lift | Effect::Pick)
            || (held && !matches!(effect, Effect::Drop | Effect::Cancel));
        assert_eq!(
            held,
            matches!(
                phase,
                Phase::Dragging { .. } | Phase::Picked | Phase::Pressed { picked: true, .. }
            )
        );
    }
    assert!(lifts > 100);
}

#[test]
fn scrolling_is_faster_nearer_the_edge_and_only_the_way_the_pointer_went() {
    let view = Rect { origin: Point::default(), size: Point::new(400.0, 400.0) };
    for axis in Axis::BOTH {
        let at = |n, scroll: AutoScroll| scroll.velocity(&view, Point::new(n, n), axis);
        assert_eq!(
            [-9.0, 32.0, 200.0, 368.0, 999.0].map(|n| at(n, AutoScroll::default())),
            [-1200.0, -300.0, 0.0, 300.0, 1200.0]
        );
        assert_eq!(
            [AutoScroll::OFF, AutoScroll::new(9.0, f64::NAN)].map(|scroll| at(0.0, scroll)),
            [0.0; 2]
        );
        let mut heading = Heading::new(Point::default());
        heading.follow(Point::new(9.0, 9.0));
        assert_eq!([heading.has_gone(axis, 1.0), heading.has_gone(axis, -1.0)], [true, false]);
    }
}

#[test]
fn constraints_lock_snap_and_contain() {
    let square = |side| Rect { origin: Point::default(), size: Point::new(side, side) };
    let motion = Motion { offset: Point::new(33.0, 500.0), row: square(10.0), list: square(100.0) };
    let mut constraints = Constraints::default();
    assert_eq!(constraints.apply(motion, Some(Axis::X)), Point::new(33.0, 0.0));
    constraints.limits().snap = Point::new(20.0, 0.0);
    assert_eq!(constraints.apply(motion, None), Point::new(40.0, 500.0));
    constraints.limits().keep_inside = true;
    assert_eq!(constraints.apply(motion, Some(Axis::Y)), Point::new(0.0, 90.0));
}

#[test]
fn measured_heights_move_the_rows_below() {
    let mut heights = Heights::new([10.0; 5].into_iter());
    heights.set(1, &[30.0, 5.0]);
    assert_eq!([1, 2, 3, 5, 9].map(|at| heights.top(at)), [10.0, 40.0, 45.0, 65.0, 65.0]);
    assert_eq!(
        [heights.between(15.0, 45.0), heights.between(-9.0, 999.0), heights.between(99.0, 999.0)],
        [1..3, 0..5, 5..5]
    );
}
