//! A component that has `on_receive`: its rules for guests, and what it does when they are dropped.

use std::{
    rc::Rc,
    sync::{
        Arc, Mutex, Weak,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use send_wrapper::SendWrapper;

use super::{arrival::Arrival, offer::Offer};
use crate::{
    DropQuery, ItemId, ListId,
    collections::HashSet,
    controller::Accepts,
    list::{Acceptance, ListPosition, ListRole, Move, Shown},
    lock,
    order::{Place, StepKind},
    view_model::{
        config::{Guests, ItemsSnapshot},
        model::ViewModel,
        recording,
    },
};

/// How many of its own items `can_drop` is asked about, in place of something of another type.
const MOST_ASKED: usize = 32;

pub(super) type OnReceive = dyn Fn(&ItemsSnapshot, Arrival<ItemId>) -> Vec<ItemId> + Send + Sync;

pub(super) struct Receiver {
    model: Weak<ViewModel>,
    on_receive: Box<OnReceive>,
    /// What the guests stand for.
    offer: Mutex<Option<SendWrapper<Rc<Offer>>>>,
    pub(super) has_received: AtomicBool,
}

impl Receiver {
    pub(super) fn new(model: Weak<ViewModel>, on_receive: Box<OnReceive>) -> Self {
        Self { model, on_receive, offer: Mutex::default(), has_received: AtomicBool::new(false) }
    }

    /// Returns the offer that it had.
    pub(super) fn set_offer(&self, offer: Option<Rc<Offer>>) -> Option<Rc<Offer>> {
        std::mem::replace(&mut *lock(&self.offer), offer.map(SendWrapper::new))
            .map(SendWrapper::take)
    }

    fn offer(&self) -> Option<Rc<Offer>> {
        lock(&self.offer).as_deref().cloned()
    }

    /// The same lists, with a guest for each thing that is offered now.
    pub(super) fn with_guests(&self, shown: &Shown) -> Shown {
        let guests: Vec<_> =
            (0..self.offer().map_or(0, |it| it.count)).map(ItemId::guest).collect();
        shown.with_list(&ListId::outside(), guests.iter())
    }
}

/// A branch accepts what its tree does.
pub(super) fn accepts_of(model: &ViewModel, list: &ListId) -> Option<Arc<Accepts>> {
    let spec =
        model.spec(list).filter(|it| matches!(it.role, ListRole::Sorts | ListRole::Presorted))?;
    if spec.is_branch { model.spec(&ListId::MAIN)? } else { spec }.accepts.clone()
}

impl Guests for Receiver {
    fn add_to(&self, shown: &mut Shown) {
        if self.offer().is_some() {
            *shown = self.with_guests(shown);
        }
    }

    fn label(&self) -> Option<String> {
        Some(self.offer()?.label(&*self.model.upgrade()?))
    }

    fn acceptance(&self, shown: &Shown, list: &ListId) -> Option<Acceptance> {
        let (model, offer, guests) =
            (self.model.upgrade()?, self.offer()?, shown.items_of(&ListId::outside()));
        if !accepts_of(&model, list).is_some_and(|accepts| offer.is_accepted_by(&*accepts)) {
            return Some(Acceptance::Ignores);
        }
        let slot = model
            .with_rules(shown)
            .allowed_slots(guests.first()?, guests, list)
            .nearest(usize::MAX);
        Some(if slot.is_some() { Acceptance::Accepts } else { Acceptance::Refuses })
    }

    fn allows(&self, query: DropQuery<'_, ItemId>) -> Option<bool> {
        let (model, offer) = (self.model.upgrade()?, self.offer()?);
        let can_drop = model.config.can_drop.as_ref()?;
        let (own, source) = (model.shown_items(), offer.source.as_ref());
        let theirs = source.map(|source| source.model.shown_items());
        let offered = source.zip(theirs.as_ref()).and_then(|(source, items)| {
            items.value(source.items.get(query.item.id().parse::<usize>().ok()?)?)
        });
        Some(model.app_owner().run(|| {
            // `can_drop` cannot be asked about a file or an item of another type. Ask it about the component's own items
            // instead, and allow the drop if any may go there. A rule such as "only in folders" then still holds.
            offered.and_then(|item| can_drop(query.about(item))).unwrap_or_else(|| {
                let values =
                    own.values.iter().flat_map(|all| (0..MOST_ASKED).map_while(|at| all.at(at)));
                let mut answers = values.filter_map(|item| can_drop(query.about(item))).peekable();
                answers.peek().is_none() || answers.any(|allows| allows)
            })
        }))
    }

    fn receive(&self, Move { list, slot, .. }: &Move, shown: &Shown) -> Option<()> {
        let (model, offer) = (self.model.upgrade()?, self.offer()?);
        let accepts = accepts_of(&model, list)?;
        let at = ListPosition { list: list.clone(), index: *slot };
        let arrival = Arrival::new(&offer, at, shown.items_of(list), &*accepts);
        let (rows, own) = (shown.items_of(list), model.shown_items());
        let (above, below) = rows.split_at(arrival.index);
        model.config.recorder.iter().for_each(recording::take_over_action);
        let ids = (self.on_receive)(&own, arrival);
        // The source may remove rows that were received, so an app that adds nothing has not received them.
        if ids.is_empty() && offer.source.is_some() {
            return None;
        }
        self.has_received.store(true, Relaxed);
        if let Some(order) = model.config.order {
            // The app may name an item that it has already, which then moves.
            let named: HashSet<_> = ids.iter().collect();
            let stays = |row: &&ItemId| !named.contains(row);
            let (mut after, before) = (above.iter().rfind(stays), below.iter().find(stays));
            for id in &ids {
                let place = Place::between(after.replace(id), before).in_list(list);
                // It fails only if the app has not added the item that it named.
                _ = order.edit(|order| match own.value(id) {
                    Some(_) => order.move_to(id, place),
                    None => order.place_new(id, &place),
                });
            }
        }
        model.name_step(StepKind::Added, ids);
        list.parent().inspect(|parent| model.open_for_good(parent, shown));
        Some(())
    }
}
