//! The rows as Leptos views.

pub(crate) mod content;
mod context;
mod hydration;
mod owners;
mod view;
mod virtual_rows;

pub use self::virtual_rows::VirtualRows;
pub(crate) use self::{
    hydration::{correct_after_hydration, is_hydrating},
    owners::RowOwners,
    view::{Rows, list_element},
};
