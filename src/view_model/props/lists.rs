//! Props of boards and trees.

use std::{fmt::Display, sync::Arc};

use leptos::prelude::*;

use super::{
    builder::Builder,
    components::{ForBoard, ForTree},
    items::Items,
};
use crate::{
    Change, Identify, ListId, VirtualRows,
    controller::TreeVirtualizer,
    dom::console,
    list::{FIRST_ROWS, ListRole, Outline},
    order::OwnedLists,
    view_model::{
        config::item_fn,
        live_order::SavedFolds,
        loader::{LoadFuture, Loader},
        ordering::steps::presort,
        search::TreeSearch,
    },
};

/// What the `name` of a [`List`](crate::List) takes: a string or a [`ListId`].
#[diagnostic::on_unimplemented(
    message = "a list's `name` is a fixed string, not a closure, a signal or a number",
    label = "write `name=\"todo\"` or `name=column.id.to_string()`",
    note = "the name is stored with the items; for a title that changes, use `label`",
    note = "for lists that come and go, render a `<List>` for each in a `<For>`"
)]
pub trait ListName: Into<ListId> {}

#[diagnostic::do_not_recommend]
impl<Name: Into<ListId>> ListName for Name {}

impl<T: 'static, Id: Identify + 'static, Given> Builder<T, Id, ForBoard, Given> {
    /// The names of the lists that the app has; reactive. An item stored in any other list is shown
    /// in the one that `list_of` gives it, or else the first, so it is never out of reach.
    pub fn lists<Name: Into<ListId>, Marker>(self, names: impl Items<Name, Marker>) -> Self {
        let read = move || names.read().unwrap_or_default().into_iter().map(Into::into).collect();
        self.with(|config| config.lists = Some(Arc::new(read)))
    }

    /// The list that an item is in. With `order`, a drop into another list holds for as long as this gives the
    /// same answer. The default is the first of `lists`.
    pub fn list_of<Name: Into<ListId>>(
        self,
        list: impl Fn(&T) -> Name + Send + Sync + 'static,
    ) -> Self {
        self.with(|config| config.list_of = Some(item_fn(move |item| list(item).into())))
    }

    /// The lists that keep their items in the order of `items`. Rows can be dropped in them and
    /// taken out, but not sorted. A [`Change`] into one always puts the item at its end.
    pub fn presorted<Name: Into<ListId>>(self, names: impl IntoIterator<Item = Name>) -> Self {
        let names: Vec<_> = names.into_iter().map(Into::into).collect();
        self.with(|config| {
            config.presorted.clone_from(&names);
            config.presort = Some(Box::new(move |lists, items| {
                lists
                    .iter_mut()
                    .filter(|it| names.contains(&it.0))
                    .for_each(|it| presort(&mut it.1, items));
            }));
        })
    }

    /// A row of a palette was dropped in a list. Add a new item and return its id, and `order`
    /// puts it there; without `order`, insert it where the change says. The drop can be undone if the item
    /// is added through `use_list`, or with [`Control::record`](crate::Control::record).
    pub fn on_copy(self, copy: impl Fn(Change<Id>) -> Option<Id> + Send + Sync + 'static) -> Self {
        self.with(|config| {
            config.on_copy = Some(Box::new(move |items, change, order| {
                let new = copy(change.try_map(|id| items.typed_id(id))?)?.item_id();
                if let Some(order) = order {
                    // It fails only if the app has not added the item that it named.
                    _ = order.edit(|order| order.place_new(&new, &change.place()));
                }
                Some(new)
            }))
        })
    }

    /// The board's layout, with a [`List`](crate::List) for each list somewhere inside it.
    pub fn children(mut self, children: Children) -> Self {
        self.props.erased.layout = Some(children);
        self
    }
}

