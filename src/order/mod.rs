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

// The engine is one piece. Without the components, the parts that only they call are unused.
#![cfg_attr(not(feature = "components"), allow(dead_code, unused_imports))]

mod api;
mod engine;
mod format;
mod history;
mod ids;
mod import;
mod inputs;
mod items;
mod layout;
mod record;
#[cfg(test)]
mod tests;
mod types;
mod view;

pub use self::{
    api::Order,
    layout::Layout,
    types::{Changed, DocumentError, Item, KeyChange, OrderError, Place, SaveError},
};
pub(crate) use self::{
    api::{Action, RefusedSteps, Return, SHARE_PER_PIXEL, Size},
    engine::{MOVES_PER_ITEM, UserMove},
    format::StoredOrder,
    history::Direction,
    items::{Declared, Nesting},
    record::Source,
    types::{Claim, Hint, hint_from},
};
