//! The rows as Leptos views.

pub(crate) mod content;
mod context;
mod html;
mod now;
mod owners;
mod part_owner;
mod signals;
mod view;
mod virtual_rows;
mod watching;

pub(crate) use self::{
    now::{Asker, Now},
    owners::RowOwners,
    part_owner::{InMenu, PartOwner},
    signals::item_signal,
    view::{Rows, list_element},
    watching::Reader,
};
pub use self::{signals::Row, virtual_rows::VirtualRows};
