//! A simulation of tabs, devices, stores and a network that fails, in virtual time.

mod cases;
mod damaged;
mod found;
mod histories;
mod server;
mod stamps;
mod unsent;
mod world;
