//! What decides the order of a component's items.

use std::sync::{Arc, Mutex, Weak};

use super::{Change, model::Model};
use crate::{
    ItemId, ListId, lock,
    order::{Item, Nesting, Order},
};

/// What one component has.
#[derive(Default)]
pub(super) struct Declared {
    pub(super) items: Vec<Item>,
    pub(super) lists: Vec<ListId>,
    pub(super) model: Weak<Model>,
    /// Whether it shows lists under items.
    pub(super) nesting: Nesting,
}

pub(super) trait Arranger: Send + Sync {
    /// Returns whether the items could be taken.
    fn declare(&self, declared: &Arc<Declared>) -> bool;
    /// Shows the order to `visit`, tracked. Returns whether the stored one has been read.
    fn read(&self, visit: &mut dyn FnMut(&Order)) -> bool;
    /// Makes the changes, as one step of the history.
    fn apply(&self, _changes: &[Change<ItemId>]) {}
    /// The component is going.
    fn release(&self, _model: &Model) {}
}

/// For a controlled board or tree: an order made afresh from the items each time, which keeps
/// every item in reach even if the app's own lists and parents do not add up.
pub(super) struct AsDeclared(Mutex<Order>);

impl AsDeclared {
    pub(super) fn boxed() -> Box<dyn Arranger> {
        Box::new(Self(Mutex::new(Order::seeded(0))))
    }
}

impl Arranger for AsDeclared {
    fn declare(&self, declared: &Arc<Declared>) -> bool {
        let mut order = Order::seeded(0);
        order.set_nesting(declared.nesting);
        order.set_lists(&declared.lists);
        let taken = order.declare_in_order(&declared.items).is_ok();
        *lock(&self.0) = order;
        taken
    }

    fn read(&self, visit: &mut dyn FnMut(&Order)) -> bool {
        visit(&lock(&self.0));
        true
    }
}
