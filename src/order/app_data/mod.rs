//! What keeps an order in step with the app's own data: lists that the app owns, renamed items, and moves that
//! wait for the app or its server.

#[cfg(feature = "components")]
mod app_lists;
mod move_log;
mod renames;
mod rules;

#[cfg(feature = "components")]
pub(crate) use self::{
    app_lists::AppOwnsLists,
    move_log::{LoggedMove, MOVES_PER_ITEM, Progress},
    rules::ListRule,
};
pub(crate) use self::{renames::RenamedItems, rules::AppData};
