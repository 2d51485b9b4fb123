//! How the held row gets into another list.

use super::holding::Holding;
use crate::{
    ItemId, ListId,
    drag::{
        geometry::{Direction, Point},
        layout::{Frame, Region},
        machine::Question,
    },
    list::{Lists, Spot},
};

/// What differs between a board and a tree.
pub(crate) trait Crossing: Sync {
    /// What a pointer at this place on screen means.
    fn point(&self, situation: &Situation<'_>, at: Point) -> Result<Pointed, Question>;
    /// Where an arrow key leads that has no slot left in the list.
    fn step(&self, situation: &Situation<'_>, key: Direction) -> Result<Option<Spot>, Question>;
    /// If it leads nowhere, the list that it would lead to if that took the row.
    fn refusing(&self, _: &Situation<'_>, _: Direction) -> Result<Option<ListId>, Question> {
        Ok(None)
    }
}

pub(crate) enum Pointed {
    /// This list, at the slot that the usual rule chooses.
    List(ListId),
    Slot(Spot),
    /// Into this row, whose children are not shown.
    Into(ItemId),
    Refusing(ListId),
    /// Far from every list.
    Outside,
}

pub(crate) struct Situation<'a> {
    pub(super) lists: Lists<'a>,
    pub(super) holding: &'a Holding,
    /// Where a drop would go now, that list's place, and the way in which its indices rise.
    pub(super) target: &'a Spot,
    pub(super) frame: &'a Frame,
    pub(super) flow: Direction,
    /// The answers to [`Question::Survey`] that still hold.
    pub(super) surveys: &'a [(ListId, Vec<Region>)],
}

impl Situation<'_> {
    pub(super) fn survey(&self, list: &ListId) -> Result<&[Region], Question> {
        let known = self.surveys.iter().find(|(asked, _)| asked == list);
        known.map(|(_, regions)| regions.as_slice()).ok_or_else(|| Question::Survey(list.clone()))
    }
}
