//! Props for what is shown, and in which order.

use std::sync::Arc;

use leptos::{
    attr::{Attribute, any_attribute::IntoAnyAttribute},
    html::ElementType,
    prelude::*,
    tachys::html::node_ref::NodeRefContainer,
};

use super::{
    builder::Builder,
    components::{ForHook, ForSortable, OneElement, OneList, OwnMarkup},
};
use crate::{
    Identify, Orientation,
    dom::preview::TablePlaceholder,
    drag::MeasuredWrapping,
    order::{Grouping, hint_from},
    view_model::{
        config::{item_fn, reader},
        live_order::UseOrder,
        rows::VirtualRows,
    },
};

/// Order and content.
impl<T: Clone + 'static, Id, Kind, Given> Builder<T, Id, Kind, Given> {
    /// Remembers the user's order. Without it the list is controlled: it shows `items` as they
    /// are, and a row springs back unless the app applies the change.
    pub fn order(mut self, order: UseOrder) -> Self
    where
        Id: Identify,
    {
        if Id::may_have_group() {
            self.props.erased.config.grouping = Grouping::ON;
        }
        self.props.erased.set_order(order);
        self
    }

    /// Where an item belongs within its group until the user moves it; lower comes first.
    pub fn hint<Hint: Into<f64>>(self, hint: impl Fn(&T) -> Hint + Send + Sync + 'static) -> Self {
        let hint = item_fn(move |item| hint_from(hint(item).into()));
        self.with(|config| (config.hint, config.grouping) = (Some(hint), Grouping::ON))
    }

    /// Which items to show; reactive. Hidden items keep their places however many there are, so
    /// use this for searching and paging.
    pub fn filter(self, shown: impl Fn(&T) -> bool + Send + Sync + 'static) -> Self {
        self.with(|config| config.filter = Some(item_fn(shown)))
    }

    /// Which rows cannot be moved, and keep their index as others pass; reactive.
    pub fn locked(self, locked: impl Fn(&T) -> bool + Send + Sync + 'static) -> Self {
        self.with(|config| config.locked = Some(item_fn(locked)))
    }

    /// Which rows the user can take; reactive. Unlike a locked row, one that cannot be taken makes
    /// way as others pass.
    pub fn draggable(self, draggable: impl Fn(&T) -> bool + Send + Sync + 'static) -> Self {
        self.with(|config| config.draggable = Some(item_fn(draggable)))
    }

    /// Which items the user may hide; reactive. One that is not hideable always has its row.
    pub fn hideable(self, hideable: impl Fn(&T) -> bool + Send + Sync + 'static) -> Self {
        self.with(|config| config.hideable = Some(item_fn(hideable)))
    }

    /// Turns off every way of moving rows; a `bool`, a signal or a closure.
    pub fn disabled<Marker>(self, disabled: impl IntoReactiveValue<Signal<bool>, Marker>) -> Self {
        let disabled = disabled.into_reactive_value();
        self.with(|config| {
            config.disabled = Some(Arc::new(move || disabled.try_get().unwrap_or(true)))
        })
    }

    /// How the rows are laid out; a value, a signal or a closure. The default is vertical. A change cancels a drag.
    pub fn orientation<Marker>(
        self,
        orientation: impl IntoReactiveValue<Signal<Orientation>, Marker>,
    ) -> Self {
        let read = reader(orientation.into_reactive_value());
        self.with(|config| {
            config.list.orientation = Some(read);
            config.list.wrapping = Some(&MeasuredWrapping);
        })
    }

    /// What to call a row in announcements and in its buttons' names. The default is the text of
    /// its title or heading, or else its first text.
    pub fn item_label<Label: Into<String>>(
        self,
        label: impl Fn(&T) -> Label + Send + Sync + 'static,
    ) -> Self {
        self.with(|config| config.item_label = Some(item_fn(move |item| label(item).into())))
    }
}

impl<T, Id, Kind, Given> Builder<T, Id, Kind, Given> {
    /// The list's name, for assistive technology.
    pub fn label(self, label: impl Into<TextProp>) -> Self
    where
        Kind: OneList,
    {
        self.with(|config| config.list.label = Some(label.into()))
    }

    /// What to show while the list has no rows.
    pub fn empty(self, view: impl Into<ViewFn>) -> Self
    where
        Kind: OneList,
    {
        self.with(|config| config.list.empty = Some(view.into()))
    }
}

impl<T, Id, Kind, Given> Builder<T, Id, Kind, Given> {
    /// Classes for the list's element; a text, a signal or a closure.
    pub fn class(self, class: impl Into<TextProp>) -> Self
    where
        Kind: OneElement,
    {
        self.with(|config| config.list.class = Some(class.into()))
    }

    /// Gets the list's element, which is a `div` unless `tag` says otherwise.
    pub fn node_ref<E>(self, node_ref: NodeRef<E>) -> Self
    where
        Kind: OneElement,
        E: ElementType,
        NodeRef<E>: NodeRefContainer<E> + Sync,
    {
        self.with(|config| config.list.on_mount = Some(Arc::new(move |list| node_ref.load(list))))
    }
}

impl<T, Id, Given> Builder<T, Id, ForSortable, Given> {
    /// Has the list's open [`Resizable`](crate::Resizable) panes share its height, or in a horizontal
    /// list its width. Give the list that size with CSS.
    pub fn fill(mut self, fill: bool) -> Self {
        self.props.erased.fills = fill.into();
        self
    }
}

impl<T: 'static, Id, Kind, Given> Builder<T, Id, Kind, Given> {
    /// The tag of a list's element. The default is a `div` with the role `list`.
    pub fn tag(self, tag: &'static str) -> Self
    where
        Kind: OwnMarkup,
    {
        self.with(|config| {
            config.markup.tag = Some(tag);
            config.options.placeholder = Some(&TablePlaceholder);
        })
    }

    /// The tag of a row's element. The default is `li` in a `ul` or `ol`, `tr` in a
    /// `tbody`, and otherwise a `div` with the role `listitem`.
    pub fn row_tag(self, tag: &'static str) -> Self
    where
        Kind: OwnMarkup,
    {
        self.with(|config| {
            config.markup.row_tag = Some(tag);
            config.options.placeholder = Some(&TablePlaceholder);
        })
    }

    /// Attributes for a row's element: `row_attrs=|item| view! { <{..} class="card"/> }`.
    pub fn row_attrs<A: Attribute + 'static>(
        self,
        attrs: impl Fn(&T) -> A + Send + Sync + 'static,
    ) -> Self
    where
        Kind: OwnMarkup,
    {
        let decorate = move |item: &dyn std::any::Any, row: AnyView| match item.downcast_ref() {
            Some(item) => {
                row.add_any_attr(attrs(item).into_cloneable_owned().into_any_attr()).into_any()
            }
            None => row,
        };
        self.with(|config| config.markup.row_attrs = Some(Box::new(decorate)))
    }
}

macro_rules! virtual_props {
    ($($kind:ty),*) => {$(
        impl<T, Id, Given> Builder<T, Id, $kind, Given> {
            /// Renders only the rows in view.
            pub fn virtual_rows(self, rows: VirtualRows) -> Self {
                self.with(|config| config.list.virtualizer = Some(rows.0))
            }
        }
    )*};
}
virtual_props!(ForSortable, ForHook);
