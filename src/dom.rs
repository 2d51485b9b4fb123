//! The things that are done to a page, one to a file. Nothing here decides anything.

pub(crate) mod announcer;
mod attributes;
mod bindings;
pub(crate) mod console;
pub(crate) mod contract;
pub(crate) mod element;
pub(crate) mod event;
mod float;
mod held;
pub(crate) mod label;
pub(crate) mod listen;
mod measure;
pub(crate) mod menu;
mod near;
mod overrides;
pub(crate) mod place;
pub(crate) mod preview;
pub(crate) mod rows;
mod shifts;
pub(crate) mod slides;
mod space;
pub(crate) mod spacers;
pub(crate) mod splitter;
pub(crate) mod stand_in;
pub(crate) mod styles;
pub(crate) mod surroundings;
pub(crate) mod survey;
