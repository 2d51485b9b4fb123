//! A component's rows on their way out of it: by pointer, by a click, or from the menu.

use std::{
    cell::Cell,
    rc::Rc,
    sync::{self, Arc},
};

use send_wrapper::SendWrapper;
use web_sys::HtmlElement;

use super::{
    offer::Offer,
    offering::Offering,
    targets::{self, Target},
};
use crate::{
    Device, ItemId, Outcome, Point, Text,
    controller::{Departure, Host},
    dom::events::{
        CapturedEvent,
        listen::{self, Handler, Listener},
    },
    drag::{Away, DragStatus, Notification},
    view_model::{
        config::{Departures, TargetEntry},
        model::ViewModel,
        rows::Now,
    },
};

/// For a component that has a `kind`.
pub(crate) fn let_rows_leave(model: &Arc<ViewModel>) {
    _ = model.config.departures.set(Box::new(Exit(Arc::downgrade(model))));
}

struct Exit(sync::Weak<ViewModel>);

impl Departures for Exit {
    fn start(&self, held: &ItemId, items: &[ItemId], by: Device) -> Option<Box<dyn Departure>> {
        start(&*self.0.upgrade()?, held, items, by)
    }

    fn menu_entries(&self, item: &ItemId) -> Option<Vec<TargetEntry>> {
        menu_entries(&*self.0.upgrade()?, item)
    }
}

struct Leaving {
    offering: Rc<Offering>,
    /// Whether a click on a target has handed the rows over.
    is_taken: Cell<bool>,
    _listeners: Vec<Listener>,
}

fn start(
    model: &ViewModel,
    held: &ItemId,
    items: &[ItemId],
    device: Device,
) -> Option<Box<dyn Departure>> {
    let offering = Offering::new(Offer::of_rows(model, held, items)?);
    let row = model.controller()?.registry.row(held)?;
    let offering = Rc::new(offering);
    // A press on a target would start a gesture there, and so end this one before its click.
    let pressed = offering.clone();
    let handler: Handler = Rc::new(move |press| {
        if press.origin.as_ref().is_some_and(|it| pressed.target_at(it, press.position()).is_some())
        {
            press.raw.stop_propagation();
        }
    });
    let names: &[_] = if device == Device::Pointer { &[] } else { &["pointerdown"] };
    let _listeners = listen::around(&row.element, names, &handler);
    Some(Box::new(Leaving { offering, is_taken: Cell::new(false), _listeners }))
}

impl Departure for Leaving {
    fn point_at(&self, top: Option<&HtmlElement>, at: Point) -> Away {
        self.offering.point_at(top, at)
    }

    fn click(&self, click: &CapturedEvent) -> Option<bool> {
        let origin = click.origin.as_ref()?;
        let target = self.offering.target_at(origin, click.position())?;
        self.is_taken.set(targets::give(&self.offering.offer, &*target, Some(origin)));
        Some(self.is_taken.get())
    }

    fn release(&self) -> bool {
        self.is_taken.get() || self.offering.release()
    }
}

fn menu_entries(model: &ViewModel, id: &ItemId) -> Option<Vec<TargetEntry>> {
    let shown = model.shown();
    let items = model.selection().moving_with(id, model.with_rules(&shown));
    let offer = Rc::new(Offer::of_rows(model, id, &items)?);
    let entry = |target: Rc<dyn Target>| TargetEntry {
        label: Now::of(model).counted(model.translate(Text::MoveTo(&target.label())), id),
        is_enabled: shown.can_move(id) && !target.refuses(false),
        run: {
            let chosen = SendWrapper::new((offer.clone(), target));
            Arc::new(move || _ = send(&chosen.0, &*chosen.1))
        },
    };
    Some(
        targets::in_page_order(&offer)
            .into_iter()
            .filter(|it| !it.is_sources_own())
            .map(entry)
            .collect(),
    )
}

/// The source hears of it as of a drag, since its `on_end` may remove the rows.
fn send(offer: &Offer, target: &dyn Target) -> Option<()> {
    let source = offer.source.as_ref()?;
    let (model, item) = (&source.model, source.held.clone());
    model.update();
    let from = model.last_shown().find(&item)?;
    let status = DragStatus {
        item,
        device: Device::Keyboard,
        from,
        to: None,
        over: None,
        shifts: Vec::new(),
    };
    model.run_under_owner(&mut || {
        model.notify(Notification::Start(status.clone()));
        let is_taken = targets::give(offer, target, None);
        model.notify(Notification::End(if is_taken {
            Outcome::Received
        } else {
            Outcome::Cancelled
        }));
    });
    Some(())
}
