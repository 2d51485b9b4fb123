//! What a controller needs from the component that owns it.

use std::sync::Arc;

use super::spec::ListSpec;
use crate::{
    Change, ItemId, Text,
    dom::rows::Rendered,
    drag::Notification,
    list::{Rules, Selection, Shown},
};

pub(crate) trait Host: Rules {
    /// The lists as they were last computed. This runs none of the app's code.
    fn cached_shown(&self) -> Arc<Shown>;
    /// The lists for the app's current items. This may run the app's code to compute them.
    fn shown_untracked(&self) -> Arc<Shown>;

    fn is_open(&self, item: &ItemId) -> bool;
    /// Whether the item has children that the app loads on request.
    fn may_have_children(&self, item: &ItemId) -> bool;
    fn set_open(&self, item: &ItemId, is_open: bool);
    /// Reactive.
    fn is_selectable(&self) -> bool;
    fn selection(&self) -> Arc<Selection>;
    fn select(&self, selection: Selection);

    /// The app's own label for an item.
    fn label(&self, item: &ItemId) -> Option<String>;
    fn translate(&self, text: Text<'_>) -> String;
    /// A number that changes whenever labels or translations may have changed.
    fn wording_version(&self) -> usize;

    fn render_row(&self, item: &ItemId) -> Option<Rendered>;
    fn render_empty(&self, list: &ListSpec) -> Option<Rendered>;
    fn has_preview(&self) -> bool;
    fn render_preview(&self, item: &ItemId) -> Option<Rendered>;

    fn may_lift(&self, item: &ItemId) -> bool;
    fn notify(&self, notification: Notification);
    /// Makes the changes in the order or the list, and tells the app.
    fn apply(&self, changes: &[Change<ItemId>]);
    /// Has the app add a copy of a palette's item, where the change says.
    fn copy(&self, change: &Change<ItemId>);
}
