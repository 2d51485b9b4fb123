//! From the app's items to what is shown.
//!
//! The memo `read_items` calls the props that say which items there are, and the memo `arrange` those that say how they
//! are shown. Neither writes to the order, so any of those props may read it. Between the two, the items have to be
//! declared to the order. That is the step [`declare_items`](ViewModel::declare_items), which an effect takes, and so does
//! whatever acts on the latest lists. [`shown`](ViewModel::shown) then reads them, and changes nothing.

use std::{rc::Rc, sync::Arc};

use leptos::{
    prelude::*,
    reactive::graph::{Observer, ReactiveNode},
};

use super::{
    config::ItemsSnapshot,
    model::ViewModel,
    ordering::{Component, steps},
};
use crate::{
    ItemId, Text,
    controller::Input,
    dom::{events::listen, panel::folding, rows::Row},
    list::{Selection, Shown},
    lock,
    order::{Arrangement, Declared},
};

impl ViewModel {
    pub(super) fn take_snapshot(&self) {
        let Some((items, declared)) =
            steps::read_items(&self.config, &|lists| self.kind.nesting(lists))
        else {
            return;
        };
        let translate = |text| self.translation.translate(text);
        let sample = translate(Text::Handle("")) + &translate(Text::Instructions);

        // Dropping the old items runs the app's code, so they outlive the lock.
        let _old = self.items();
        let mut computed = lock(&self.computed);
        let old_sample = &computed.wording_sample;
        let is_reworded = !old_sample.is_empty() && sample != *old_sample;
        computed.wording_sample = sample;
        computed.wording_version += usize::from(is_reworded);
        computed.items = Arc::new(items);
        if *computed.declared != declared {
            computed.declared = Arc::new(declared);
        }
    }

    pub(super) fn arrange_items(&self) {
        let (items, declared) = (self.items(), self.declared());
        let shown = steps::compute_shown(&self.config, &items, &declared, &*self.order_source);
        let _old = self.shown_items();
        let mut computed = lock(&self.computed);
        (computed.shown, computed.shown_items) = (Arc::new(shown), items);
    }

    /// Reactive.
    pub(super) fn read_latest_items(&self) {
        // `get` would panic while another thread of a server is running the memo.
        self.read_items.track();
        self.read_items.update_if_necessary();
    }

    /// Brings the order into line with the app's items. Never call it from a memo.
    pub(crate) fn declare_items(&self) {
        untrack(|| {
            if self.declare_latest() {
                self.order_source.declare_dependents();
            }
        });
    }

    /// [`declare_items`](Self::declare_items) for an effect, which then runs again when that is needed. Returns the number of
    /// the order.
    pub(crate) fn follow_items(&self) -> usize {
        self.declare_items();
        self.read_latest_items();
        self.order_source.order_number()
    }

    /// Reads the items under the current owner, whether or not they seem to have changed. On a server
    /// a memo can miss a resource that resolves on another thread.
    pub(super) fn read_again(&self) {
        untrack(|| {
            self.take_snapshot();
            self.declare_items();
            self.arrange_items();
        });
    }

    /// Opens the branches and the folded content around an item. In a microtask it scrolls to the row.
    pub(crate) fn reveal_soon(self: &Arc<Self>, item: ItemId, focus: bool) {
        if !super::in_browser() {
            return;
        }
        self.declare_items();
        let (model, shown) = (self.clone(), untrack(|| self.shown()));
        self.open_around(std::slice::from_ref(&item), &shown);
        let list = shown.find(&item).and_then(|at| self.controller()?.registry.list(&at.list));
        list.inspect(|list| _ = folding::open_around(&list.dom.element));
        // By then, effects have opened what was folded.
        listen::soon(move || {
            model.refresh(false);
            model.send(Input::Reveal { item, focus });
        });
    }

    /// Shows these lists until the next microtask.
    pub(super) fn show_briefly(&self, shown: Shown) {
        lock(&self.computed).shown = Arc::new(shown);
        let arrange = self.arrange.clone();
        listen::soon(move || arrange.mark_dirty());
    }

    /// What is shown now. Reactive. A new item is missing until it has been declared.
    pub(crate) fn shown(&self) -> Arc<Shown> {
        // Event handlers read it too, and Leptos warns of tracking where nothing observes.
        if Observer::get().is_some() {
            self.arrange.track();
        }
        self.arrange.update_if_necessary();
        self.last_shown()
    }

    /// Declares the latest items, and works out what they show.
    pub(crate) fn update(&self) {
        self.declare_items();
        self.arrange.update_if_necessary();
        self.settle(true);
    }

    /// Deselects the rows that the user can no longer reach. With `asks_page`, that includes rows in folded content. Such
    /// content opens in an effect, so a caller that may run before that effect passes `false`.
    pub(super) fn settle(&self, asks_page: bool) {
        untrack(|| {
            self.kind.after_change(self);
            self.selection_in_reach(asks_page).map(|rest| self.select(rest))
        });
    }

    /// `None` if that is all of it.
    pub(super) fn selection_in_reach(&self, asks_page: bool) -> Option<Arc<dyn Selection>> {
        let shown = self.last_shown();
        self.selection()
            .within_reach(&shown, &|list| self.kind.is_in_sight(self, &shown, list, asks_page))
    }

    /// Brings the page into line with the latest items at once.
    pub(crate) fn refresh(&self, animate: bool) {
        self.update();
        self.send(Input::Refresh { animate });
    }

    /// What was last worked out, which may be out of date. This runs none of the app's code.
    pub(super) fn last_shown(&self) -> Arc<Shown> {
        lock(&self.computed).shown.clone()
    }

    /// The items as last read.
    pub(crate) fn items(&self) -> Arc<ItemsSnapshot> {
        lock(&self.computed).items.clone()
    }

    /// Their ids and lists.
    pub(crate) fn declared(&self) -> Arc<Declared> {
        lock(&self.computed).declared.clone()
    }

    /// The component's items in their lists, whether or not they have rows. It runs none of the app's code.
    pub(crate) fn own_lists(&self) -> Arrangement {
        self.order_source.arrangement(&self.declared())
    }

    /// An order that is shared with other components has their items too.
    pub(super) fn own_part(&self, mut lists: Arrangement) -> Arrangement {
        let items = self.items();
        lists.iter_mut().for_each(|(_, ids)| ids.retain(|id| items.value(id).is_some()));
        lists
    }

    /// The items behind [`last_shown`](Self::last_shown).
    pub(crate) fn shown_items(&self) -> Arc<ItemsSnapshot> {
        lock(&self.computed).shown_items.clone()
    }
}

impl Component for ViewModel {
    fn declare_latest(&self) -> bool {
        self.read_latest_items();
        let is_new = !self.is_shut_down() && self.order_source.declare(&self.declared());
        if is_new {
            self.arrange.mark_dirty();
        }
        is_new
    }

    fn skip_latest(&self) {
        self.read_latest_items();
        self.order_source.skip(&self.declared());
    }

    fn note_order_changed(&self) {
        self.arrange.mark_dirty();
    }

    fn focused_row(&self) -> Option<Rc<Row>> {
        self.controller()?.registry.focused_row()
    }
}
