//! How the lists show what a drop would do.

use super::effect::{Line, Picture};
use crate::{
    ItemId,
    drag::{
        collision::Course,
        geometry::{Direction, Point, Rect},
        layout::Scene,
        settings::Context,
    },
};

pub(super) fn picture(course: &Course, scene: &Scene, animate: bool, cx: Context<'_>) -> Picture {
    let mut picture = Picture {
        over: course.aim.target.list.clone(),
        refused: course.aim.refused.clone(),
        is_outside: course.aim.is_outside,
        shifts: Vec::new(),
        placeholder_shift: Point::ZERO,
        line: None,
        animate,
    };
    let layout = &scene.layout;
    if course.slides(cx) {
        picture.shifts = shifts(course, scene, cx);
        if let (Some(room), Some(landing)) = (layout.room, layout.landing(course.aim.target.index))
        {
            picture.placeholder_shift = landing.origin - room.rect.origin;
        }
    } else if cx.lists.sorts(&picture.over) && !course.is_home() {
        picture.line = line(course, scene);
    }
    picture
}

/// Rows that cannot be seen, before or after, are left alone.
fn shifts(course: &Course, scene: &Scene, cx: Context<'_>) -> Vec<(ItemId, Point)> {
    let nearby = scene.nearby();
    let is_near = |rect: Rect| nearby.contains(rect.nearest(nearby.center()));
    let all = scene.layout.shifts(course.aim.target.index, &|index| course.is_locked(index, cx));
    all.into_iter()
        .filter(|(row, by)| is_near(row.rect) || is_near(row.rect.moved(*by)))
        .map(|(row, by)| (row.item.clone(), by))
        .collect()
}

fn line(course: &Course, scene: &Scene) -> Option<Line> {
    let (layout, target) = (&scene.layout, &course.aim.target);
    let gap = course.holding.gap_at_slot(target).index;
    let others = || layout.rows.iter().filter(|row| row.item != course.holding.item);
    if others().next().is_none() {
        return Some(Line::Inside(target.list.clone()));
    } else if !(layout.measured.start..=layout.measured.end).contains(&gap) {
        return None;
    }
    let against_flow = Direction { sign: -layout.flow.sign, ..layout.flow };
    match others().find(|row| row.index >= gap) {
        Some(next) => Some(Line::Beside(next.item.clone(), against_flow)),
        None => others().next_back().map(|last| Line::Beside(last.item.clone(), layout.flow)),
    }
}
