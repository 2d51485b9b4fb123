use std::sync::{Arc, Mutex, Weak};

use leptos::{prelude::*, reactive::graph::Observer};

use super::{
    app_owner::AppOwner,
    in_browser,
    live_order::UseOrder,
    model::ViewModel,
    recording::{OwnJournal, Recorder},
};
use crate::{
    Identify, ItemId, ListId,
    controller::Input,
    dom::{console, events::listen},
    drag,
    list::{Branches, SelectedItems, Selection},
    lock,
};

/// Lets the app act on a list from outside. Give it to the list as its `control` prop.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::{Control, Sortable};
/// # fn app() -> impl IntoView {
/// let control = Control::new();
/// view! {
///     <Sortable items=[1, 2, 3] key=|n| *n control let:n
///         on_over=move |drag| if drag.to_index == Some(0) { control.cancel() }>
///         {n}
///     </Sortable>
/// }
/// # }
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Control(pub(super) RwSignal<Connection>);

#[derive(Clone)]
pub(super) struct Connection {
    pub(super) model: Weak<ViewModel>,
    /// The user may undo, or a server refuse a move, after the list has gone.
    pub(super) order: Option<UseOrder>,
    /// For as long as there is no order.
    pub(super) journal: Arc<OwnJournal>,
    /// The one under which the control was made.
    pub(super) owner: AppOwner,
    /// It waits for the row of the last `reveal`.
    revealing: Arc<Mutex<Option<RenderEffect<()>>>>,
}

impl Default for Connection {
    fn default() -> Self {
        Self {
            model: Weak::new(),
            order: None,
            journal: Arc::default(),
            owner: AppOwner::current(),
            revealing: Arc::default(),
        }
    }
}

impl Control {
    /// A control that is not yet connected.
    pub fn new() -> Self {
        Self::default()
    }

    pub(super) fn connect(self, model: &Arc<ViewModel>) {
        self.0.try_update(|it| (it.model, it.order) = (Arc::downgrade(model), model.config.order));
        // The app may have recorded something before its list was first mounted.
        if let Some((recorder, own)) =
            model.config.order.and(model.config.recorder.as_ref()).zip(self.own_journal())
        {
            own.edit(|journal| journal.take_steps())
                .into_iter()
                .for_each(|step| recorder.record(step));
        }
    }

    fn own_journal(self) -> Option<Arc<OwnJournal>> {
        self.0.try_with_untracked(|it| it.journal.clone())
    }

    pub(super) fn own_recorder(self) -> Option<Arc<dyn Recorder>> {
        Some(self.own_journal()?)
    }

    pub(crate) fn model(self) -> Option<Arc<ViewModel>> {
        self.0.try_get()?.model.upgrade()
    }

    /// Cancels the drag, if there is one.
    pub fn cancel(self) {
        if let Some(model) = untrack(|| self.model()) {
            model.send(Input::Drag(drag::Input::Cancel));
        }
    }

    /// Whether a row is held; reactive.
    pub fn is_sorting(self) -> bool {
        self.model().is_some_and(|model| model.drag.get().is_some())
    }

