//! The browser: input, measuring, scrolling, animation, placing rows and announcing.
//!
//! A [`Stage`] holds the lists and rows of one component, and asks its [`Host`] about the items.

mod announcer;
mod crossing;
mod element;
mod flip;
mod focus;
mod host;
mod input;
mod label;
pub(crate) mod menu;
mod near;
pub(crate) mod page;
mod place;
mod rows;
pub(crate) mod selecting;
mod session;
mod settings;
mod stage;
mod styles;
mod surroundings;
pub(crate) mod windowing;

pub(crate) use crossing::Crossing;
pub(crate) use element::{HANDLE, Mark, item_id, set_all};
pub use host::{Device, Outcome};
pub(crate) use host::{
    Extras, Facts, Host, Label, Landing, ListRole, ListSpec, Notice, Progress, Rendered, Served,
    Verdict,
};
pub(crate) use session::{drop_line, lift_any, preview, twin};
pub(crate) use settings::Settings;
pub use settings::{Animation, SlotQuery};
pub(crate) use stage::{ListNode, Stage};
