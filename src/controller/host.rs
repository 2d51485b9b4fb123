//! What a controller needs from the component that owns it.

use std::sync::Arc;

use web_sys::HtmlElement;

use super::spec::ListSpec;
use crate::{
    ItemId, ListId, Text,
    dom::events::CapturedEvent,
    dom::rows::Rendered,
    drag::{Away, Device, Notification, Point},
    list::{Branches, Move, Rules, Selection, Shown},
};

pub(crate) trait Host: Rules {
    /// Runs `work` under the reactive owner of the app's callbacks.
    fn run_under_owner(&self, work: &mut dyn FnMut());

    /// The lists as they were last computed. This runs none of the app's code.
    fn last_shown(&self) -> Arc<Shown>;
    /// Computes them for the app's current items, which may run the app's code.
    fn update(&self);

    fn branches(&self) -> &dyn Branches;
    fn is_one_tab_stop(&self) -> bool;
    /// Reactive.
    fn is_selectable(&self) -> bool;
    fn selection(&self) -> Arc<dyn Selection>;
    fn select(&self, selection: Arc<dyn Selection>);
    /// Whether a list is in the page and open.
    fn is_in_sight(&self, list: &ListId) -> bool;
    fn activate(&self, item: &ItemId);

    /// The app's own label for an item.
    fn label(&self, item: &ItemId) -> Option<String>;
    fn translate(&self, text: Text<'_>) -> String;
    /// A number that changes whenever the translations have.
    fn wording_version(&self) -> usize;

    fn render_row(&self, item: &ItemId, list: &ListSpec) -> Option<Rendered>;
    fn render_empty(&self, list: &ListSpec) -> Option<Rendered>;
    fn render_preview(&self, item: &ItemId) -> Option<Rendered>;

    fn may_lift(&self, item: &ItemId) -> bool;
    fn notify(&self, notification: Notification);
    /// Makes the move in the order or the list, and tells the app.
    /// Returns `false` if the app has declined what came from outside.
    fn carry_out(&self, request: &Move, shown: &Shown) -> bool;
    fn depart(&self, held: &ItemId, items: &[ItemId], by: Device) -> Option<Box<dyn Departure>>;
}

/// Offers the held rows to the rest of the page. Only a component with a `kind` has one.
pub(crate) trait Departure {
    /// The pointer is on `top`. Returns `Away::No` unless that is in something that takes their kind.
    fn point_at(&self, top: Option<&HtmlElement>, at: Point) -> Away;
    /// Hands picked-up rows to what was clicked. Returns whether they were taken, or `None` if that is no target.
    fn click(&self, click: &CapturedEvent) -> Option<bool>;
    /// Hands them over, and returns whether they were taken.
    fn release(&self) -> bool;
}