impl<T: 'static, Id: Identify, Given> Builder<T, Id, ForTree, Given> {
    /// Each branch shows its rows in the order of `items`, as folders above files, and a drop chooses only the parent.
    pub fn presorted(self, is_presorted: bool) -> Self {
        self.with(|config| {
            if is_presorted {
                config.list.role = ListRole::Presorted;
                config.presort = Some(Box::new(|lists, items| {
                    lists.iter_mut().for_each(|it| presort(&mut it.1, items))
                }));
            }
        })
    }

    /// Renders only the rows in view. A height is that of a row's own line, without its children.
    /// [`VirtualRows::custom`] is not for trees.
    pub fn virtual_rows(self, rows: VirtualRows) -> Self {
        let Some(own) = rows.0.as_own() else {
            console::error("a <Tree> takes `VirtualRows::fixed` or `measured`, and not `custom`");
            return self;
        };
        self.with(|config| {
            config.list.virtualizer = Some(Arc::new(TreeVirtualizer(own)));
            config.first_rows = Some(|shown, is_open, list| {
                let first = Outline::new(shown, is_open).window_of_first(FIRST_ROWS);
                first.lists.get(list).map_or(0, |(run, _)| run.end)
            });
        })
    }

    /// An item's parent. With `order`, a drop under another holds for as long as this gives the same
    /// answer. The default is none.
    pub fn parent(self, parent: impl Fn(&T) -> Option<Id> + Send + Sync + 'static) -> Self {
        self.with(|config| {
            config.list_of = Some(item_fn(move |item| {
                parent(item).map_or(ListId::MAIN, |parent| ListId::under(&parent))
            }))
        })
    }

    /// Whether an item's children are shown until the user says otherwise. The default is `true`,
    /// except where they have yet to be loaded.
    pub fn default_open(self, open: impl Fn(&T) -> bool + Send + Sync + 'static) -> Self {
        self.with(|config| config.default_open = Some(item_fn(open)))
    }

    /// Whether an item matches what the user is looking for, or `None` while that is nothing; reactive.
    /// Only the matches and their ancestors are shown then, whatever is folded, and the user's folds
    /// stay as they were. A match has `data-match`.
    pub fn search(mut self, matches: impl Fn(&T) -> Option<bool> + Send + Sync + 'static) -> Self {
        let (search, connect) = TreeSearch::new(item_fn(matches));
        self.props.erased.connections.push(Box::new(|model| {
            let weak = Arc::downgrade(model);
            let read = move || {
                let model = weak.upgrade().filter(|model| !model.is_shut_down())?;
                model.read_latest_items();
                Some(model.items())
            };
            model.app_owner().run(|| connect(Box::new(read)));
        }));
        self.with(|config| config.search = Some(Box::new(search)))
    }

    /// Keeps which branches are open in the `order`, with the rest of it.
    pub fn remember_open(self, remember: bool) -> Self {
        self.with(|config| config.saved_folds = remember.then_some(SavedFolds::ON))
    }

    /// Which items have children for `load_children` to fetch. They start closed.
    pub fn has_children(self, has: impl Fn(&T) -> bool + Send + Sync + 'static) -> Self {
        self.with(|config| config.has_children = Some(item_fn(has)))
    }

    /// Called when such an item is first open. Its future adds the children to `items`. Meanwhile
    /// the branch says that it is loading, and after a failure it shows the error and a way to retry.
    ///
    /// It is also called for a closed branch that the user has moved an item out of, so that the item is there.
    ///
    /// It is called again once all those children have left `items`, and after
    /// [`Control::reload_children`](crate::Control::reload_children).
    pub fn load_children<Load, Error>(
        mut self,
        load: impl Fn(T) -> Load + Send + Sync + 'static,
    ) -> Self
    where
        T: Clone,
        Load: Future<Output = Result<(), Error>> + 'static,
        Error: Display,
    {
        let load = item_fn(move |item: &T| -> LoadFuture {
            let loading = load(item.clone());
            Box::pin(async move { loading.await.map_err(|error| error.to_string()) })
        });
        self.props.erased.connections.push(Box::new(|model| model.watch_loaded_children()));
        self.with(|config| config.loader = Some(Box::new(Loader::new(load))))
    }
}

macro_rules! owned_lists_prop {
    ($($kind:ty),*) => {$(
        impl<T, Id, Given> Builder<T, Id, $kind, Given> {
            /// With `order`: a drop never overrides `list_of` or `parent`, and the order keeps only an item's
            /// place in its list. A row that is dropped in another list goes back until the app has applied the
            /// [`Change`], and then takes the slot that it was dropped at.
            pub fn app_owns_lists(self, owns: bool) -> Self {
                self.with(|config| config.owned_lists = if owns { OwnedLists::ON } else { OwnedLists::default() })
            }
        }
    )*};
}
owned_lists_prop!(ForBoard, ForTree);
