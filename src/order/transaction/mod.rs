//! The one way to change an order.

mod declaring;
mod edit;
