//! What only an order with lists under items has to do.

use super::parts::{Engine, Nesting, Trees};
use crate::{
    ItemId, ListId,
    order::{
        ids::Index,
        inputs::Inputs,
        types::{Claim, OrderError},
        view::View,
    },
};

struct TreeRules;

impl Nesting {
    pub(crate) const NESTED: Self = Self(Some(&TreeRules));
}

impl Trees for TreeRules {
    fn choose_lists(&self, view: &mut View, inputs: &Inputs) {
        view.choose_lists_in_tree(inputs);
    }

    fn check(&self, engine: &Engine, id: &ItemId, list: &ListId) -> Result<(), OrderError> {
        engine.view.check_nesting(&engine.inputs, id, list)
    }

    fn before_leaving(&self, engine: &mut Engine, moving: &[Index]) {
        engine.keep_cycles_open(moving);
    }

    fn after_arriving(&self, engine: &mut Engine, index: Index, list: &ListId) {
        engine.note_ancestors(list);
        engine.note_ancestors(
            &engine.inputs.items.get(index).map(|item| item.list.clone()).unwrap_or_default(),
        );
    }
}

impl Engine {
    /// A row that is shown at the top level to break a cycle would jump back under its parent once `moving` opens the
    /// cycle. Storing the list that shows it keeps it in place.
    fn keep_cycles_open(&mut self, moving: &[Index]) {
        for index in self.view.displaced.clone() {
            let (inputs, row) = (&self.inputs, self.view.row(index));
            let parent = row.list.parent().and_then(|parent| inputs.find_present(parent));
            let is_under_moving =
                |parent| self.view.ancestry(inputs, parent).any(|it| moving.contains(&it));
            let Some(item) = inputs.items.get(index).filter(|it| it.claim != Claim::Owned) else {
                continue;
            };
            if parent.is_some_and(is_under_moving) && !moving.contains(&index) {
                let (home, list) = (item.list.clone(), self.view.list_of(index).clone());
                let key = row.key.clone().filter(|_| row.is_stored);
                let placement = self.inputs.record.revise(index);
                (placement.location.key, placement.location.list) = (key, list);
                (placement.is_move, placement.home) =
                    (placement.is_move && placement.has_key(), Some(home));
            }
        }
    }

    /// Stores the parent of each branch above `list`. On the next visit a lazy tree may not have loaded these branches,
    /// and uses the stored parents to find out which ones to load for a moved row to show.
    fn note_ancestors(&mut self, list: &ListId) {
        let Some(parent) = list.parent().and_then(|parent| self.inputs.find_present(parent)) else {
            return;
        };
        for index in self.view.ancestry(&self.inputs, parent).collect::<Vec<_>>() {
            if self.view.row(index).list.parent().is_some() {
                self.note_list(index);
            }
        }
    }
}
