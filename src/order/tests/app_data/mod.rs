//! An order beside the app's own data, driven as a component drives it.

mod cases;
mod model;
mod tab;
