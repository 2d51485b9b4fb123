//! The components of one order, and how it gets their latest items.

use std::{any::Any, rc::Rc, sync::Weak};

use crate::dom::{console, rows::Row};

/// `items` may read the order, and so change with each declaration. It gets this many to come to rest.
const MOST_PASSES: usize = 20;

/// What an order can ask of a component that shows it.
pub(crate) trait Component: Any + Send + Sync {
    /// Declares its items if they have changed, and returns whether they had.
    fn declare_latest(&self) -> bool;
    /// Reads its items, but leaves the order as it is until they change again.
    fn skip_latest(&self);
    fn note_order_changed(&self);
    fn focused_row(&self) -> Option<Rc<Row>>;
}

/// Has the components declare their items until none has new ones.
pub(crate) fn declare_until_stable(components: &[Weak<dyn Component>]) {
    let alive = || components.iter().filter_map(Weak::upgrade);
    for _ in 0..MOST_PASSES {
        if alive().filter(|component| component.declare_latest()).count() == 0 {
            return;
        }
    }
    console::error(
        "`items` reads the order, and gives other items each time that the order takes them",
    );
    alive().for_each(|component| component.skip_latest());
}
