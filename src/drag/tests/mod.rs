mod flow;
mod geometry;
mod page;
mod properties;
mod user;
