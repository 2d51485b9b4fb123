//! Lists that browser tests put together from options, and then change from outside.
//!
//! A test calls `mount(element, options)`, then `command(name, argument)`; the lists report through
//! the page's own `report(name, value)`.

mod alone;
mod app_data;
mod arrivals;
mod optional_stores;
mod options;
mod pages;
mod row;
mod sidebar;
mod state;

use std::{
    any::Any,
    cell::{Cell, RefCell},
};

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::state::Lab;

/// Counts live bytes: the size of the wasm memory moves only in steps of 64 KiB.
#[global_allocator]
static ALLOCATOR: cap::Cap<std::alloc::System> = cap::Cap::new(std::alloc::System, usize::MAX);

thread_local! {
    static MOUNTED: RefCell<Vec<Box<dyn Any>>> = const { RefCell::new(Vec::new()) };
    static LAST: Cell<Option<Lab>> = const { Cell::new(None) };
}

fn app(lab: Lab) -> impl IntoView {
    move || lab.mounted.get().then(|| untrack(|| pages::page(lab)))
}

/// Hydrates `parent` if it has the server's HTML in it.
#[cfg(feature = "hydrate")]
#[wasm_bindgen]
pub fn mount(parent: leptos::web_sys::HtmlElement, options: &str) -> Result<(), JsError> {
    let options = serde_json::from_str(options)?;
    let app = move || {
        let lab = Lab::new(options);
        LAST.set(Some(lab));
        app(lab)
    };
    let handle: Box<dyn Any> = match parent.has_child_nodes() {
        true => Box::new(leptos::mount::hydrate_from(parent, app)),
        false => Box::new(leptos::mount::mount_to(parent, app)),
    };
    MOUNTED.with_borrow_mut(|mounted| mounted.push(handle));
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
    let lab = LAST.get();
    Ok(untrack(|| {
        lab.ok_or(JsError::new("nothing is mounted"))?
            .command(name, serde_json::from_str(argument)?)
    })?
    .to_string())
}

/// Built natively, prints the server's HTML for the options in its argument.
fn main() {
    console_error_panic_hook::set_once();
    if let Some(options) = std::env::args().nth(1) {
        let options = serde_json::from_str(&options).expect("valid options");
        print!("{}", Owner::new().with(|| app(Lab::new(options)).to_html()));
    }
}
