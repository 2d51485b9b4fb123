use std::sync::{Arc, Weak};

use leptos::prelude::*;

use super::model::ViewModel;
use crate::{
    Identify, ItemId,
    controller::Input,
    dom::console,
    drag,
    list::{Branches, SelectedItems},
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
pub struct Control(RwSignal<Weak<ViewModel>>);

impl Control {
    /// A control that is not yet connected.
    pub fn new() -> Self {
        Self::default()
    }

    pub(super) fn connect(self, model: &Arc<ViewModel>) {
        self.0.try_set(Arc::downgrade(model));
    }

    pub(crate) fn model(self) -> Option<Arc<ViewModel>> {
        self.0.try_get()?.upgrade()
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
            model.set_open(&id.item_id(), open);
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
