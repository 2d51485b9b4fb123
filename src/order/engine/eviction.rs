//! Which absent items lose their entries, so that the stored text cannot grow without end.

use std::collections::VecDeque;

use crate::{
    collections::{CollectVec, PushAll},
    order::{format::MAX_ENTRIES, ids::Index, inputs::Inputs, record::Entry, view::View},
    sorting::sort_indices,
};

/// How many tombstones of absent items an order keeps.
const MOST_TOMBSTONES: usize = 1000;
/// The default limit on absent items. A move means nothing without the pins around it, so an order
/// that holds one keeps those too.
const MOST_ABSENT: usize = 20_000;
/// The default limit while nothing is arranged, and so little can be lost.
const MOST_ABSENT_UNARRANGED: usize = 200;

#[derive(Default)]
pub(crate) struct Eviction {
    /// `None` unless the app has set one.
    limit: Option<usize>,
    /// Kept from one `remove` to the next, so that each need not look at every entry.
    queue: Option<Queue>,
}

/// The absent items, the longest unseen first, each with its `seen`. One that has come back is passed over.
#[derive(Default)]
struct Queue {
    ordinary: VecDeque<(Index, u64)>,
    /// These go only when no other is left.
    valued: VecDeque<(Index, u64)>,
    /// How many of those are still absent.
    len: usize,
    tombstones: Vec<Index>,
    /// Whether anything in the order is arranged.
    is_arranged: bool,
}

impl Eviction {
    pub(crate) fn has_default_limit(&self) -> bool {
        self.limit.is_none()
    }

    pub(crate) fn set_limit(&mut self, limit: usize) {
        *self = Self { limit: Some(limit), queue: None };
    }

    /// Call it after any change to the absent items that it has not been told of.
    pub(crate) fn close_queue(&mut self) {
        self.queue = None;
    }

    pub(super) fn note_move(&mut self) {
        if let Some(queue) = &mut self.queue {
            queue.is_arranged = true;
        }
    }

    /// An item is about to become present.
    pub(super) fn note_return(&mut self, entry: Option<&Entry>) {
        match (&mut self.queue, entry) {
            (Some(queue), Some(entry)) if !entry.is_tombstone() => queue.len -= 1,
            (_, Some(_)) => self.queue = None,
            (_, None) => {}
        }
    }

    pub(super) fn note_leaving(&mut self, inputs: &Inputs, view: &View, index: Index) {
        // Items that come and go fill a queue with dead weight, which a new one lacks.
        self.queue.take_if(|it| it.ordinary.len() + it.valued.len() > 2 * inputs.record.len());
        if let Some((queue, entry)) = self.queue.as_mut().zip(inputs.record.get(index)) {
            queue.push(index, entry, self.limit.is_none() && is_valued(inputs, view, index));
        }
    }

    /// Chooses the absent items to evict. With `spares_own`, those that the app has had since the page loaded are kept,
    /// so that narrowing `items` for a search loses no places.
    pub(super) fn take_surplus(
        &mut self,
        inputs: &Inputs,
        view: &View,
        spares_own: bool,
    ) -> Vec<Index> {
        let queue = self.queue.get_or_insert_with(|| Queue::of(inputs, view, self.limit.is_none()));
        let default = if queue.is_arranged { MOST_ABSENT } else { MOST_ABSENT_UNARRANGED };
        let limit =
            self.limit.unwrap_or(default).min(MAX_ENTRIES.saturating_sub(inputs.items.len()));
        // Unless the app has set a limit, cap the spared items too: on an endless feed they would grow without end.
        let most_spared = if self.limit.is_some() { usize::MAX } else { MOST_ABSENT };

        let mut surplus: Vec<_> = queue
            .tombstones
            .drain(..queue.tombstones.len().saturating_sub(MOST_TOMBSTONES))
            .collect_vec();
        while queue.len > limit
            && let Some((index, seen)) =
                queue.ordinary.pop_front().or_else(|| queue.valued.pop_front())
        {
            if inputs.record.get(index).is_some_and(|it| it.seen == seen)
                && !inputs.items.is_present(index)
            {
                let is_spared = spares_own
                    && queue.len <= most_spared
                    && inputs.items.last_declared(index).is_some();
                surplus.push_all((!is_spared).then_some(index));
                queue.len -= 1;
            }
        }
        self.queue.take_if(|_| spares_own);
        surplus
    }
}

impl Queue {
    fn of(inputs: &Inputs, view: &View, values_arranged: bool) -> Self {
        let Inputs { record, items, .. } = inputs;
        let mut queue = Self { is_arranged: record.any_arranged(), ..Self::default() };
        let absent = record.iter().filter(|&(index, _)| !items.is_present(index)).collect_vec();
        let mut sorted = (0..absent.len()).rev().collect_vec();
        sort_indices(&mut sorted, |a, b| absent[a].1.seen.cmp(&absent[b].1.seen));
        for (index, entry) in sorted.into_iter().map(|at| absent[at]) {
            queue.push(
                index,
                entry,
                values_arranged && queue.is_arranged && is_valued(inputs, view, index),
            );
        }
        queue
    }

    fn push(&mut self, index: Index, entry: &Entry, is_valued: bool) {
        if entry.is_tombstone() {
            return self.tombstones.push(index);
        }
        (if is_valued { &mut self.valued } else { &mut self.ordinary })
            .push_back((index, entry.seen));
        self.len += 1;
    }
}

/// A moved item's place is only as good as the keys of its neighbours.
fn is_valued(inputs: &Inputs, view: &View, index: Index) -> bool {
    let is_arranged = |index| inputs.record.get(index).is_some_and(Entry::is_arranged);
    let is_beside_arranged = || {
        let (sequence, position) =
            (view.sequence(view.row(index).shown_in), view.position(&inputs.ids, index));
        [position.saturating_sub(1), position + 1]
            .into_iter()
            .filter_map(|near| sequence.get(near))
            .any(is_arranged)
    };
    is_arranged(index) || (view.row(index).key.is_some() && is_beside_arranged())
}
