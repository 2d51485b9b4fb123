pub(crate) mod model;
mod moves;
mod outline;
mod rules;
mod search;
mod selection;
mod window;
