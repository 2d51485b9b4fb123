//! Where the rows go that the record has no key for. In a list that is not pinned, that is all of them.

use super::{
    anchors::{Anchor, is_plain},
    keys::{KeyAllocator, Purpose},
    lists::View,
    row::ListNumber,
};
use crate::{
    collections::{CollectVec, PushAll},
    order::{ids::Index, inputs::Inputs, types::Hint},
    sorting::sort_indices,
};

/// Where one row goes.
pub(super) struct Landing {
    pub(super) index: Index,
    /// `None` if the app's order does not say, so that its group must.
    pub(super) anchor: Option<Anchor>,
    /// Whether its place among the others is given, whatever its group and hint.
    pub(super) is_listed: bool,
    /// Within a gap: those that are listed, then group by group, and by hint.
    pub(super) order: (usize, Hint, bool),
}

impl View {
    /// Where the app's order puts each row that has no key.
    pub(super) fn landings(&self, inputs: &Inputs) -> Vec<Landing> {
        let mut present = inputs.items.present().collect_vec();
        let mut landings = Vec::new();
        if present.iter().all(|&index| self.row(index).key.is_some()) {
            return landings;
        }
        landings.reserve_exact(present.len());
        let places: Vec<_> = inputs
            .ids
            .indices()
            .map(|index| {
                let named = inputs.items.get(index).and_then(|_| inputs.default_place(index));
                ((self.row(index).shown_in, inputs.items.component(index)), named.is_none(), named)
            })
            .collect_vec();
        if inputs.defaults.is_some()
            || present.iter().any(|&it| places[it].0 != places[present[0]].0)
        {
            sort_indices(&mut present, |a, b| places[a].cmp(&places[b]));
        }

        // Each is one component's rows of one list: those that the defaults name, and then the others in the app's order.
        for list in present.chunk_by(|&a, &b| places[a].0 == places[b].0) {
            let first_keyed = list.iter().position(|&index| self.row(index).key.is_some());
            let last_keyed = list.iter().rposition(|&index| self.row(index).key.is_some());
            let mut neighbour = None;
            for (at, &index) in list.iter().enumerate() {
                let is_listed = !places[index].1;
                let goes_by_neighbour = is_listed || is_plain(inputs, index);
                if self.row(index).key.is_some() {
                    neighbour = goes_by_neighbour.then_some(Anchor::After(index)).or(neighbour);
                    continue;
                }
                let anchor = match (first_keyed, goes_by_neighbour) {
                    (None, _) => Some(Anchor::End),
                    (Some(_), true) if Some(at) > last_keyed => Some(Anchor::End),
                    (Some(first), true) if at < first => Some(Anchor::Start),
                    (_, true) => neighbour,
                    (_, false) => None,
                };
                landings.push(Landing { index, anchor, is_listed, order: (0, 0, false) });
            }
        }
        landings
    }

    pub(super) fn land(&mut self, inputs: &Inputs, landings: &[Landing], keys: &mut KeyAllocator) {
        // A whole list that follows the app is one run.
        let spot = |it: &Landing| (self.row(it.index).shown_in, it.anchor, it.order);
        let (mut runs, mut gaps) = (Vec::new(), Vec::new());
        for run in landings.chunk_by(|a, b| spot(a) == spot(b)) {
            gaps.push(self.gap_at(inputs, run[0].index, run[0].anchor.unwrap_or(Anchor::End)));
            runs.push(run);
        }
        let mut sorted = (0..runs.len()).collect_vec();
        let place = |at: usize| (gaps[at].1, gaps[at].0, runs[at][0].order);
        sort_indices(&mut sorted, |a, b| place(a).cmp(&place(b)));
        // From the back, so that filling one gap does not shift those still to come.
        for in_gap in sorted.chunk_by(|&a, &b| gaps[a].1 == gaps[b].1).rev() {
            let mut new = Vec::new();
            in_gap.iter().for_each(|&at| new.push_all(runs[at].iter().map(|it| it.index)));
            let purpose = Purpose::Keyless { first: &inputs.ids[new[0]] };
            self.insert(&new, gaps[in_gap[0]].1, keys, purpose);
        }
        self.anchors.clear();
    }

    /// The gap that an anchor stands for, after a number that orders the rows which meet in one.
    pub(super) fn gap_at(
        &self,
        inputs: &Inputs,
        index: Index,
        anchor: Anchor,
    ) -> (u8, (ListNumber, usize)) {
        let list = self.row(index).shown_in;
        let (side, position) = match anchor {
            Anchor::Start => (0, 0),
            Anchor::After(member) => (1, self.position(&inputs.ids, member) + 1),
            Anchor::Before(member) => (2, self.position(&inputs.ids, member)),
            Anchor::End => (3, self.sequence(list).len()),
        };
        (side, (list, position))
    }
}
