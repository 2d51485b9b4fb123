//! Undo and redo, as far as they concern the app: its closures, its `on_change`, and what is announced.
//!
//! `order::Journal` has the steps. With an `order` they are in that, and otherwise in the `Control`.

mod control;
mod controlled;
mod ordered;
mod replay;
#[cfg(test)]
mod tests;
