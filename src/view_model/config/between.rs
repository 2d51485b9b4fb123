//! What `kind` and `on_receive` bring, as the rest of the model sees it.

use std::sync::Arc;

use crate::{
    Device, DropQuery, ItemId, ListId,
    controller::Departure,
    list::{Acceptance, Move, Shown},
};

/// Takes rows to the targets outside their component.
pub(crate) trait Departures: Send + Sync {
    fn start(&self, held: &ItemId, items: &[ItemId], by: Device) -> Option<Box<dyn Departure>>;
    fn menu_entries(&self, item: &ItemId) -> Option<Vec<TargetEntry>>;
}

pub(crate) struct TargetEntry {
    pub(crate) label: String,
    pub(crate) is_enabled: bool,
    pub(crate) run: Arc<dyn Fn() + Send + Sync>,
}

/// Answers for the items that stand for something from outside the component. Each gives `None` if there are none.
pub(crate) trait Guests: Send + Sync {
    fn add_to(&self, shown: &mut Shown);
    fn label(&self) -> Option<String>;
    fn acceptance(&self, shown: &Shown, list: &ListId) -> Option<Acceptance>;
    fn allows(&self, query: DropQuery<'_, ItemId>) -> Option<bool>;
    /// Also `None` if the app has not taken them.
    fn receive(&self, request: &Move, shown: &Shown) -> Option<()>;
}
