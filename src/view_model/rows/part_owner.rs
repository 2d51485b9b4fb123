//! The owner of a callback that the app gives to a part, such as a `MenuItem`.
//!
//! A part may be in a row or a menu, and those go away while the app still uses what the callback has
//! made. So there the callback gets an owner that has the part's contexts, but ends with the list.

use std::{iter::successors, sync::OnceLock};

use leptos::prelude::*;

use crate::view_model::{action, app_owner::AppOwner, model::RowContext};

/// The context of a menu's entries.
#[derive(Clone)]
pub(crate) struct InMenu;

pub(crate) struct PartOwner {
    part: AppOwner,
    /// That of the list whose row the part is in.
    list: Option<AppOwner>,
    /// It is made for the first call, since most parts are never used.
    lasting: OnceLock<Option<AppOwner>>,
}

impl PartOwner {
    pub(crate) fn current() -> Self {
        let list = with_context(|row: &RowContext| row.model.app_owner());
        Self { part: AppOwner::current(), list, lasting: OnceLock::new() }
    }

    /// All that the callback changes is one step to undo.
    pub(crate) fn run(&self, callback: impl FnOnce()) {
        let make = || Some(lasting_child(self.part.get()?, &self.list.as_ref()?.get()?));
        action::as_one(|| {
            self.lasting.get_or_init(make).as_ref().unwrap_or(&self.part).run(callback)
        });
    }
}

/// A descendant of `part` that is cleaned up with `list`, and not with `part`.
fn lasting_child(part: Owner, list: &Owner) -> AppOwner {
    // An owner that is cleaned up forgets its children, but they still look for contexts through it.
    let link = part.child();
    let child = link.child();
    link.cleanup();

    // The menu closes at once, and an effect or a task may look for a context later.
    let is_in_menu = |owner: &Owner| owner.with(use_context::<InMenu>).is_some();
    let in_menu: Vec<_> = successors(Some(part), Owner::parent).take_while(is_in_menu).collect();
    let lasting = AppOwner::of(&child);
    list.with(|| {
        on_cleanup(move || {
            child.cleanup();
            drop((link, in_menu));
        });
    });
    lasting
}
