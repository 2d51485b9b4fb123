//! From the app's items to the rows of each list.

mod component;
mod controlled;
mod source;
pub(crate) mod steps;

pub(crate) use self::{
    component::{Component, declare_until_stable},
    controlled::{ControlledList, ControlledLists},
    source::{OrderSource, as_one_list, report_too_deep},
};
