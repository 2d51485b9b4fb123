pub(crate) mod model;
mod moves;
mod rules;
mod search;
mod window;
