//! What the props say about a component and each of its lists.

use std::sync::Arc;

use leptos::prelude::{TextProp, ViewFn};
use web_sys::Element;

use super::{events::SelectionHandler, rendering::Virtualizer};
use crate::{
    Animation, ItemId, ListId, Orientation,
    dom::{measure::ListMeasurer, preview::PlaceholderFactory},
    drag::Settings,
    list::ListRole,
};

/// The parts behind a trait come with the prop or the component that needs them, so an app's wasm
/// has only those that it uses.
#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) drag: Settings,
    pub(crate) animation: Animation,
    pub(crate) single_tab_stop: bool,
    /// `None` if the rows cannot be table rows, so that a plain box will do.
    pub(crate) placeholder: Option<&'static dyn PlaceholderFactory>,
    /// Makes the copy of a dragged row that stays behind in a palette.
    pub(crate) twin: Option<&'static dyn PlaceholderFactory>,
    /// Measures the lists that `drag.collision_detection` chooses between.
    pub(crate) list_measurer: Option<&'static dyn ListMeasurer>,
    pub(crate) selection_handler: Option<&'static dyn SelectionHandler>,
}

#[derive(Clone, Default)]
pub(crate) struct ListSpec {
    pub(crate) id: ListId,
    pub(crate) role: ListRole,
    /// Whether it is inside a row of a tree. The tree's top-level list then listens for its events.
    pub(crate) is_branch: bool,
    /// Reactive. `None` means vertical.
    pub(crate) orientation: Option<Arc<dyn Fn() -> Orientation + Send + Sync>>,
    pub(crate) class: Option<TextProp>,
    /// Gives the list's element to the app's `NodeRef`.
    pub(crate) on_mount: Option<Arc<OnMount>>,
    pub(crate) label: Option<TextProp>,
    /// Whether it accepts items of a given kind. `None` accepts all.
    pub(crate) accepts: Option<Arc<Accepts>>,
    pub(crate) empty: Option<ViewFn>,
    pub(crate) virtualizer: Option<Arc<dyn Virtualizer>>,
    /// Only a drop zone has this. It is called for each item that is dropped there.
    pub(crate) on_drop: Option<Arc<OnDrop>>,
}

impl ListSpec {
    /// Reactive.
    pub(crate) fn orientation(&self) -> Orientation {
        self.orientation.as_ref().map(|read| read()).unwrap_or_default()
    }
}

pub(crate) type Accepts = dyn Fn(&str) -> bool + Send + Sync;
type OnMount = dyn Fn(&Element) + Send + Sync;
type OnDrop = dyn Fn(&ItemId) + Send + Sync;
