//! Reads and changes the DOM. The decisions are made elsewhere, in `drag`, `list` and `controller`.

pub(crate) mod a11y;
mod attributes;
mod bindings;
pub(crate) mod console;
pub(crate) mod element;
pub(crate) mod events;
pub(crate) mod focus;
pub(crate) mod measure;
pub(crate) mod menu;
pub(crate) mod panel;
pub(crate) mod preview;
pub(crate) mod rows;
pub(crate) mod style;
pub(crate) mod temporary;
pub(crate) mod viewport;
