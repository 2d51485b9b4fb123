//! What the props say about one list.

use std::{any::Any, sync::Arc};

use leptos::{
    error::ErrorHook,
    prelude::{TextProp, ViewFn},
};
use web_sys::Element;

use super::{rendering::Virtualizer, splitter::Fill};
use crate::{
    ListId, Orientation, dom::preview::PlaceholderFactory, drag::Wrapping, list::ListRole,
};

#[derive(Clone, Default)]
pub(crate) struct ListSpec {
    pub(crate) id: ListId,
    pub(crate) role: ListRole,
    /// Whether it is inside a row of a tree. The tree's top-level list then listens for its events.
    pub(crate) is_branch: bool,
    /// Reactive. `None` means vertical.
    pub(crate) orientation: Option<Arc<dyn Fn() -> Orientation + Send + Sync>>,
    /// It comes with `orientation`.
    pub(crate) wrapping: Option<&'static dyn Wrapping>,
    pub(crate) class: Option<TextProp>,
    /// Gives the list's element to the app's `NodeRef`.
    pub(crate) on_mount: Option<Arc<OnMount>>,
    pub(crate) label: Option<TextProp>,
    /// Whether it accepts items of a given kind. `None` accepts all.
    pub(crate) accepts: Option<Arc<Accepts>>,
    pub(crate) empty: Option<ViewFn>,
    pub(crate) virtualizer: Option<Arc<dyn Virtualizer>>,
    pub(crate) fill: Option<Arc<dyn Fill>>,
    /// Only a palette has this. It makes the copy of a dragged row that stays behind.
    pub(crate) twin: Option<&'static dyn PlaceholderFactory>,
    /// Only a drop zone has this.
    pub(crate) zone: Option<Arc<dyn Zone>>,
    /// That of the `<ErrorBoundary>` in which the list is rendered.
    pub(crate) error_hook: Option<Arc<dyn ErrorHook>>,
}

impl ListSpec {
    /// Reactive.
    pub(crate) fn orientation(&self) -> Orientation {
        self.orientation.as_ref().map(|read| read()).unwrap_or_default()
    }
}

pub(crate) type Accepts = dyn Fn(&str) -> bool + Send + Sync;
type OnMount = dyn Fn(&Element) + Send + Sync;

/// The `on_drop` of a drop zone. An id is in the app's own type.
pub(crate) trait Zone: Send + Sync {
    fn takes(&self, id: &dyn Any) -> bool;
    fn on_drop(&self, id: Box<dyn Any>);
}
