//! Who is where: the order of items in one list, several, or a tree.
//!
//! ```
//! use leptos_sortable::{order::{Order, Place}, store::MemoryStore, ListId};
//!
//! let store = MemoryStore::default();
//! let mut order = Order::seeded(7);
//! order.reload(&store)?;
//! order.set_items(["inbox", "drafts", "sent"])?;
//!
//! let changed = order.move_to("sent", Place::before("inbox"))?;
//! assert_eq!(changed.len(), 1);
//! order.save(&store)?;
//!
//! let ids: Vec<_> = order.items(ListId::MAIN).map(|item| item.id()).collect();
//! assert_eq!(ids, ["sent", "inbox", "drafts"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! An item is *present* while the app has it and *absent* otherwise. Absent items keep their keys,
//! but ranks, queries and moves see only present ones.

mod api;
mod app_data;
mod crdt;
#[cfg(feature = "components")]
mod declared;
mod defaults;
mod eviction;
mod format;
mod history;
mod import;
mod index;
mod layout;
mod membership;
mod placement;
#[cfg(test)]
mod tests;
mod transaction;
mod types;

pub use self::{
    api::Order,
    layout::Layout,
    types::{Changed, DocumentError, Item, KeyChange, OrderError, Place, SaveError},
};
#[cfg(feature = "components")]
pub(crate) use self::{
    api::{Action, Return, SHARE_PER_PIXEL, Size, UserMove},
    app_data::{AppOwnsLists, ListRule, MOVES_PER_ITEM},
    declared::{Declared, FindComponentLists, component_lists},
    format::StoredOrder,
    history::Direction,
    index::Nesting,
    types::{Hint, hint_from},
};
