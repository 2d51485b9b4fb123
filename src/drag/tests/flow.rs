//! Lays rows out as a browser would.

use proptest::{bool::weighted, collection::vec, prelude::*, sample::select};

use crate::drag::{Axis, Direction, Point, Rect, Transform};

pub(super) const FLOWS: [Direction; 4] = [
    Direction { axis: Axis::Y, sign: 1.0 },
    Direction { axis: Axis::Y, sign: -1.0 },
    Direction { axis: Axis::X, sign: 1.0 },
    Direction { axis: Axis::X, sign: -1.0 },
];
/// The side of the square scroller that holds every list.
pub(super) const VIEW: f64 = 300.0;
/// The size of a row across its line.
pub(super) const BREADTH: f64 = 50.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Shape {
    Line,
    Wrapping,
    /// Only the rows around the view are measured.
    Long,
    Board,
    Tree,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Row {
    /// Along the line; 0 for a row without a box.
    pub(super) size: f64,
    pub(super) is_locked: bool,
    /// Chooses its list in a board or tree.
    pub(super) list: usize,
}

/// A page to drag in. Each row's id is its number.
#[derive(Clone, Debug)]
pub(super) struct Plan {
    pub(super) shape: Shape,
    pub(super) rows: Vec<Row>,
    pub(super) flow: Direction,
    pub(super) gaps: [f64; 2],
    pub(super) drop_line: bool,
    pub(super) transform: Transform,
}

pub(super) fn plans() -> impl Strategy<Value = Plan> {
    let row = (select(&[30.0, 30.0, 60.0, 60.0, 400.0, 0.0]), weighted(0.1), 0..6usize);
    let rows = vec(row.prop_map(|(size, is_locked, list)| Row { size, is_locked, list }), 1..9);
    let shape = select(&[Shape::Line, Shape::Wrapping, Shape::Long, Shape::Board, Shape::Tree]);
    let gaps = select(&[[0.0, 0.0], [8.0, 8.0], [2.0, 12.0]]);
    // Plain, scaled, mirrored, rotated and skewed.
    let matrix = select(&[[1, 0, 0, 1], [2, 0, 0, 2], [-1, 0, 0, 1], [0, 1, -1, 0], [4, 1, 1, 3]]);
    (shape, rows, select(&FLOWS), gaps, weighted(0.2), matrix).prop_map(
        |(shape, mut rows, flow, gaps, drop_line, matrix)| {
            let [a, b, c, d] = matrix.map(f64::from);
            let origin = Point::new(7.0, 9.0);
            match shape {
                Shape::Long => rows = rows.repeat(10),
                Shape::Wrapping => rows.iter_mut().for_each(|row| row.size = row.size.min(120.0)),
                // A parent without a box would hide its children too.
                Shape::Tree => rows.iter_mut().for_each(|row| row.size = row.size.max(30.0)),
                _ => {}
            }
            Plan {
                shape,
                rows,
                flow: if shape == Shape::Tree { FLOWS[0] } else { flow },
                gaps: if shape == Shape::Wrapping { [gaps[0]; 2] } else { gaps },
                drop_line: drop_line || shape == Shape::Tree,
                transform: Transform { x: Point::new(a, b), y: Point::new(c, d), origin },
            }
        },
    )
}

pub(super) fn lay_out(sizes: &[f64], flow: Direction, gaps: [f64; 2], wraps: bool) -> Vec<Rect> {
    let Direction { axis, sign } = flow;
    let (mut edge, mut line) = (0.0, 0.0);
    let mut gaps = gaps.into_iter().cycle();
    let place = |&size: &f64| {
        if size == 0.0 {
            return Rect::default();
        } else if wraps && edge + size > VIEW {
            (edge, line) = (0.0, line + BREADTH + 10.0);
        }
        let start = if sign > 0.0 { edge } else { VIEW - edge - size };
        edge += size + gaps.next().unwrap();
        let point = |along, across| Point::along(axis, along) + Point::along(axis.cross(), across);
        Rect { origin: point(start, line), size: point(size, BREADTH) }
    };
    sizes.iter().map(place).collect()
}
