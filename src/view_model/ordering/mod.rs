//! From the app's items to the rows of each list.

mod source;
pub(crate) mod steps;

pub(crate) use self::source::{
    Arrangement, Component, ControlledList, ControlledLists, Declared, OrderSource,
};
