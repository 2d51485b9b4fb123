use std::sync::{Arc, Weak};

use leptos::prelude::*;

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
    list::{Branches, SelectedItems},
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
}

impl Default for Connection {
    fn default() -> Self {
        Self {
            model: Weak::new(),
            order: None,
            journal: Arc::default(),
            owner: AppOwner::current(),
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

    /// The selected items, in the order of their selection; reactive. `Id` is the type that the
    /// list's `key` returns.
    pub fn selection<Id: 'static>(self) -> Vec<Id> {
        let Some(model) = self.model() else { return Vec::new() };
        model.row_state_changed.track();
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
        model.selection().items().iter().filter_map(typed).collect()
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
    /// added just before or just after the call. An item that has no row, such as a hidden one, is ignored.
    pub fn reveal(self, id: &(impl Identify + ?Sized)) {
        self.reveal_soon(id.item_id(), false);
    }

    /// [`reveal`](Self::reveal)s an item, and focuses its handle, or its row if it has none. A focus that is in the row
    /// already stays where it is.
    pub fn focus(self, id: &(impl Identify + ?Sized)) {
        self.reveal_soon(id.item_id(), true);
    }

    fn reveal_soon(self, item: ItemId, focus: bool) {
        // The list may be about to mount.
        if in_browser() {
            listen::soon(move || {
                _ = untrack(|| self.model()).map(|model| model.reveal_soon(item, focus))
            });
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

    /// Replaces the selection.
    pub fn select<Id: Identify>(self, items: impl IntoIterator<Item = Id>) {
        if let Some(model) = untrack(|| self.model()) {
            let items = items.into_iter().map(|item| item.item_id());
            model.select(Arc::new(SelectedItems::from_iter(items)));
        }
    }
}
