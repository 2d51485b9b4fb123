//! Lists side by side.

use super::detection::{Crossing, Pointed, Situation};
use crate::{
    ListId,
    drag::{
        geometry::{Direction, Point, Rect},
        layout::{Region, cheapest},
        machine::Question,
    },
    list::{Spot, Verdict},
};

/// An empty list may have no height of its own; this much of it takes drops all the same.
const SMALLEST: f64 = 32.0;

pub(crate) struct Board;

impl Crossing for Board {
    fn point(&self, situation: &Situation<'_>, at: Point) -> Result<Pointed, Question> {
        let Situation { lists, holding, target, .. } = *situation;
        let noticing = situation
            .survey(&ListId::MAIN)?
            .iter()
            .filter(|region| is_at(region, at))
            .map(|region| (region, holding.verdict(&region.list, lists)))
            .filter(|(_, verdict)| *verdict != Verdict::Ignores);
        let area = |region: &Region| region.frame.bounds.size.x * region.frame.bounds.size.y;
        Ok(match cheapest(noticing, |(region, _)| area(region)) {
            Some((innermost, Verdict::Accepts)) => Pointed::List(innermost.list.clone()),
            Some((innermost, _)) => Pointed::Refusing(innermost.list.clone()),
            // Between lists the row stays with the last one, but a drop zone must be hit.
            None if lists.sorts(&target.list) => Pointed::List(target.list.clone()),
            None => Pointed::Slot(holding.home.clone()),
        })
    }

    fn step(&self, situation: &Situation<'_>, key: Direction) -> Result<Option<Spot>, Question> {
        let Situation { lists, holding, target, frame, .. } = *situation;
        let flow = frame.to_screen.direction(situation.flow);
        let Some(list) = next_list(situation, key, Verdict::Accepts)? else { return Ok(None) };
        let index = if !lists.sorts(&list) {
            holding.home.index
        } else if key == flow {
            0
        } else if key.axis == flow.axis {
            usize::MAX
        } else {
            target.index
        };
        Ok(Some(Spot { list, index }))
    }

    fn refusing(
        &self,
        situation: &Situation<'_>,
        key: Direction,
    ) -> Result<Option<ListId>, Question> {
        next_list(situation, key, Verdict::Refuses)
    }
}

/// The nearest list in the key's direction that gives this verdict.
fn next_list(
    situation: &Situation<'_>,
    key: Direction,
    verdict: Verdict,
) -> Result<Option<ListId>, Question> {
    let Situation { lists, holding, target, frame, .. } = *situation;
    let from = frame.to_screen.bounds(&frame.bounds);
    let flow = frame.to_screen.direction(situation.flow);
    // Past the end of a list, only what lies straight on counts.
    let must_be_in_line = key.axis == flow.axis && lists.sorts(&target.list);
    let candidates = situation.survey(&ListId::MAIN)?.iter().filter_map(|region| {
        let rect = region.frame.to_screen.bounds(&region.frame.bounds);
        let cost = cost_of_step(&from, &rect, key, must_be_in_line)?;
        let list = &region.list;
        let is_wanted = *list != target.list && holding.verdict(list, lists) == verdict;
        is_wanted.then_some((list, cost))
    });
    Ok(cheapest(candidates, |(_, cost)| *cost).map(|(list, _)| list.clone()))
}

fn is_at(region: &Region, point: Point) -> bool {
    let frame = &region.frame;
    let lack = |size: f64| (SMALLEST - size).max(0.0) / 2.0;
    let reach =
        frame.bounds.grown(Point::new(lack(frame.bounds.size.x), lack(frame.bounds.size.y)));
    frame.clip.contains(point) && reach.contains(frame.to_list(point))
}

/// Lists in line come first, the nearest before the rest. `None` if the key does not lead there.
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
