//! Rows that stand side by side, and may wrap: chips and tiles.

use super::{
    boxes::RowBox,
    lines::{Lines, TOLERANCE, Wrapping, flow_between, pairs},
};
use crate::drag::geometry::{Axis, Direction, Orientation, Point, Rect, min_by_cost};

/// Finds the lines from where the rows are.
#[derive(Debug)]
pub(crate) struct MeasuredWrapping;

impl Wrapping for MeasuredWrapping {
    fn find_lines(&self, orientation: Orientation, rows: &[RowBox]) -> Lines {
        // A grid may have one column, or fill column by column.
        let is_stacked =
            || rows.len() > 1 && pairs(rows).take(2).all(|(a, b)| !a.overlaps(b, Axis::Y));
        let axis = match orientation {
            Orientation::Vertical => return Lines::single(Axis::Y, rows),
            Orientation::Grid if is_stacked() => Axis::Y,
            Orientation::Grid | Orientation::Horizontal => Axis::X,
        };
        let in_line = |&(a, b): &(&Rect, &Rect)| a.overlaps(b, axis.cross());
        // A tile that spans two lines is in line with both of its neighbours.
        let thinnest = min_by_cost(rows.iter(), |row| row.rect.size[axis.cross()]);
        let has_one_line = orientation != Orientation::Grid
            || thinnest.is_none_or(|thin| rows.iter().all(|row| in_line(&(&thin.rect, &row.rect))));
        if has_one_line && pairs(rows).all(|pair| in_line(&pair)) {
            return Lines::single(axis, rows);
        }
        // Tiles of one size may still have margins of their own.
        let step = |(a, b): (&Rect, &Rect)| b.origin - a.origin;
        let is_even = pairs(rows).all(|(a, b)| (a.size - b.size).length() < TOLERANCE)
            && are_alike(pairs(rows).filter(in_line).map(step))
            && are_alike(pairs(rows).filter(|pair| !in_line(pair)).map(step));
        Lines {
            flow: flow_between(pairs(rows).find(in_line), axis),
            wraps: true,
            is_even,
            spacing: 0.0,
        }
    }

    fn row_in_next_line(
        &self,
        rows: &[RowBox],
        from: &Rect,
        key: Direction,
        is_allowed: &dyn Fn(usize) -> bool,
    ) -> Option<usize> {
        let way = |row: &RowBox| row.rect.center() - from.center();
        let ahead = |row: &RowBox| way(row)[key.axis] * key.sign;
        let beyond = rows.iter().filter(|row| {
            is_allowed(row.index) && ahead(row) > 0.0 && !row.rect.overlaps(from, key.axis)
        });
        let line = min_by_cost(beyond.clone(), |row| ahead(row))?.rect;
        let on_line = beyond.filter(|row| row.rect.overlaps(&line, key.axis));
        min_by_cost(on_line, |row| way(row)[key.axis.cross()].abs()).map(|row| row.index)
    }
}

fn are_alike(mut steps: impl Iterator<Item = Point>) -> bool {
    let first = steps.next().unwrap_or_default();
    steps.all(|step| (step - first).length() < TOLERANCE)
}
