//! The builder, and the props that every component needs.

use std::{marker::PhantomData, sync::Arc};

use leptos::prelude::*;

use super::{
    components::{ForHook, ForSortable, ForTree, RowProp},
    items::Items,
};
use crate::{
    Identify,
    dom::preview::TablePlaceholder,
    list::FlatKind,
    view_model::{
        actions::UseList,
        config::{Config, Values, item_fn},
        fill::Fills,
        live_order::UseOrder,
        model::{ListKind, MakeOrderSource, ViewModel},
        rows::{Rows, content},
    },
};

/// The props without their types.
#[derive(Default)]
pub(crate) struct ErasedProps {
    pub(crate) config: Box<Config>,
    pub(super) order_source: Option<Box<MakeOrderSource>>,
    /// A board's children.
    pub(crate) layout: Option<Children>,
    /// The `fill` of a `Sortable`.
    pub(crate) fills: Fills,
    /// Setup that props put off until the model exists, such as connecting a `Control`, or registering for `on_receive`.
    pub(super) connections: Vec<Box<Connect>>,
}

type Connect = dyn FnOnce(&Arc<ViewModel>) + Send;

impl ErasedProps {
    /// This is outside the generic `Builder` to save wasm: there, making these trait objects would have the app's crate
    /// compile the model's `Drop` a second time.
    pub(super) fn set_order(&mut self, order: UseOrder) {
        self.order_source = Some(Box::new(move |model| order.order_source(model)));
        self.config.recorder = Some(Arc::new(order));
        self.config.order = Some(order);
    }

    pub(crate) fn into_model(self, kind: &'static dyn ListKind) -> Arc<ViewModel> {
        let model = ViewModel::new(self.config, kind, self.order_source);
        for connect in self.connections {
            connect(&model);
        }
        model
    }
}

/// The props of a component of the kind `Kind`, whose items are `T` and whose ids are `Id`.
pub struct Props<T, Id, Kind> {
    pub(crate) erased: ErasedProps,
    types: PhantomData<fn(T, Id, Kind)>,
}

/// Collects [`Props`]. `Given` records which of the required ones have been set.
#[must_use]
pub struct Builder<T, Id, Kind, Given = (Missing, Missing, Missing)> {
    pub(crate) props: Props<T, Id, Kind>,
    given: PhantomData<Given>,
}

/// A required prop that has not been set.
pub enum Missing {}
/// A required prop that has been set.
pub enum Present {}

/// Holds once `items`, `key` and the row's view have all been given.
#[diagnostic::on_unimplemented(
    message = "a sortable needs `items`, `key` and a view for each row",
    label = "one of them is missing here",
    note = "write `<Sortable items=panels key=|panel| panel.id let:panel> ... </Sortable>`",
    note = "a `<Board>` takes its row view as `row=|item| view! {{ ... }}`"
)]
pub trait Complete {}

impl Complete for (Present, Present, Present) {}

impl<T, Id, Kind> leptos::component::Props for Props<T, Id, Kind> {
    type Builder = Builder<T, Id, Kind>;

    fn builder() -> Self::Builder {
        Builder {
            props: Props { erased: ErasedProps::default(), types: PhantomData },
            given: PhantomData,
        }
    }
}

impl<T, Id, Kind, Given> Builder<T, Id, Kind, Given> {
    /// Called by `view!`.
    #[doc(hidden)]
    pub fn build(self) -> Props<T, Id, Kind>
    where
        Given: Complete,
    {
        self.props
    }

    pub(super) fn with<Now>(mut self, set: impl FnOnce(&mut Config)) -> Builder<T, Id, Kind, Now> {
        set(&mut self.props.erased.config);
        Builder { props: self.props, given: PhantomData }
    }
}

