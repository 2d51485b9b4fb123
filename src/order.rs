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

mod absentees;
#[cfg(feature = "components")]
mod amending;
mod aspects;
mod change;
#[cfg(feature = "components")]
mod copy;
mod declared;
mod document;
mod edit;
mod entry;
mod error;
#[cfg(feature = "components")]
mod exchange;
mod first_read;
mod fit;
mod forget;
mod guides;
mod history;
mod id_list;
mod import;
mod index;
mod item;
mod json;
mod landing;
mod limits;
mod membership;
mod merge;
mod moves;
mod neighbours;
mod one_by_one;
mod place;
mod placement;
mod query;
mod rearrange;
mod remembered;
mod sequence;
mod settle;
mod sorting;
mod state;
mod sync;
mod tree;
mod undo;
mod unknown;
mod writing;

pub use change::{Changed, KeyChange};
pub use error::{DocumentError, OrderError, SaveError};
pub use item::Item;
pub use place::Place;
pub use state::Order;
#[cfg(feature = "components")]
pub(crate) use {
    copy::CopyLink,
    exchange::{Replica, exchange},
    item::{Hint, hint_from},
    sorting::{sort_slots, staying},
    state::Nesting,
    sync::Round,
};
