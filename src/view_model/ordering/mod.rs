//! From the app's items to the rows of each list.

mod component;
mod source;
pub(crate) mod steps;

pub(crate) use self::{
    component::{Component, declare_until_stable},
    source::{ControlledList, ControlledLists, OrderSource, as_one_list, check_depth},
};
