//! A list as a target, and the drag that it runs while an offer is over it.

use std::{
    rc::Rc,
    sync::{Arc, atomic::Ordering::Relaxed},
};

use leptos::prelude::untrack;
use web_sys::HtmlElement;

use super::{
    native::NativeDrags,
    offer::Offer,
    receiver::{OnReceive, Receiver, accepts_of},
    targets::{self, Target, Visit},
};
use crate::{
    Activation, ItemId, ListId, Point, Text,
    controller::{Controller, HydratedRows, Input, ListSpec, MountedList},
    dom::{element, preview::StandIn, rows::Rendered},
    drag::{self, Press},
    list::{Acceptance, ListPosition, ListRole, Move},
    lock,
    view_model::{config::Guests, in_browser, model::ViewModel},
};

/// No real pointer has this id, so the stand-in captures none.
const POINTER: i32 = i32::MIN;

struct ListTarget {
    model: Arc<ViewModel>,
    receiver: Arc<Receiver>,
    list: Rc<MountedList>,
    offer: Rc<Offer>,
}

/// Makes a component that has `on_receive` known to the page.
pub(crate) fn let_in(model: &Arc<ViewModel>, on_receive: Box<OnReceive>) {
    if !in_browser() {
        return;
    }
    let weak = Arc::downgrade(model);
    let (receiver, native) =
        (Arc::new(Receiver::new(weak.clone(), on_receive)), NativeDrags::shared());
    _ = model.config.guests.set(receiver.clone());
    targets::register(Rc::new(move |offer| {
        let _listening = &native;
        weak.upgrade().map_or(Vec::new(), |model| targets_of(&model, &receiver, offer))
    }));
}

fn targets_of(
    model: &Arc<ViewModel>,
    receiver: &Arc<Receiver>,
    offer: &Rc<Offer>,
) -> Vec<Rc<dyn Target>> {
    let (shown, source) = (model.last_shown(), offer.source.as_ref());
    let is_closed = shown.is_disabled || model.order_source.is_hydrating();
    if is_closed || source.is_some_and(|source| Arc::ptr_eq(&source.model, model)) {
        return Vec::new();
    }
    let target = |id: &ListId| -> Option<Rc<dyn Target>> {
        let (accepts, list) = (accepts_of(model, id)?, model.controller()?.registry.list(id)?);
        let (model, receiver, offer) = (model.clone(), receiver.clone(), offer.clone());
        let is_accepted = model.app_owner().run(|| offer.is_accepted_by(&*accepts));
        is_accepted.then(|| Rc::new(ListTarget { model, receiver, list, offer }) as _)
    };
    shown.app_lists.iter().filter_map(target).collect()
}

impl ListTarget {
    fn is_tree(&self) -> bool {
        self.model.kind.nesting(&[]).is_nested()
    }

    /// The slots that a click on this element may mean, the likeliest first.
    fn slots_at(
        &self,
        controller: &Controller,
        clicked: Option<&HtmlElement>,
    ) -> Vec<ListPosition> {
        let end_of = |list| ListPosition { list, index: usize::MAX };
        let row = clicked.and_then(|it| {
            element::ancestry(it).find_map(|it| controller.registry.row_around(&it))
        });
        match row.and_then(|row| Some((row.position()?, row))) {
            Some((at, _)) if self.list.spec.role == ListRole::Sorts => vec![at],
            Some((at, row)) => vec![end_of(ListId::under(&row.item)), end_of(at.list)],
            None => vec![end_of(self.list.spec.id.clone())],
        }
    }
}

impl Target for ListTarget {
    fn element(&self) -> &HtmlElement {
        &self.list.dom.element
    }

    fn label(&self) -> String {
        let label = self
            .model
            .controller()
            .map(|it| untrack(|| it.registry.list_label(&self.list.spec.id)));
        label.filter(|it| !it.is_empty()).unwrap_or_else(|| self.model.translate(Text::OtherList))
    }

