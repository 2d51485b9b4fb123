//! Drops that involve more than one row of one list: other lists, selections and locked rows.

use leptos::prelude::untrack;

use super::{Model, Shown};
use crate::{
    Change, DropQuery, ItemId, ListId,
    dom::{Extras, Landing, ListRole, ListSpec, Verdict},
    drag::{Step, plan},
    sorting,
};

impl Model {
    pub(in crate::components) fn land_any(
        &self,
        held: &ItemId,
        carried: &[ItemId],
        landing: Landing<'_>,
    ) {
        let (config, shown) = (&self.config, self.pull());
        if let ListRole::Zone(on_drop) = &landing.list.role {
            // An item that was selected may have gone since.
            carried
                .iter()
                .filter(|item| self.pull().items.value(item).is_some())
                .for_each(|item| on_drop(item));
        } else if landing.copy {
            let copy = |change: &Change<ItemId>| {
                let new = config.on_copy.as_ref()?(&shown.items, change)?;
                config.order?.update(|order| order.place_new(&new, &change.place())).ok()
            };
            changes(&shown, held, std::slice::from_ref(held), landing).first().and_then(copy);
        } else {
            self.apply(&shown, &changes(&shown, held, carried, landing));
            landing.list.id.parent().inspect(|parent| self.set_open(parent, true));
        }
    }

    pub(in crate::components) fn gather(&self, id: &ItemId) -> Vec<ItemId> {
        let selection = self.selection();
        if !selection.contains(id) {
            return vec![id.clone()];
        }
        let shown = self.last_shown();
        let shown = shown.indexed();
        let in_palette = |list: &ListId| {
            self.stage()
                .and_then(|stage| stage.list(list))
                .is_some_and(|list| list.spec.is_palette())
        };
        // The way down to each item, which sorts as the page reads. One under another selected
        // item travels inside it.
        let path = |item: &ItemId| {
            let mut at =
                shown.find(item).filter(|at| !shown.facts(item).fixed && !in_palette(at.list))?;
            let mut path = vec![at.index];
            while let Some(parent) = at.list.parent() {
                at = shown.find(parent).filter(|_| !selection.contains(parent))?;
                path.insert(0, at.index);
            }
            path.insert(0, shown.app_lists().iter().position(|list| list == at.list).unwrap_or(0));
            Some(path)
        };
        let paths: Vec<_> = selection.iter().filter_map(|item| Some((path(item)?, item))).collect();
        if !paths.iter().any(|(_, item)| *item == id) {
            return vec![id.clone()];
        }
        let mut turns: Vec<usize> = (0..paths.len()).collect();
        sorting::sort(&mut turns, &mut |a, b| paths[a].0.cmp(&paths[b].0));
        turns.into_iter().map(|at| paths[at].1.clone()).collect()
    }

    /// [`judge`](Self::judge), untracked.
    pub(in crate::components) fn verdict(&self, carried: &[ItemId], list: &ListSpec) -> Verdict {
        untrack(|| self.judge(carried, list))
    }

    pub(in crate::components) fn judge(&self, carried: &[ItemId], list: &ListSpec) -> Verdict {
        let (config, shown) = (&self.config, self.last_shown());
        let mut verdict = Verdict::Accepts;
        let there = if list.sorts() { shown.items_of(&list.id) } else { &[] };
        let entering: Vec<_> = carried.iter().filter(|item| !there.contains(item)).collect();
        for &item in &entering {
            let kind = shown.items.ask(&config.kind, item).unwrap_or("");
            let from_palette = || {
                shown
                    .find(item)
                    .and_then(|at| self.stage()?.list(at.list))
                    .is_some_and(|home| home.spec.is_palette())
            };
            if list.is_palette()
                || list.accepts.is_some_and(|kinds| !kinds.contains(&kind))
                || (!list.sorts() && from_palette())
            {
                return Verdict::Ignores;
            }
            let fits = || {
                let mut fits = true;
                config.arranger.as_ref().inspect(|arranger| {
                    arranger.read(&mut |order| fits = order.check_nesting(item, &list.id).is_ok());
                });
                fits
            };
            let allowed = || {
                config.can_drop.as_ref().zip(shown.items.value(item)).is_none_or(
                    |(allow, value)| {
                        let from_list = shown.find(item).map_or(&list.id, |at| at.list);
                        allow(DropQuery {
                            item: value,
                            from_list,
                            to_list: &list.id,
                            total: there.len() + entering.len(),
                        })
                    },
                )
            };
            if list.sorts() && !(fits() && allowed()) {
                verdict = Verdict::Refuses;
            }
        }
        verdict
    }
}

fn changes(
    shown: &Shown,
    held: &ItemId,
    carried: &[ItemId],
    landing: Landing<'_>,
) -> Vec<Change<ItemId>> {
    let Some(held) = shown.number(held) else { return Vec::new() };
    let carried: Vec<usize> = carried.iter().filter_map(|id| shown.number(id)).collect();
    let locked = |number: usize| shown.facts(&shown.ids[number]).locked;
    let list_start = |number: usize| number - shown.at(number).map_or(0, |at| at.index);
    let id = |number: usize| shown.ids[number].clone();
    let change = |Step { item, from, to, after, before }| Change {
        item: id(item),
        before: before.map(id),
        after: after.map(id),
        from_index: from,
        to_index: to,
        from_list: shown.at(item).map(|at| at.list.clone()).unwrap_or_default(),
        to_list: landing.list.id.clone(),
        parent: landing.list.id.parent().cloned(),
    };
    plan(shown.numbers_of(&landing.list.id), held, &carried, landing.slot, &locked, &list_start)
        .into_iter()
        .map(change)
        .collect()
}
