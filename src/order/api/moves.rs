//! Moving items.

use super::parts::Order;
use crate::{
    Identify,
    order::{
        engine::{Mode, Nesting},
        ids::Index,
        journal::{Step, StepKind},
        types::{Changed, Place},
    },
};

impl Order {
    /// Moves an item, with its subtree if it has one. Only that item gets a new key, unless its
    /// new neighbours hold equal keys or the key would be too long: then the smallest run of
    /// neighbours is re-spaced, and reported too.
    pub fn move_to(&mut self, id: &(impl Identify + ?Sized), place: Place) -> Changed {
        let index = self.inputs().require_present(&id.item_id())?;
        self.move_rows(&[index], &place)
    }

    /// Moves several items in one step. They land side by side in the order that they had; items
    /// of different lists, in the order in which `ids` first names those lists.
    pub fn move_all<I: Identify>(&mut self, ids: &[I], place: Place) -> Changed {
        let (inputs, view) = (self.inputs(), self.view());
        let (mut lists, mut found) = (Vec::new(), Vec::new());
        for id in ids {
            let index = inputs.require_present(&id.item_id())?;
            let list = view.row(index).shown_in;
            if !lists.contains(&list) {
                lists.push(list);
            }
            found.push((
                lists.iter().position(|&other| other == list),
                view.position(&inputs.ids, index),
                index,
            ));
        }
        found.sort_unstable();
        found.dedup();
        self.move_rows(&found.iter().map(|&(.., index)| index).collect::<Vec<_>>(), &place)
    }

    /// Exchanges the places of two items, in one list or two.
    pub fn swap(&mut self, a: &(impl Identify + ?Sized), b: &(impl Identify + ?Sized)) -> Changed {
        let inputs = self.inputs();
        let (a, b) = (inputs.require_present(&a.item_id())?, inputs.require_present(&b.item_id())?);
        self.act(self.naming(&[a, b]), |engine| engine.swap(a, b)).into_changed()
    }

    fn move_rows(&mut self, rows: &[Index], place: &Place) -> Changed {
        self.nest_for(place);
        self.act(self.naming(rows), |engine| engine.move_to(rows, place)).into_changed()
    }

    /// The step for a move of these items. It names them so that its undo can be announced. A standalone order has no
    /// component to announce anything, so its step has no name.
    fn naming(&self, moved: &[Index]) -> Step {
        let ids = moved.iter().map(|&index| self.inputs().ids[index].clone());
        match self.engine.mode {
            Mode::Autosaved => Step::named(StepKind::Moved, ids.collect()),
            Mode::Standalone => Step::default(),
        }
    }

    /// A flat order shows its trees before a move into one, so that the move can be checked.
    pub(super) fn nest_for(&mut self, place: &Place) {
        if place.list.as_ref().is_some_and(|list| list.parent().is_some()) {
            self.set_nesting(Nesting::NESTED);
        }
    }
}
