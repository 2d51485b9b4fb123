//! Particular layouts, speeds and limits.

use super::{
    flow::{BREADTH, FLOWS, Plan, Row, Shape, lay_out},
    user::{Act, User},
};
use crate::{
    ItemId,
    drag::{
        layout::Layout,
        sensors::{Modifiers, ScrollIntent},
        *,
    },
};

const DOWN: Direction = FLOWS[0];
const RIGHT: Direction = FLOWS[2];

/// The slot after each act, when one of eight equal rows is held. Row 3 is locked.
fn slots<const N: usize>(shape: Shape, flow: Direction, row: usize, acts: [Act; N]) -> [usize; N] {
    let rows = (0..8).map(|at| Row { size: 90.0, is_locked: at == 3, list: 0 }).collect();
    let transform = Transform::default();
    let mut user =
        User::new(&Plan { shape, rows, flow, gaps: [10.0; 2], drop_line: false, transform });
    user.lift(row, matches!(acts[0], Act::Move { .. }));
    acts.map(|act| {
        user.act(act);
        let reported = user.effects.iter().rev().find_map(|effect| match effect {
            Effect::Announce(current) => Some(current.position.index),
            _ => None,
        });
        reported.unwrap()
    })
}

fn arrow(direction: Direction) -> Act {
    Act::Send(Input::Key(Key::Arrow(direction)))
}

#[test]
fn arrows_follow_what_is_seen_and_pass_locked_rows() {
    for flow in FLOWS {
        let back = Direction { sign: -flow.sign, ..flow };
        let across = Direction { axis: flow.axis.cross(), sign: 1.0 };
        let keys = [back, back, across, flow, flow, flow].map(arrow);
        assert_eq!(slots(Shape::Line, flow, 1, keys), [0, 0, 0, 1, 2, 4]);
        assert_eq!(slots(Shape::Line, flow, 6, [flow, flow].map(arrow)), [7, 7]);
    }
}

#[test]
fn the_pointer_chooses_the_slot_that_the_row_is_drawn_over() {
    for flow in FLOWS {
        let acts = [145, 245, 45].map(|along| {
            let along = if flow.sign > 0.0 { along } else { 300 - along };
            let (x, y) = if flow.axis == Axis::X { (along, 25) } else { (25, along) };
            Act::Move { pointer: 0, x, y }
        });
        assert_eq!(slots(Shape::Line, flow, 0, acts), [1, 2, 0]);
    }
}

fn layout(orientation: Orientation, rects: Vec<Rect>, first: usize, held_space: usize) -> Layout {
    let measured = first..first + rects.len();
    let held_space = HeldSpace {
        index: held_space,
        rect: rects[if measured.contains(&held_space) { held_space - first } else { 0 }],
    };
    let boxed = |(index, rect)| RowBox { item: ItemId::new(index), index, rect, is_sticky: false };
    let rows: Vec<_> = measured.clone().zip(rects).map(boxed).collect();
    let lines = MeasuredWrapping.find_lines(orientation, &rows);
    Layout { rows, measured, held_space: Some(held_space), lines }
}

fn shifts(layout: &Layout, slot: usize) -> Vec<(usize, Point)> {
    layout.shifts(slot, &|_| false).into_iter().map(|(row, by)| (row.index, by)).collect()
}

#[test]
fn a_grid_steps_by_lines_and_shifts_tiles_into_each_others_places() {
    assert_eq!(slots(Shape::Wrapping, RIGHT, 2, [DOWN; 3].map(arrow)), [5, 7, 7]);
    assert_eq!(slots(Shape::Wrapping, RIGHT, 2, [Act::Move { pointer: 0, x: 900, y: 150 }]), [7]);
    let grid = layout(Orientation::Grid, lay_out(&[90.0; 8], RIGHT, [10.0; 2], true), 0, 2);
    assert_eq!(shifts(&grid, 3), [(3, Point::new(200.0, -BREADTH - 10.0))]);
    assert_eq!(grid.gap_at(Point::new(190.0, 10.0)), 2);
}

#[test]
fn rows_shift_for_a_held_row_outside_the_window() {
    for flow in FLOWS {
        let orientation =
            if flow.axis == Axis::Y { Orientation::Vertical } else { Orientation::Horizontal };
        for (held_space, passed, way) in [(2, [101, 100], -40.0), (900, [102, 103], 40.0)] {
            let layout =
                layout(orientation, lay_out(&[40.0; 4], flow, [0.0; 2], false), 100, held_space);
            assert_eq!(shifts(&layout, passed[0]), passed.map(|at| (at, flow.vector().times(way))));
        }
    }
}

fn square(side: f64) -> Rect {
    Rect { origin: Point::ZERO, size: Point::new(side, side) }
}

#[test]
fn scrolling_is_faster_nearer_the_edge_and_only_the_way_the_pointer_went() {
    for axis in Axis::BOTH {
        let at = |n, scroll: AutoScroll| scroll.velocity(&square(400.0), Point::new(n, n), axis);
        let speeds = [-9.0, 32.0, 200.0, 368.0, 999.0].map(|n| at(n, AutoScroll::default()));
        assert_eq!(speeds, [-1200.0, -300.0, 0.0, 300.0, 1200.0]);
        assert_eq!(
            [AutoScroll::OFF, AutoScroll::new(9.0, f64::NAN)].map(|it| at(0.0, it)),
            [0.0; 2]
        );
        let mut intent = ScrollIntent::new(Point::ZERO);
        intent.follow(Point::new(9.0, 9.0));
        assert_eq!(
            [1.0, -1.0].map(|sign| intent.has_gone(Direction { axis, sign })),
            [true, false]
        );
    }
}

#[test]
fn modifiers_lock_snap_and_contain() {
    let motion = Motion { offset: Point::new(33.0, 500.0), row: square(10.0), list: square(100.0) };
    let mut modifiers = Modifiers::default();
    assert_eq!(modifiers.apply(motion, Some(RIGHT.vector())), Point::new(33.0, 0.0));
    modifiers.snap = Some(modifiers::snap(Point::new(20.0, 0.0)));
    assert_eq!(modifiers.apply(motion, None), Point::new(40.0, 500.0));
    modifiers.keep_inside = Some(modifiers::keep_inside());
    assert_eq!(modifiers.apply(motion, Some(DOWN.vector())), Point::new(0.0, 90.0));
}
