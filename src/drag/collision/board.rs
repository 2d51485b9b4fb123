//! Collision detection for a board, whose lists stand side by side.

use super::detection::{Collision, CollisionContext};
use crate::{
    ListId,
    drag::{
        geometry::{Axis, Direction, Point, Rect, min_by_cost},
        kind::KindInDrag,
        layout::{Lane, ListBox},
        machine::Question,
    },
    list::{Acceptance, BoardKind, ListPosition, ListRole},
};

/// An empty list may have no height, so every list takes drops over at least this many pixels.
const MIN_DROP_SIZE: f64 = 32.0;

impl KindInDrag for BoardKind {
    fn at_pointer(
        &self,
        collision_cx: &CollisionContext<'_>,
        at: Point,
    ) -> Result<Collision, Box<Question>> {
        let CollisionContext { lists, moving, target, .. } = *collision_cx;
        let all = collision_cx.measured_lists(&ListId::MAIN)?;
        let acceptance = |list_box: &ListBox| moving.acceptance(&list_box.list, lists);
        // A list of columns, which takes no cards, is only what lies between the cards' lists.
        let is_backdrop = |it: &ListBox| {
            all.iter().any(|inner| is_inside(inner, it)) && acceptance(it) == Acceptance::Ignores
        };
        let reachable = || all.iter().filter(|it| !is_covered(it, at) && !is_backdrop(it));
        // Of lists inside each other, the innermost one that takes the row's kind has it.
        let depth = |list_box: &&ListBox| {
            let area = list_box.frame.bounds.size.x * list_box.frame.bounds.size.y;
            if acceptance(list_box) == Acceptance::Ignores { area + 1e15 } else { area }
        };
        let under =
            min_by_cost(reachable().filter(|list_box| is_under_pointer(list_box, at)), depth);
        let in_lane = || {
            let has_lane = |it: &&ListBox| {
                matches!(lists.role(&it.list), ListRole::Sorts | ListRole::Presorted)
            };
            let lanes =
                reachable().filter(has_lane).filter_map(|it| Some((it, distance_in_lane(it, at)?)));
            min_by_cost(lanes, |(_, distance)| *distance).map(|(list_box, _)| list_box)
        };
        Ok(match under.or_else(in_lane) {
            Some(found) if acceptance(found) != Acceptance::Accepts => {
                Collision::Refusing(found.list.clone())
            }
            Some(found) if is_folded(found) => {
                Collision::Slot(moving.entry_slot(found.list.clone(), usize::MAX, lists))
            }
            Some(found) => Collision::List(found.list.clone()),
            // Between lanes, the row stays in the last one that it was over, until that scrolls out of view. A drop
            // zone keeps it only while the pointer is on the zone.
            None if lists.sorts(&target.list) => {
                let is_scrolled_away =
                    all.iter().any(|it| it.list == target.list && is_cut_off(it));
                let sorting = reachable().filter(|it| is_scrolled_away && lists.sorts(&it.list));
                let in_view =
                    sorting.filter(|it| !is_folded(it) && acceptance(it) == Acceptance::Accepts);
                let nearest = min_by_cost(
                    in_view.filter_map(|it| Some((it, seen_part(it)?))),
                    |(_, seen)| seen.distance_to(at),
                );
                Collision::List(nearest.map_or(&target.list, |(it, _)| &it.list).clone())
            }
            None => Collision::Slot(moving.home.clone()),
        })
    }

    fn distance_to_lists(
        &self,
        collision_cx: &CollisionContext<'_>,
        at: Point,
    ) -> Result<f64, Box<Question>> {
        collision_cx.distance_to_nearest_list(at)
    }

    fn for_arrow_key(
        &self,
        collision_cx: &CollisionContext<'_>,
        key: Direction,
    ) -> Result<Option<ListPosition>, Box<Question>> {
        let CollisionContext { lists, moving, target, geometry, .. } = *collision_cx;
        let flow = geometry.flow_on_screen();
        let Some(list) = next_list(collision_cx, key, Acceptance::Accepts)? else {
            return Ok(None);
        };
        let index = if key == flow {
            0
        } else if key.axis == flow.axis {
            usize::MAX
        } else {
            target.index
        };
        Ok(Some(moving.entry_slot(list, index, lists)))
    }

    fn refusing_list(
        &self,
        collision_cx: &CollisionContext<'_>,
        key: Direction,
    ) -> Result<Option<ListId>, Box<Question>> {
        next_list(collision_cx, key, Acceptance::Refuses)
    }
}