/// Required props.
impl<T, Id, Kind, I, K, V> Builder<T, Id, Kind, (I, K, V)>
where
    T: Clone + Send + Sync + 'static,
    Id: 'static,
{
    /// The items, in the app's own order: a `Vec`, an array, a signal or a closure. Give this
    /// before the props that are closures, so that their argument's type is known.
    pub fn items<Marker>(
        self,
        items: impl Items<T, Marker>,
    ) -> Builder<T, Id, Kind, (Present, K, V)> {
        let read = move || Some(Box::new(items.read()?) as Box<dyn Values>);
        self.with(|config| config.items = Some(Arc::new(read)))
    }

    /// An item's id, which must be unique and the same in every run of the app.
    pub fn key(
        self,
        key: impl Fn(&T) -> Id + Send + Sync + 'static,
    ) -> Builder<T, Id, Kind, (I, Present, V)>
    where
        Id: Identify,
    {
        let key = Arc::new(key);
        let typed = key.clone();
        self.with(|config| {
            config.key = Some(item_fn(move |item| key(item).item_id()));
            config.typed_key =
                Some(item_fn(move |item| Box::new(typed(item)) as Box<dyn std::any::Any>));
        })
    }

    /// A list from [`use_list`](crate::use_list), in place of `items` and `key`. It takes the
    /// moves, and makes the adding, copying and removing actions work. In a board or tree without
    /// `order`, the app must still record an item's new list in `on_change`.
    pub fn list(self, list: UseList<T, Id>) -> Builder<T, Id, Kind, (Present, Present, V)>
    where
        Id: Identify,
    {
        let mut items = self.items(list.signal());
        // A list that has been disposed has no items to ask the key of.
        let Some(key) = list.key() else { return items.with(|_| ()) };
        items.props.erased.connections.push(Box::new(move |model| list.connect(model)));
        items.key(move |item| key(item)).with(|config| {
            config.listen_to_changes();
            config.editor = Some(Box::new(list));
        })
    }

    /// In a board, a row's content. A row keeps its state when it moves to another list.
    pub fn row<W: IntoView + 'static>(
        self,
        view: impl Fn(T) -> W + Send + Sync + 'static,
    ) -> Builder<T, Id, Kind, (I, K, Present)>
    where
        Kind: RowProp,
    {
        self.view(view)
    }

    fn view<W: IntoView + 'static>(
        self,
        view: impl Fn(T) -> W + Send + Sync + 'static,
    ) -> Builder<T, Id, Kind, (I, K, Present)> {
        self.with(|config| {
            config.view = Some(item_fn(move |item: &T| view(item.clone()).into_any()))
        })
    }
}

macro_rules! row_view {
    ($(#[$doc:meta])* $kind:ty) => {
        impl<T: Clone + Send + Sync + 'static, Id: 'static, I, K, V> Builder<T, Id, $kind, (I, K, V)> {
            $(#[$doc])*
            pub fn children<W: IntoView + 'static>(self, view: impl Fn(T) -> W + Send + Sync + 'static) -> Builder<T, Id, $kind, (I, K, Present)> {
                self.view(view)
            }
        }
    };
}

row_view! {
    /// A row's content, with its item bound by `let:`. It is built once, and kept while shown;
    /// [`use_item`](crate::use_item) follows later changes to the item.
    ForSortable
}

row_view! {
    /// A row's own line, with its item bound by `let:`. Its children are rendered under it.
    ForTree
}

impl<T: Clone + Send + Sync + 'static, Id: 'static>
    Builder<T, Id, ForHook, (Present, Present, Missing)>
{
    /// The rows, to put inside the list's element. `view` must give exactly one element, which
    /// stays the same for the row's life.
    pub fn rows<V: IntoView + 'static, F: Fn(T) -> V + Send + Sync + 'static>(
        self,
        view: F,
    ) -> impl IntoView + use<T, Id, V, F> {
        let mut props = self.view(view).props.erased;
        props.config.markup.app_renders_rows = true;
        props.config.options.placeholder = Some(&TablePlaceholder);
        props.config.markup.check_row = Some(content::check_row);
        let spec = props.config.take_list();
        Rows::new(props.into_model(&FlatKind), spec).without_element()
    }
}
