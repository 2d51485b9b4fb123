//! A simulation of tabs, devices, stores and a network that fails, in virtual time.

mod cases;
mod histories;
mod server;
mod stamps;
mod world;
