//! Lists inside rows.

mod loading;
mod root;

pub use self::root::Tree;
