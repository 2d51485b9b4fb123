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
//! # The record and the view
//!
//! ```text
//! record (what the user did) + the app's items + defaults -> view (what is shown)
//! ```
//!
//! Only the record is stored and merged. The view is a function of the three, so it is the same in any tab and after a
//! reload.
//!
//! The app gives each item a list, and perhaps a *group*, such as the plug-in that it comes from, and a *hint*, a number that
//! suggests its place in that group, lowest first. An item is *present* while the app has it, and *absent* otherwise. Its *row*
//! is where the view has it. *Defaults* are a [`Layout`] from the app: for each list, some ids in order.
//!
//! The record may have an *entry* for an item, with these fields of the stored text:
//!
//! | field | says |
//! | --- | --- |
//! | `list` or `parent` | the entry's list; with neither, the main one |
//! | `key` | its place in that list |
//! | `hint` | its hint when the key was written |
//! | `moved` | when the user put it there. A key without it is a *pin* |
//! | `forgotten` | in place of `moved`: when it was last reset |
//! | `home` | the list that the app gave it at the move; `{}` is the main one |
//! | `spare` | its key in a second list: the one that it was moved out of |
//!
//! ## What writes to the record
//!
//! - **A move** first *pins* the list that the item goes into: each row there that has no key gets one where it stands.
//!   Then the moved item alone gets a new key. The list that it leaves is pinned too if that has any key already.
//! - **A reset** takes keys away. So does an undo of the move that pinned a list.
//! - **Viewing** writes nothing, with two exceptions. Without defaults, the root's `groups` ranks the groups as they are
//!   first seen. And once the app gives an item the list that the user chose, `home` becomes that list.
//! - An [`Order`] that you make yourself pins each item as it is added, since its keys may go to a database.
//!
//! ## The view
//!
//! An item's *own list* is the one that the defaults put it in, if the app has that list, and otherwise the one that the app
//! gives it. With defaults, all keys are ignored unless some entry with a key also has `moved` or `forgotten`.
//!
//! **1. Its list.** Under the prop `app_owns_lists`, an item is in the list that the app gives it. Otherwise it is in its
//! entry's list if any of these holds, and in its own if none does:
//!
//! - `home` is the list that the app gives it now;
//! - the entry has `moved` and no `home`;
//! - the entry has a key, and the app or the defaults put this item in the entry's list;
//! - the entry has a key, and the app says nothing of its list: it is an [`Item`] without [`in_list`](Item::in_list).
//!
//! **2. Its key** is the entry's `key` or `spare`, whichever is for that list. Otherwise it has none. Without defaults, a
//! pin does not count once the item's hint has changed from one number to another, unless no other row of its group has a
//! key in the list.
//!
//! **3. Where it is shown.** That is its list, with these exceptions. A row that is shown elsewhere is sorted there by its key.
//!
//! - If its parent is absent and has an entry, it is shown where that entry's list is shown.
//! - If the app lacks the list, or the parent is absent with no entry, it is shown in the top-level list that the app gives it
//!   or its ancestors, or else in the app's first list. So is a row more than 32 levels deep, and the row of a cycle whose
//!   `moved` is earliest.
//!
//! **4. Rows with keys** are sorted by the bytes of their keys, and then by group and id. Absent items are sorted with
//! them, and are not shown.
//!
//! **5. Rows without keys** go into the gaps between those, or at either end. These terms are for one list:
//!
//! - *The app's order* has its present rows: first those that the defaults name, in their order, and then the rest as in `items`.
//! - A row is *plain* if the defaults name it, or if it has neither group nor hint.
//! - Rows without a group form one group, and a missing hint counts as 0. A present row's hint is the one that it has now.
//! - Groups are *seen* in this order: those in `groups` by rank, unless there are defaults; then those with a keyed row; then
//!   the rest. Within the last two, the order is that of `items`.
//!
//! | the first line that fits a row | says where it goes among the sorted rows |
//! | --- | --- |
//! | no present row has a key | last |
//! | it is plain, and after all keyed rows in the app's order | last |
//! | it is plain, and before all of them in the app's order | first |
//! | it is plain, and some keyed plain row is before it in the app's order | right after the nearest of those |
//! | its group has keyed rows: present ones, or failing that absent ones | right after the last of those whose hint is at most its own; else right before the first |
//! | otherwise | after the last keyed row of a group that was seen earlier; else first |
//!
//! In one gap, those that go after a row come before those that go before the next, or last. Then those that the defaults name
//! come first, and the others by group as seen, by hint, and in the app's order.
//!
//! So a list with no keys, defaults, groups or hints is in the order of `items`. And if the record has `a` at key `F`, `b` at
//! `V`, and `c` moved to `7`, the items `w a x b c z` show as `w c a x b z`.

// The engine is one piece. Without the components, the parts that only they call are unused.
#![cfg_attr(not(feature = "components"), allow(dead_code, unused_imports))]

mod api;
mod declared;
mod engine;
mod format;
mod ids;
mod import;
mod inputs;
mod items;
mod journal;
mod layout;
mod record;
#[cfg(test)]
mod tests;
mod types;
mod view;

pub use self::{
    api::Order,
    journal::StepKind,
    layout::Layout,
    types::{Changed, DocumentError, Item, KeyChange, OrderError, Place, SaveError},
};
pub(crate) use self::{
    api::{Aftermath, Return, SHARE_PER_PIXEL, Size, Taken},
    declared::Declared,
    engine::{Nesting, OwnedLists},
    format::StoredOrder,
    journal::{
        Arrangement, Deed, Direction, During, Journal, Part, RowMove, Spot, Step, bottom_up,
        changes_to, spots_in,
    },
    record::Source,
    types::{Claim, Hint, hint_from},
    view::Grouping,
};
