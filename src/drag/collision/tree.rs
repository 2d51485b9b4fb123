//! Collision detection for a tree. A row's *line* is the row without its children. The top and the
//! bottom of the line drop beside the row, and the middle drops into it.

use super::detection::{Collision, CollisionContext};
use crate::{
    ItemId, ListId,
    drag::{
        geometry::{Axis, Direction, Point, Rect, min_by_cost},
        indicator::{DropIndicator, LineIndicator},
        kind::KindInDrag,
        layout::TreeRowBox,
        machine::Question,
    },
    list::{Acceptance, ListPosition, TreeKind},
};

/// The share of a row's line, at the top and at the bottom, that drops beside the row.
const EDGE_SHARE: f64 = 0.28;

impl KindInDrag for TreeKind {
    fn at_pointer(
        &self,
        collision_cx: &CollisionContext<'_>,
        at: Point,
    ) -> Result<Collision, Box<Question>> {
        let home = &collision_cx.moving.home;
        let mut list = ListId::MAIN;
        loop {
            let Some(list_box) = collision_cx.measured_lists(&list)?.first() else {
                return Ok(Collision::Slot(collision_cx.target.clone()));
            };
            let point = list_box.frame.to_list(at);
            let distance = |row: &&TreeRowBox| (row.rect.nearest(point) - point).y.abs();
            // The indentation leads to the slot after a branch, but only while that can be seen.
            let view_end = list_box.frame.to_list(list_box.frame.clip.end()).y;
            let is_in = |branch: Rect| {
                branch.contains(point) || (branch.origin.y <= point.y && view_end < branch.end().y)
            };
            match min_by_cost(list_box.rows.iter(), distance) {
                None => return Ok(if_accepted(collision_cx, ListPosition { list, index: 0 })),
                Some(row) if row.item == collision_cx.moving.held => {
                    return Ok(Collision::Slot(home.clone()));
                }
                Some(row) if row.branch.is_some_and(is_in) => {
                    list = ListId::under(&row.item);
                }
                Some(row) if !collision_cx.lists.sorts(&list) => {
                    return Ok(folder_at(collision_cx, list, row, point));
                }
                Some(row) => return Ok(collision_with_row(collision_cx, &list, row, point)),
            }
        }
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
        let CollisionContext { lists, moving, target, .. } = *collision_cx;
        let Some(root) = collision_cx.measured_lists(&ListId::MAIN)?.first() else {
            return Ok(None);
        };
        let key = root.frame.to_screen.inverse().direction(key);
        let is_inwards = key.axis == Axis::X && (key.sign > 0.0) != root.is_right_to_left;
        if !lists.sorts(&target.list) && (key.axis == Axis::Y || is_inwards) {
            return Ok(next_folder(collision_cx, is_inwards || key.sign > 0.0));
        }
        let position = if is_inwards {
            let others = lists.shown.items_of(&target.list).iter();
            let above = others.filter(|item| **item != moving.held).take(target.index).last();
            above.map(|parent| ListPosition { list: ListId::under(parent), index: usize::MAX })
        } else {
            // Up from a first child leads before its parent. Down from a last child, or an outdent,
            // leads after the parent.
            let is_after = key != Direction { axis: Axis::Y, sign: -1.0 };
            let parent = target.list.parent().and_then(|parent| lists.shown.find(parent));
            parent.map(|parent| match lists.sorts(&parent.list) {
                true => moving.slot_at_gap(&parent.list, parent.index + usize::from(is_after)),
                false => moving.entry_slot(parent.list, 0, lists),
            })
        };
        Ok(position
            .filter(|position| moving.acceptance(&position.list, lists) == Acceptance::Accepts))
    }

    fn fixed_indicator(&self) -> Option<&'static dyn DropIndicator> {
        Some(&LineIndicator)
    }
}

/// Where a point that is on or beside a row's line drops.
fn collision_with_row(
    collision_cx: &CollisionContext<'_>,
    list: &ListId,
    row: &TreeRowBox,
    point: Point,
) -> Collision {
    let CollisionContext { lists, moving, .. } = *collision_cx;
    let line_end = row.branch.map_or(row.rect.end().y, |branch| branch.origin.y);
    let along = (point.y - row.rect.origin.y) / (line_end - row.rect.origin.y).max(1.0);
    let branch = ListId::under(&row.item);
    // The bottom of an open row's line is just above its first child, so it drops into the row too.
    let middle =
        if row.branch.is_some() { EDGE_SHARE..=1.0 } else { EDGE_SHARE..=1.0 - EDGE_SHARE };
    if !middle.contains(&along) || moving.acceptance(&branch, lists) != Acceptance::Accepts {
        if_accepted(collision_cx, moving.slot_at_gap(list, row.index + usize::from(along > 0.5)))
    } else if row.branch.is_some() {
        Collision::Slot(ListPosition { list: branch, index: 0 })
    } else {
        Collision::Into(row.item.clone())
    }
}

/// In a presorted tree a row takes the drop if it can have children, and otherwise its parent does.
fn folder_at(
    collision_cx: &CollisionContext<'_>,
    list: ListId,
    row: &TreeRowBox,
    point: Point,
) -> Collision {
    let CollisionContext { lists, moving, .. } = *collision_cx;
    let branch = ListId::under(&row.item);
    let is_on_row = (row.rect.nearest(point) - point).y.abs() < 2.0;
    if !is_on_row || moving.acceptance(&branch, lists) != Acceptance::Accepts {
        if_accepted(collision_cx, moving.entry_slot(list, 0, lists))
    } else if row.branch.is_some() {
        Collision::Slot(moving.entry_slot(branch, 0, lists))
    } else {
        Collision::Into(row.item.clone())
    }
}

/// In a presorted tree the keys go through the rows that take the held one, with the top level above them all.
fn next_folder(collision_cx: &CollisionContext<'_>, is_onwards: bool) -> Option<ListPosition> {
    let CollisionContext { lists, moving, target, .. } = *collision_cx;
    let rows: Vec<_> =
        [None].into_iter().chain(lists.shown.outline(&|_| true).into_iter().map(Some)).collect();
    let from =
        if target.list == moving.home.list { Some(&moving.held) } else { target.list.parent() };
    let (before, after) = rows.split_at(rows.iter().position(|row| *row == from)?);
    let as_list = |row: &Option<&ItemId>| row.map_or(ListId::MAIN, ListId::under);
    let takes = |list: &ListId| {
        *list != moving.home.list
            && lists.acceptance(&moving.held, &moving.items, list) == Acceptance::Accepts
    };
    let list = match is_onwards {
        true => after[1..].iter().map(as_list).find(takes),
        false => before.iter().map(as_list).rfind(takes),
    };
    Some(ListPosition { list: list?, index: 0 })
}

fn if_accepted(collision_cx: &CollisionContext<'_>, slot: ListPosition) -> Collision {
    match collision_cx.moving.acceptance(&slot.list, collision_cx.lists) {
        Acceptance::Accepts => Collision::Slot(slot),
        Acceptance::Refuses | Acceptance::Ignores => Collision::Refusing(slot.list),
    }
}
