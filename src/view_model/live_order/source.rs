//! One component's use of an order.

use std::sync::{
    Arc, Mutex, Weak,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use leptos::prelude::*;

use super::{
    autosave::{Autosave, CurrentAutosave},
    kept_rows::KeptRow,
};
use crate::{
    ItemId, ListId,
    collections::HashSet,
    dom::{console, events::listen},
    lock,
    order::{Arrangement, Declared, Order},
    view_model::{
        in_browser,
        ordering::{Component, OrderSource, as_one_list, declare_until_stable, report_too_deep},
    },
};

static NEXT_NUMBER: AtomicUsize = AtomicUsize::new(1);

pub(super) struct SavedOrderSource {
    /// It tells the order which items are this component's.
    number: usize,
    current: CurrentAutosave,
    component: Weak<dyn Component>,
    last: Mutex<LastDeclaration>,
}

struct LastDeclaration {
    autosave: Arc<Autosave>,
    /// How many orders came before that one.
    order_number: usize,
    declared: Arc<Declared>,
    outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Taken,
    Skipped,
    /// The items are too many for an order, and are shown in the app's own.
    Refused,
}

impl SavedOrderSource {
    pub(super) fn new(
        autosave: Arc<Autosave>,
        current: CurrentAutosave,
        component: Weak<dyn Component>,
    ) -> Self {
        let last = LastDeclaration {
            autosave,
            order_number: 0,
            declared: Arc::default(),
            outcome: Outcome::Skipped,
        };
        Self {
            number: NEXT_NUMBER.fetch_add(1, Relaxed),
            current,
            component,
            last: Mutex::new(last),
        }
    }

    fn autosave(&self) -> Arc<Autosave> {
        lock(&self.last).autosave.clone()
    }

    /// Whether the order has exactly these items, so that none has to be looked up.
    fn has_only(&self, order: &Order, declared: &Arc<Declared>) -> bool {
        let last = lock(&self.last);
        last.outcome == Outcome::Taken
            && Arc::ptr_eq(&last.declared, declared)
            && order.item_count() == declared.items.len()
    }
}

impl OrderSource for SavedOrderSource {
    fn declare(&self, declared: &Arc<Declared>) -> bool {
        let (earlier, earlier_items) = (self.autosave(), lock(&self.last).declared.clone());
        let autosave = (self.current)().unwrap_or_else(|| earlier.clone());
        let is_new_order = !Arc::ptr_eq(&autosave, &earlier);
        if !is_new_order && Arc::ptr_eq(declared, &earlier_items) {
            return false;
        }
        // All of it is under the order's lock, so that no other thread's items are left out.
        let taken = autosave.order.write(|order| {
            let all =
                autosave.order.set_declaration(&self.component, self.number, declared.clone());
            order.declare(&all).inspect(|_| _ = order.too_deep().inspect(|id| report_too_deep(id)))
        });
        let order_number = lock(&self.last).order_number + usize::from(is_new_order);
        let outcome = if taken.is_ok() { Outcome::Taken } else { Outcome::Refused };
        *lock(&self.last) = LastDeclaration {
            autosave: autosave.clone(),
            order_number,
            declared: declared.clone(),
            outcome,
        };
        match taken {
            Ok(outcome) => {
                // `items` may read the order, so it must not hear of a declaration that changes nothing.
                if outcome.has_changed || *declared != earlier_items {
                    autosave.order.notify();
                }
                autosave.note_change();
                // An item that goes from one component to another, or a page that replaces another, is soon settled.
                if let Some(id) = outcome.shared.filter(|_| in_browser()) {
                    listen::soon(move || autosave.order.check_shared(id));
                }
            }
            Err(error) => {
                console::error(&format!("{error}; they are shown in the app's own order"))
            }
        }
        true
    }

    fn skip(&self, declared: &Arc<Declared>) {
        let mut last = lock(&self.last);
        if !Arc::ptr_eq(&last.declared, declared) {
            (last.declared, last.outcome) = (declared.clone(), Outcome::Skipped);
        }
    }

    fn declare_dependents(&self) {
        if in_browser() {
            self.autosave().order.catch_up();
        } else {
            // Another component may be rendering on another thread.
            declare_until_stable(std::slice::from_ref(&self.component));
        }
    }

    fn component_number(&self) -> usize {
        self.number
    }

    fn order_number(&self) -> usize {
        (self.current)();
        lock(&self.last).order_number
    }

    fn arrangement(&self, declared: &Arc<Declared>) -> Arrangement {
        let order = &self.autosave().order;
        if lock(&self.last).outcome == Outcome::Refused {
            return as_one_list(declared);
        }
        let lists = order.peek(|order| match self.has_only(order, declared) {
            true => order.arrangement(),
            false => order.arrangement_of(&declared.items),
        });
        lists.unwrap_or_default()
    }

    fn hidden_items(&self, declared: &Arc<Declared>) -> HashSet<ItemId> {
        let order = &self.autosave().order;
        let hidden = order.peek(|order| {
            order
                .hidden_items(Some(&declared.items[..]).filter(|_| !self.has_only(order, declared)))
        });
        let mut hidden = hidden.unwrap_or_default();
        for item in lock(&order.kept_rows).iter().flat_map(KeptRow::items) {
            hidden.remove(item);
        }
        hidden
    }

    fn has_loaded(&self) -> bool {
        self.autosave().has_loaded()
    }

    fn is_hydrating(&self) -> bool {
        self.autosave().is_hydrating()
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        self.autosave().order.changed.track();
        self.autosave().order.peek(|order| order.check_nesting(item, list).is_ok()).unwrap_or(false)
    }

    fn release(&self) {
        self.autosave().release(self.number);
    }
}
