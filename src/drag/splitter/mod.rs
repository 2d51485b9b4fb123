//! A splitter as data: its gesture, and the arithmetic of panes that share a list.

mod gesture;
pub(crate) mod shares;
#[cfg(test)]
mod tests;

pub(crate) use self::gesture::SplitterGesture;
