//! Lists inside rows. The top and bottom of a row's own line drop beside it, the middle into it.

use super::detection::{Crossing, Pointed, Situation};
use crate::{
    ListId,
    drag::{
        geometry::{Axis, Direction, Point},
        layout::{OutlineRow, cheapest},
        machine::Question,
    },
    list::{Spot, Verdict},
};

/// The share of a row's line, at the top and at the bottom, that drops beside the row.
const BAND: f64 = 0.28;

pub(crate) struct Tree;

impl Crossing for Tree {
    fn point(&self, situation: &Situation<'_>, at: Point) -> Result<Pointed, Question> {
        let home = &situation.holding.home;
        let mut list = ListId::MAIN;
        loop {
            let Some(region) = situation.survey(&list)?.first() else {
                return Ok(Pointed::Slot(situation.target.clone()));
            };
            let point = region.frame.to_list(at);
            let distance = |row: &&OutlineRow| (row.rect.nearest(point) - point).y.abs();
            match cheapest(region.rows.iter(), distance) {
                None => return Ok(if_accepted(situation, Spot { list, index: 0 })),
                Some(row) if row.item == situation.holding.item => {
                    return Ok(Pointed::Slot(home.clone()));
                }
                Some(row) if row.branch.is_some_and(|branch| branch.contains(point)) => {
                    list = ListId::under(&row.item);
                }
                Some(row) => return Ok(on_line(situation, &list, row, point)),
            }
        }
    }

    fn step(&self, situation: &Situation<'_>, key: Direction) -> Result<Option<Spot>, Question> {
        let Situation { lists, holding, target, .. } = *situation;
        let Some(root) = situation.survey(&ListId::MAIN)?.first() else { return Ok(None) };
        let key = root.frame.to_screen.inverse().direction(key);
        let spot = if key.axis == Axis::X && (key.sign > 0.0) != root.is_right_to_left {
            let others = lists.shown.items_of(&target.list).iter();
            let above = others.filter(|item| **item != holding.item).take(target.index).last();
            above.map(|parent| Spot { list: ListId::under(parent), index: usize::MAX })
        } else {
            // Up from a first child leads before its parent; down from a last one, and out, after it.
            let is_after = key != Direction { axis: Axis::Y, sign: -1.0 };
            let parent = target.list.parent().and_then(|parent| lists.shown.find(parent));
            parent.map(|parent| {
                holding.slot_at_gap(&parent.list, parent.index + usize::from(is_after))
            })
        };
        Ok(spot.filter(|spot| holding.verdict(&spot.list, lists) == Verdict::Accepts))
    }
}

/// What a point on or beside a row's own line means.
fn on_line(situation: &Situation<'_>, list: &ListId, row: &OutlineRow, point: Point) -> Pointed {
    let Situation { lists, holding, .. } = *situation;
    let line_end = row.branch.map_or(row.rect.end().y, |branch| branch.origin.y);
    let along = (point.y - row.rect.origin.y) / (line_end - row.rect.origin.y).max(1.0);
    let branch = ListId::under(&row.item);
    // Under an open row's line comes its first child.
    let middle = if row.branch.is_some() { BAND..=1.0 } else { BAND..=1.0 - BAND };
    if !middle.contains(&along) || holding.verdict(&branch, lists) != Verdict::Accepts {
        if_accepted(situation, holding.slot_at_gap(list, row.index + usize::from(along > 0.5)))
    } else if row.branch.is_some() {
        Pointed::Slot(Spot { list: branch, index: 0 })
    } else {
        Pointed::Into(row.item.clone())
    }
}

fn if_accepted(situation: &Situation<'_>, slot: Spot) -> Pointed {
    match situation.holding.verdict(&slot.list, situation.lists) {
        Verdict::Accepts => Pointed::Slot(slot),
        Verdict::Refuses | Verdict::Ignores => Pointed::Refusing(slot.list),
    }
}