    fn refuses(&self, by_pointer: bool) -> bool {
        if self.model.config.can_drop.is_none() || (by_pointer && self.is_tree()) {
            return false;
        }
        let earlier = self.receiver.set_offer(Some(self.offer.clone()));
        let shown = self.receiver.with_guests(&self.model.last_shown());
        let acceptance = untrack(|| self.receiver.acceptance(&shown, &self.list.spec.id));
        self.receiver.set_offer(earlier);
        acceptance != Some(Acceptance::Accepts)
    }

    fn enter(&self, at: Point) -> Option<Box<dyn Visit>> {
        let visit = ListVisit::new(self, at)?;
        visit.drive(drag::Input::Press(Press {
            item: ItemId::guest(0),
            pointer: POINTER,
            at,
            within_activator: Point::ZERO,
            activation: Activation::Distance(0.0),
        }));
        Some(Box::new(visit))
    }

    fn take(&self, clicked: Option<&HtmlElement>) -> bool {
        let Some(visit) = ListVisit::new(self, Point::ZERO) else { return false };
        let shown = self.model.last_shown();
        let (lists, held) = (self.model.with_rules(&shown), ItemId::guest(0));
        let items = shown.items_of(&ListId::outside());
        let request = |ListPosition { list, index }| {
            let is_accepted = lists.acceptance(&held, items, &list) == Acceptance::Accepts;
            let slot =
                lists.allowed_slots(&held, items, &list).nearest(index).filter(|_| is_accepted)?;
            Some(Move { items: items.to_vec(), held: held.clone(), list, slot })
        };
        let request =
            untrack(|| self.slots_at(&visit.controller, clicked).into_iter().find_map(request));
        request.is_some_and(|request| visit.is_received_after(Input::Move(request)))
    }
}

/// While it lasts, the component has the guests in a list of their own, whose only row is the stand-in.
struct ListVisit {
    model: Arc<ViewModel>,
    receiver: Arc<Receiver>,
    controller: Rc<Controller>,
    guests: Rc<MountedList>,
    _stand_in: StandIn,
}

impl ListVisit {
    fn new(target: &ListTarget, at: Point) -> Option<Self> {
        let (model, receiver) = (target.model.clone(), target.receiver.clone());
        let (controller, stand_in) = (model.controller()?, StandIn::new(target.element(), at)?);
        model.update();
        let spec =
            ListSpec { id: ListId::outside(), role: ListRole::Palette, ..ListSpec::default() };
        let guests = controller.attach(Arc::new(spec), stand_in.list.clone(), stand_in.end.clone());
        let row = Rendered { element: stand_in.row.clone(), view: Box::new(()) };
        let rows = HydratedRows { rows: vec![(ItemId::guest(0), row)], empty: None };
        untrack(|| controller.registry.hydrate(&guests, rows));
        let visit = Self { model, receiver, controller, guests, _stand_in: stand_in };
        visit.show(Some(target.offer.clone()));
        Some(visit)
    }

    fn show(&self, offer: Option<Rc<Offer>>) {
        self.receiver.set_offer(offer);
        let shown = Arc::new(self.receiver.with_guests(&self.model.last_shown()));
        lock(&self.model.computed).shown = shown;
        self.model.send(Input::Refresh { animate: false });
    }

    fn drive(&self, input: drag::Input) {
        self.controller.send(Input::Drag(input));
    }

    fn is_received_after(&self, input: Input) -> bool {
        self.receiver.has_received.store(false, Relaxed);
        self.model.send(input);
        self.receiver.has_received.load(Relaxed)
    }
}

impl Visit for ListVisit {
    fn move_to(&self, at: Point) {
        self.drive(drag::Input::PointerMove { pointer: POINTER, at });
    }

    fn release(&self) -> bool {
        self.is_received_after(Input::Drag(drag::Input::Release { pointer: POINTER }))
    }
}

impl Drop for ListVisit {
    fn drop(&mut self) {
        self.drive(drag::Input::Cancel);
        self.drive(drag::Input::Abort);
        self.controller.detach(&self.guests);
        self.show(None);
    }
}
