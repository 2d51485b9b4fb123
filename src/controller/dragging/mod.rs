//! Runs the drag machine: carries out its effects, and answers its questions.

mod answers;
mod driver;
mod session;

pub(crate) use self::driver::DragDriver;
