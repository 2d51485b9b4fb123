//! Runs a splitter: its pointer, its keys and its clicks.

mod draft;
mod driver;
mod resize;

pub(crate) use self::{
    driver::Splitter,
    resize::{Fill, Resize, SplitterHost, StoredSizes},
};
