use std::sync::{Arc, Weak};

use leptos::prelude::*;

use super::{in_browser, live_order::UseOrder, model::ViewModel, move_log::way_back};
use crate::{
    Change, Identify, ItemId, ListId, Text,
    controller::Input,
    dom::{console, events::listen, panel::folding},
    drag,
    list::{Branches, SelectedItems},
    order::Place,
};

/// Lets the app act on a list from outside. It does nothing until it is given to a list as its
/// `control` prop.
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
pub struct Control(RwSignal<Connection>);

#[derive(Clone, Default)]
struct Connection {
    model: Weak<ViewModel>,
    /// A server may refuse a move after its list has gone.
    order: Option<UseOrder>,
}

impl Control {
    /// A control that is not yet connected.
    pub fn new() -> Self {
        Self::default()
    }

    pub(super) fn connect(self, model: &Arc<ViewModel>) {
        self.0.try_set(Connection { model: Arc::downgrade(model), order: model.config.order });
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
            model.is_open_tracked(&id.item_id())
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
        let shown = model.shown_untracked();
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
        if !in_browser() {
            return;
        }
        listen::soon(move || {
            let Some(model) = untrack(|| self.model()) else { return };
            let shown = model.shown_untracked();
            let mut closed = shown.ancestors(&item);
            closed.retain(|ancestor| !model.is_open(ancestor));
            if !closed.is_empty() {
                model.set_all_open(&closed, true);
            }
            let list = shown.find(&item).and_then(|at| model.controller()?.registry.list(&at.list));
            list.inspect(|list| _ = folding::open_around(&list.dom.element));
            // By then, effects have opened what was folded.
            listen::soon(move || {
                model.shown_untracked();
                model.send(Input::Refresh { animate: false });
                model.send(Input::Reveal { item, focus });
            });
        });
    }

    /// Has `load_children` run again for a branch of a tree: now if it is open, and else when it is opened.
    pub fn reload_children(self, id: &(impl Identify + ?Sized)) {
        if let Some(loader) =
            untrack(|| self.model()).as_ref().and_then(|it| it.config.loader.as_ref())
        {
            loader.reload(&id.item_id());
        }
    }

    /// Takes back a move that `on_change` has reported, as when a server has refused it, and tells screen readers.
    /// Other items' moves stay, and no step is left to undo or redo. If the item has been moved again, it does
    /// nothing.
    ///
    /// If it has reverted the move in a list that is mounted, it returns the change that leads back. `on_change` is not
    /// called, so apply that one wherever you applied the first: to a controlled list's items, or to the item's list
    /// under `app_owns_lists`.
    pub fn revert<Id: Identify + 'static>(self, change: &Change<Id>) -> Option<Change<Id>> {
        let Connection { model, order } = self.0.try_get_untracked()?;
        let model = model.upgrade().filter(|model| !model.is_shut_down());
        let log = model.as_ref().and_then(|model| model.config.move_log.as_ref());
        let mut change = change.try_map(|id| Some(id.item_id()))?;
        let shown = model.as_ref().map(|model| model.shown_untracked()).unwrap_or_default();
        let origin = log.and_then(|log| log.origin(&change, &shown));
        let number = change.number.0.or(origin.as_ref().map(|origin| origin.number))?;
        if let Some(order) = order {
            let by_index = || Place::index(change.from_index);
            let fallback = origin
                .as_ref()
                .map_or_else(by_index, |it| Place::between(None, it.before.as_ref()));
            change.item =
                order.update(|order| order.revert(number, &fallback.in_list(&change.from_list)))?;
        } else if origin.as_ref()?.is_moved_again {
            return None;
        }
        log?.revert(number, &shown);

        let (model, back) = (model.as_ref()?, way_back(&change, origin.as_ref(), &shown));
        if let Some(editor) = &model.config.editor {
            editor.apply(&back);
        }
        if let Some(controller) = model.controller() {
            model.announce(Text::Reverted(&untrack(|| controller.registry.label(&change.item))));
        }
        let items = model.items();
        back.try_map(|id| items.typed_id(id))
    }

    /// Replaces the selection.
    pub fn select<Id: Identify>(self, items: impl IntoIterator<Item = Id>) {
        if let Some(model) = untrack(|| self.model()) {
            let items = items.into_iter().map(|item| item.item_id());
            model.select(Arc::new(SelectedItems::from_iter(items)));
        }
    }
}
