//! The props of [`Sortable`](crate::Sortable), [`Board`](crate::Board), [`Tree`](crate::Tree) and
//! [`use_sortable`](crate::use_sortable). Each method of [`Builder`] is one prop.
//!
//! The builder is written out, not derived, so that closures need no type annotations and a prop
//! that is not used adds nothing to the wasm. Apps have no need to name these types.

mod builder;
mod content;
mod dragging;
mod events;
mod items;
mod lists;

pub(crate) use builder::ErasedProps;
pub use builder::{
    Builder, Complete, ForBoard, ForHook, ForSortable, ForTree, Missing, Present, Props,
};
pub use items::Items;
