//! Runs the drag machine: carries out its effects, and answers its questions.

mod answers;
mod driver;
mod session;
mod surroundings;

pub(crate) use self::driver::DragDriver;
