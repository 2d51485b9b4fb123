//! What the props say about a component and each of its lists.

use std::sync::Arc;

use leptos::prelude::{TextProp, ViewFn};

use super::{selector::Selector, windowing::Windowing};
use crate::{
    Animation, ItemId, ListId, Orientation,
    dom::{stand_in::StandIn, survey::Survey},
    drag::Settings,
    list::Role,
};

/// The parts behind a trait come with the prop or the component that needs them, so an app's wasm
/// has only those that it uses.
#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) drag: Settings,
    pub(crate) animation: Animation,
    pub(crate) single_tab_stop: bool,
    /// `None` where rows cannot be a table's.
    pub(crate) placeholder: Option<&'static dyn StandIn>,
    /// What stays behind in a palette.
    pub(crate) twin: Option<&'static dyn StandIn>,
    /// Goes with `drag.crossing`.
    pub(crate) survey: Option<&'static dyn Survey>,
    pub(crate) selector: Option<&'static dyn Selector>,
}

#[derive(Clone, Default)]
pub(crate) struct ListSpec {
    pub(crate) id: ListId,
    pub(crate) role: Role,
    /// Whether it is inside a row of a tree, whose top level hears its events.
    pub(crate) is_branch: bool,
    pub(crate) orientation: Orientation,
    pub(crate) label: Option<TextProp>,
    /// The kinds that it takes; `None` for all.
    pub(crate) accepts: Option<&'static [&'static str]>,
    pub(crate) empty: Option<ViewFn>,
    pub(crate) windowing: Option<Arc<dyn Windowing>>,
    /// For a drop zone.
    pub(crate) on_drop: Option<Arc<OnDrop>>,
}

type OnDrop = dyn Fn(&ItemId) + Send + Sync;
