//! A program written for the last release, which must go on compiling. Nothing here runs.
//!
//! cargo-semver-checks sees neither the types of parameters, results and fields nor the props of
//! components, so they are spelled out here. Change what they use only for a break that CHANGELOG.md names.

#![allow(dead_code, reason = "it only has to compile")]
#![allow(clippy::type_complexity, reason = "the types are what is checked")]

#[cfg(feature = "components")]
mod builder;
mod engine;
#[cfg(feature = "components")]
mod hooks;
#[cfg(feature = "components")]
mod parts;
mod stores;
#[cfg(feature = "components")]
mod values;

/// Stands for an argument of exactly this type.
fn any<T>() -> T {
    unreachable!()
}

/// The least that an item must be.
#[derive(Clone)]
struct Task;

/// The least that an id must be.
struct Id;

impl leptos_sortable::Identify for Id {
    fn item_id(&self) -> leptos_sortable::ItemId {
        any()
    }
}