/// The nearest list in the key's direction that has this `acceptance` for the moving items.
fn next_list(
    collision_cx: &CollisionContext<'_>,
    key: Direction,
    acceptance: Acceptance,
) -> Result<Option<ListId>, Box<Question>> {
    let CollisionContext { lists, moving, target, geometry, .. } = *collision_cx;
    let from = geometry.on_screen(&geometry.frame.bounds);
    let flow = geometry.flow_on_screen();
    // A key that runs off the end of a list leads only to a list that lies straight ahead.
    let must_be_in_line = key.axis == flow.axis && lists.sorts(&target.list);
    let candidates = collision_cx.measured_lists(&ListId::MAIN)?.iter().filter_map(|list_box| {
        let rect = list_box.frame.to_screen.bounds(&list_box.frame.bounds);
        let cost = cost_of_step(&from, &rect, key, must_be_in_line)?;
        let list = &list_box.list;
        let is_wanted = *list != target.list
            && !is_folded(list_box)
            && moving.acceptance(list, lists) == acceptance;
        is_wanted.then_some((list, cost))
    });
    Ok(min_by_cost(candidates, |(_, cost)| *cost).map(|(list, _)| list.clone()))
}

fn is_folded(list_box: &ListBox) -> bool {
    list_box.lane.as_ref().is_some_and(|lane| lane.is_folded)
}

fn seen_part(ListBox { frame, .. }: &ListBox) -> Option<Rect> {
    let whole = frame.to_screen.bounds(&frame.bounds);
    let is_seen =
        Axis::BOTH.iter().all(|&axis| whole.grown(Point::ONE).overlaps(&frame.clip, axis));
    is_seen.then(|| whole.intersection(&frame.clip))
}

/// Whether a part of the list's width is out of view, or of its height if it is horizontal.
fn is_cut_off(list_box: &ListBox) -> bool {
    let across = list_box.lane.as_ref().map_or(Axis::X, |lane| lane.onwards.axis.cross());
    let whole = list_box.frame.to_screen.bounds(&list_box.frame.bounds);
    seen_part(list_box).is_none_or(|seen| seen.size[across] < whole.size[across] - 1.0)
}

fn is_inside(inner: &ListBox, outer: &ListBox) -> bool {
    let [inner, outer] = [inner, outer].map(|it| it.frame.to_screen.bounds(&it.frame.bounds));
    inner.size != outer.size
        && [inner.origin, inner.end()].iter().all(|&corner| outer.distance_to(corner) < 1.0)
}

fn is_covered(list_box: &ListBox, point: Point) -> bool {
    list_box.lane.iter().flat_map(|lane| &lane.covered).any(|part| part.contains(point))
}

/// How far a point is beyond the list's column. `None` if it is not in the list's lane.
fn distance_in_lane(list_box: &ListBox, point: Point) -> Option<f64> {
    let Lane { column, onwards, .. } = list_box.lane.as_ref()?;
    let outside = point - column.nearest(point);
    let beyond = outside[onwards.axis] * onwards.sign;
    (outside[onwards.axis.cross()] == 0.0 && beyond >= 0.0).then_some(beyond)
}

fn is_under_pointer(list_box: &ListBox, point: Point) -> bool {
    let frame = &list_box.frame;
    let lack = |size: f64| (MIN_DROP_SIZE - size).max(0.0) / 2.0;
    let reach =
        frame.bounds.grown(Point::new(lack(frame.bounds.size.x), lack(frame.bounds.size.y)));
    frame.clip.contains(point) && reach.contains(frame.to_list(point))
}

/// Ranks the lists that a key could lead to: those straight ahead cost least, and nearer ones less
/// than farther ones. `None` if the key does not lead to `to`.
fn cost_of_step(from: &Rect, to: &Rect, key: Direction, must_be_in_line: bool) -> Option<f64> {
    let across = key.axis.cross();
    let ahead = if key.sign > 0.0 { to.origin - from.end() } else { from.origin - to.end() };
    let ahead = ahead[key.axis];
    let aside = (to.nearest(from.center()) - from.center())[across].abs();
    let is_in_line = to.grown(Point::ONE).overlaps(from, across);
    if ahead <= -1.0 || (must_be_in_line && !is_in_line) {
        return None;
    }
    Some(if is_in_line { ahead + aside / 100.0 } else { 1e5 + ahead + aside })
}
