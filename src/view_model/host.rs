//! How a view model starts its controller, tells it of changes and answers its questions.

use std::{rc::Rc, sync::Arc};

use leptos::prelude::*;

use super::{
    action,
    config::Guests,
    model::{RunningController, ViewModel},
    rows::content,
};
use crate::{
    Device, DropQuery, ItemId, ListId, Text,
    controller::{Controller, Departure, Host, Input, ListSpec},
    dom::{rows::Rendered, style::css},
    drag::{self, Notification},
    list::{
        Acceptance, Branches, ListRole, Move, NothingSelected, Rules, Selection, Shown, SlotFilter,
    },
};

/// The model's controller, started on first use.
pub(super) fn controller(model: &Arc<ViewModel>) -> Option<Rc<Controller>> {
    model.controller_or_start(|| {
        let controller = Controller::new(model.clone(), model.kind, model.config.options.clone());
        let followed = model.clone();
        let (mut was_loaded, mut was_selectable, mut last_order) = (false, false, 0);
        let follow = move |previous_run: Option<()>| {
            let order = followed.follow_items();
            followed.shown();
            followed.settle(false);
            followed.row_state_changed.track();
            let is_selectable = followed.is_selectable();
            if std::mem::replace(&mut was_selectable, is_selectable) && !is_selectable {
                followed.select(Arc::new(NothingSelected));
            }
            if std::mem::replace(&mut last_order, order) != order {
                followed.send(Input::Drag(drag::Input::Cancel));
            }
            if previous_run.is_some() {
                // When the stored order first loads, the rows take their places without animation,
                // since the user has moved nothing.
                followed.send(Input::Refresh { animate: was_loaded });
            }
            was_loaded = followed.order_source.has_loaded();
        };
        let effect = model.owners.new_owner().with(|| RenderEffect::new(follow));
        RunningController { controller, _effect: effect }
    })
}

/// Keeps a list in step with its `orientation` and with the app's own virtualizer, if it has either.
pub(super) fn follow_spec(
    model: &Arc<ViewModel>,
    spec: &Arc<ListSpec>,
) -> Option<RenderEffect<()>> {
    if spec.orientation.is_none() && spec.virtualizer.is_none() {
        return None;
    }
    let (spec, followed, mut last) = (spec.clone(), model.clone(), None);
    let follow = move |previous_run: Option<()>| {
        let orientation = spec.orientation();
        followed.send(Input::SetOrientation(spec.id.clone(), orientation));
        if let Some(virtualizer) = &spec.virtualizer {
            virtualizer.track();
        }
        if last.replace(orientation).is_some_and(|last| last != orientation) {
            // The names of the moves depend on the orientation: "Move up" or "Move left".
            followed.row_state_changed.notify();
        } else if previous_run.is_some() {
            followed.refresh(false);
        }
    };
    Some(model.owners.new_owner().with(|| RenderEffect::new(follow)))
}

impl ViewModel {
    /// `None` for an item of the app's.
    fn guests(&self, item: &ItemId) -> Option<&dyn Guests> {
        Some(&**self.config.guests.get().filter(|_| item.is_guest())?)
    }
}

impl Host for ViewModel {
    fn run_under_owner(&self, work: &mut dyn FnMut()) {
        // A drop is one step together with what the app records in `on_change` and `on_end`.
        action::as_one(|| self.app_owner().run(work));
    }

    fn last_shown(&self) -> Arc<Shown> {
        self.last_shown()
    }

    fn update(&self) {
        self.update();
    }

    fn branches(&self) -> &dyn Branches {
        self.kind.branches(self)
    }

    fn is_one_tab_stop(&self) -> bool {
        self.config.options.tab_order.is_some()
    }

    fn is_selectable(&self) -> bool {
        self.config.selectable.as_ref().is_some_and(|read| read())
    }

    fn selection(&self) -> Arc<dyn Selection> {
        self.selection()
    }

    fn select(&self, selection: Arc<dyn Selection>) {
        self.select(selection);
    }

    fn is_in_sight(&self, list: &ListId) -> bool {
        self.kind.is_in_sight(self, &self.last_shown(), list, true)
    }

    fn activate(&self, item: &ItemId) {
        self.config.search.as_ref().inspect(|search| search.note_used(item));
        self.config.on_activate.as_ref().inspect(|handler| handler(&self.shown_items(), item));
    }

    fn label(&self, item: &ItemId) -> Option<String> {
        match self.guests(item) {
            Some(guests) => guests.label(),
            None => self.ask(&self.config.item_label, item),
        }
    }

    fn translate(&self, text: Text<'_>) -> String {
        self.translate(text)
    }

    fn wording_version(&self) -> usize {
        self.wording_version()
    }

    fn render_row(&self, item: &ItemId, list: &ListSpec) -> Option<Rendered> {
        if self.is_shut_down() {
            None
        } else {
            content::build(self, list, &|| content::row(self, item, list))
        }
    }

    fn render_empty(&self, list: &ListSpec) -> Option<Rendered> {
        content::build(self, list, &|| content::empty(self, list))
    }

    fn render_preview(&self, item: &ItemId) -> Option<Rendered> {
        content::build(self, &self.config.list, &|| content::preview(self, item))
    }

    fn may_lift(&self, item: &ItemId) -> bool {
        !self.order_source.is_hydrating()
            && self
                .config
                .on_before_start
                .as_ref()
                .is_none_or(|allow| allow(&self.shown_items(), item))
    }

    fn notify(&self, notification: Notification) {
        self.drag.notify(notification, &self.shown_items(), &self.config.on_drag);
    }

    fn carry_out(&self, request: &Move, shown: &Shown) -> bool {
        if let Some(guests) = self.guests(&request.held) {
            return guests.receive(request, shown).is_some();
        }
        self.kind.carry_out(self, request, shown);
        true
    }

    fn depart(&self, held: &ItemId, items: &[ItemId], by: Device) -> Option<Box<dyn Departure>> {
        self.config.departures.get()?.start(held, items, by)
    }
}

impl Rules for ViewModel {
    fn is_undisplayed(&self, item: &ItemId) -> bool {
        let row = self.controller().and_then(|controller| controller.registry.row(item));
        row.is_some_and(|row| css::is_undisplayed(&row.element))
    }

    fn role(&self, list: &ListId) -> Option<ListRole> {
        Some(self.spec(list)?.role)
    }

    fn acceptance(
        &self,
        shown: &Shown,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
    ) -> Acceptance {
        match self.guests(held) {
            Some(guests) => guests.acceptance(shown, list).unwrap_or(Acceptance::Ignores),
            None => self.kind.acceptance(self, shown, held, items, list),
        }
    }

    fn slot_filter(&self) -> Option<&dyn SlotFilter> {
        self.config.slot_filter
    }

    fn has_can_drop(&self, from: &ListId, to: &ListId) -> bool {
        self.config.can_drop.is_some() && (from != to || !self.kind.has_several_lists())
    }

    fn allows(&self, query: DropQuery<'_, ItemId>) -> bool {
        if let Some(guests) = self.guests(query.item) {
            return guests.allows(query) != Some(false);
        }
        let items = self.shown_items();
        let rule_and_item = self.config.can_drop.as_ref().zip(items.value(query.item));
        rule_and_item.is_none_or(|(allow, value)| {
            self.app_owner().run(|| allow(query.about(value))) == Some(true)
        })
    }
}
