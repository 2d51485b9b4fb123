//! What the props say about a whole component.

use super::{host::Host, kind::KindInPage, rendering::TabOrder};
use crate::{
    Animation, ItemId,
    dom::{
        events::CapturedEvent,
        preview::{
            FitPlaceholder, PlaceholderFactory, ShowOverlay,
            drag_preview::{MarkCarried, MarkLine},
        },
        rows::Row,
    },
    drag::Settings,
    list::Shown,
};

/// The parts behind a trait come with the prop that needs them, so an app's wasm has only those
/// that it uses.
#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) drag: Settings,
    pub(crate) animation: Animation,
    /// `None` leaves every control in the tab order.
    pub(crate) tab_order: Option<&'static dyn TabOrder>,
    /// `None` if the rows cannot be table rows, so that a plain box will do.
    pub(crate) placeholder: Option<&'static dyn PlaceholderFactory>,
    pub(crate) fit_placeholder: Option<FitPlaceholder>,
    pub(crate) mark_carried: Option<MarkCarried>,
    pub(crate) mark_line: Option<MarkLine>,
    pub(crate) show_overlay: Option<ShowOverlay>,
    /// It returns whether nothing else should see the event.
    pub(crate) select: Option<fn(&mut RowEvent<'_>) -> bool>,
    /// Whether an event opens its row.
    pub(crate) activates: Option<fn(&CapturedEvent, &Row) -> bool>,
}

/// An event in a row, with all that selecting needs and gives.
pub(crate) struct RowEvent<'a> {
    pub(super) host: &'a dyn Host,
    pub(super) kind: &'a dyn KindInPage,
    pub(super) shown: &'a Shown,
    pub(super) row: &'a Row,
    pub(super) event: &'a CapturedEvent,
    /// Whether the last press was a finger's.
    pub(super) is_touch: bool,
    /// Whether the row's list runs against its axis.
    pub(super) is_reversed: &'a dyn Fn() -> bool,
    pub(super) focus: Option<ItemId>,
    pub(super) announcement: Option<String>,
}
