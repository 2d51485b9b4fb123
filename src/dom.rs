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
mod js;
mod label;
pub(crate) mod menu;
mod place;
mod rows;
pub(crate) mod selecting;
mod session;
mod settings;
mod stage;
mod styles;
mod surroundings;
pub(crate) mod timer;
pub(crate) mod windowing;

pub(crate) use crossing::Crossing;
pub(crate) use element::{HANDLE, item_id};
pub use host::{Device, Outcome};
pub(crate) use host::{
    Facts, Host, Landing, ListRole, ListSpec, Notice, Progress, Rendered, Served, Verdict,
};
pub(crate) use js::{console_error, console_warn, random_seed};
pub(crate) use session::drop_line;
pub(crate) use settings::Settings;
pub use settings::{Animation, SlotQuery};
pub(crate) use stage::{ListNode, Stage};
