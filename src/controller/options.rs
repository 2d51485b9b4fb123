//! What the props say about a whole component.

use super::{events::SelectionHandler, rendering::TabOrder};
use crate::{
    Animation,
    dom::preview::{PlaceholderFactory, ShowOverlay},
    drag::Settings,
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
    pub(crate) show_overlay: Option<ShowOverlay>,
    pub(crate) selection_handler: Option<&'static dyn SelectionHandler>,
}
