//! Lists that browser tests put together from options, and then change from outside.
//!
//! A test calls `mount(element, options)`, then `command(name, argument)`; the lists report through
//! the page's own `report(name, value)`.

mod options;
mod pages;
mod row;
mod state;

use std::{any::Any, cell::RefCell};

use leptos::{prelude::*, web_sys::HtmlElement};
use wasm_bindgen::prelude::*;

use crate::state::Lab;

/// Counts live bytes: the size of the wasm memory moves only in steps of 64 KiB.
#[global_allocator]
static ALLOCATOR: cap::Cap<std::alloc::System> = cap::Cap::new(std::alloc::System, usize::MAX);

thread_local! {
    static MOUNTED: RefCell<Vec<(Lab, Box<dyn Any>)>> = const { RefCell::new(Vec::new()) };
}

#[wasm_bindgen]
pub fn mount(parent: HtmlElement, options: &str) -> Result<(), JsError> {
    let options = serde_json::from_str(options)?;
    let lab = std::rc::Rc::new(std::cell::Cell::new(None));
    let made = lab.clone();
    let handle = leptos::mount::mount_to(parent, move || {
        let lab = Lab::new(options);
        made.set(Some(lab));
        move || lab.mounted.get().then(|| untrack(|| pages::page(lab)))
    });
    MOUNTED.with_borrow_mut(|mounted| {
        mounted.extend(lab.get().map(|lab| (lab, Box::new(handle) as _)))
    });
    Ok(())
}

/// Sends a command to the list mounted last, and returns its answer as JSON.
#[wasm_bindgen]
pub fn command(name: &str, argument: &str) -> Result<String, JsError> {
    if name == "allocated" {
        return Ok(ALLOCATOR.allocated().to_string());
    } else if name == "dispose" {
        drop(MOUNTED.take());
        return Ok("null".into());
    }
    let lab = MOUNTED.with_borrow(|mounted| mounted.last().map(|(lab, _)| *lab));
    Ok(untrack(|| {
        lab.ok_or(JsError::new("nothing is mounted"))?
            .command(name, serde_json::from_str(argument)?)
    })?
    .to_string())
}

fn main() {
    console_error_panic_hook::set_once();
}