    /// The items that are shown, in their order, list by list; reactive. In a tree, those at the top level. `Id` is the
    /// type that the list's `key` returns.
    pub fn shown<Id: 'static>(self) -> Vec<Id> {
        let Some(model) = self.model() else { return Vec::new() };
        let (shown, items) = (model.shown(), model.items());
        let ids = shown.app_lists.iter().flat_map(|list| shown.items_of(list));
        ids.filter_map(|id| items.typed_id(id)).collect()
    }

    /// The selected items, in the order of their selection; reactive. `Id` is the type that the
    /// list's `key` returns.
    pub fn selection<Id: 'static>(self) -> Vec<Id> {
        let Some(model) = self.model() else { return Vec::new() };
        model.row_state_changed.track();
        // A prop of the list may be asking, and so cannot wait for what the list is about to show.
        if Observer::get().is_none() {
            model.declare_items();
            model.shown();
        }
        let selection =
            untrack(|| model.selection_in_reach(true)).unwrap_or_else(|| model.selection());
        let items = model.items();
        let typed = |id: &ItemId| {
            let typed = items.typed_id(id);
            if typed.is_none() && items.value(id).is_some() {
                console::error(
                    "`Control::selection` must ask for the type that the list's `key` returns",
                );
            }
            typed
        };
        selection.items().iter().filter_map(typed).collect()
    }

    /// Whether a tree shows an item's children; reactive.
    pub fn is_open(self, id: &(impl Identify + ?Sized)) -> bool {
        self.model().is_some_and(|model| {
            model.shown();
            model.is_branch_open(&id.item_id())
        })
    }

    /// Opens or closes a branch of a tree.
    pub fn set_open(self, id: &(impl Identify + ?Sized), open: bool) {
        if let Some(model) = untrack(|| self.model()) {
            // A search may have just begun or ended.
            untrack(|| model.shown());
            model.set_open(&id.item_id(), open);
        }
    }

    /// Opens every branch of a tree. Those that `load_children` then brings start closed.
    pub fn open_all(self) {
        self.set_all_open(true);
    }

    /// Closes every branch of a tree.
    pub fn close_all(self) {
        self.set_all_open(false);
    }

    fn set_all_open(self, open: bool) {
        let Some(model) = untrack(|| self.model()) else { return };
        model.declare_items();
        let shown = untrack(|| model.shown());
        let is_branch = |item: &&ItemId| {
            !shown.items_of(&ListId::under(*item)).is_empty()
                || untrack(|| model.may_have_children(item))
        };
        let branches: Vec<_> =
            shown.outline(&|_| true).into_iter().filter(is_branch).cloned().collect();
        model.set_all_open(&branches, open);
    }

    /// Opens the branches and the folded content around an item, and scrolls its row into view. It does so in a microtask, so the item may be
    /// added just before or just after the call. An item that is hidden or filtered out is ignored. One that is in lazy content, or that a lazy branch has yet to
    /// bring, is revealed once it is there, unless another is revealed first.
    pub fn reveal(self, id: &(impl Identify + ?Sized)) {
        self.reveal_soon(id.item_id(), false);
    }

    /// [`reveal`](Self::reveal)s an item, and focuses its handle, or its row if it has none. A focus that is in the row
    /// already stays where it is.
    pub fn focus(self, id: &(impl Identify + ?Sized)) {
        self.reveal_soon(id.item_id(), true);
    }

    fn reveal_soon(self, item: ItemId, focus: bool) {
        let Some(Connection { owner, revealing, .. }) =
            self.0.try_get_untracked().filter(|_| in_browser())
        else {
            return;
        };
        let mut is_done = false;
        let reveal = move |_| is_done = is_done || self.try_reveal(&item, focus).is_some();
        // The list may be about to mount.
        listen::soon(move || {
            let effect = owner.run(|| RenderEffect::new(reveal));
            let _earlier = lock(&revealing).replace(effect);
        });
    }

    /// `None` if the row may yet come. Reactive.
    fn try_reveal(self, item: &ItemId, focus: bool) -> Option<()> {
        let model = self.model()?;
        model.declare_items();
        model.row_state_changed.track();
        match model.shown().find(item) {
            Some(at) if at.list.parent().is_none() && model.spec(&at.list).is_none() => None,
            Some(_) => {
                untrack(|| model.reveal_soon(item.clone(), focus));
                Some(())
            }
            None => {
                (model.config.loader.is_none() || model.items().value(item).is_some()).then_some(())
            }
        }
    }

    /// Has `load_children` run again for a branch of a tree: now if it is open, and else when it is opened.
    pub fn reload_children(self, id: &(impl Identify + ?Sized)) {
        if let Some(loader) =
            untrack(|| self.model()).as_ref().and_then(|it| it.config.loader.as_ref())
        {
            loader.reload(&id.item_id());
        }
    }

    /// Replaces the selection, and opens the branches around its rows.
    pub fn select<Id: Identify>(self, items: impl IntoIterator<Item = Id>) {
        if let Some(model) = untrack(|| self.model()) {
            let items = items.into_iter().map(|item| item.item_id());
            let selection = SelectedItems::from_iter(items);
            if !selection.items().is_empty() {
                model.declare_items();
                model.open_around(selection.items(), &untrack(|| model.shown()));
            }
            model.select(Arc::new(selection));
        }
    }
}
