//! The props of [`Sortable`](crate::Sortable), [`Board`](crate::Board), [`Tree`](crate::Tree) and
//! [`use_sortable`](crate::use_sortable). Each method of [`Builder`] is one prop.
//!
//! The builder is written out, not derived, so that closures need no type annotations and a prop
//! that is not used adds nothing to the wasm. Apps have no need to name these types.

mod arrivals;
mod builder;
mod components;
mod content;
mod dragging;
mod events;
mod items;
mod kinds;
mod lists;

pub(crate) use builder::ErasedProps;
pub use builder::{Builder, Complete, Missing, Present, Props};
pub use components::{
    FlatLists, ForBoard, ForHook, ForSortable, ForTree, OneElement, OneList, OwnMarkup, RowProp,
};
pub use items::Items;
pub use kinds::{FromSignal, Kinds};
pub use lists::ListName;
