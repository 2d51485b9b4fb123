//! The props, with the item and id types erased.

mod between;
mod erased;
mod fields;
mod fixed_attributes;
mod markup;
mod values;

pub(crate) use self::{
    between::{Departures, Guests, TargetEntry},
    erased::{ItemFn, ItemsSnapshot, Values, item_fn},
    fields::Config,
    fixed_attributes::FixedAttributes,
    values::reader,
};
