//! The demo. `?scene=NAME` picks a scene; each uses the public API alone.

mod content;
mod frame;
mod saved;
mod scenes;

use leptos::prelude::*;

fn query(name: &str) -> Option<String> {
    let search = window().location().search().ok()?;
    search
        .trim_start_matches('?')
        .split('&')
        .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
}

fn main() {
    let rows =
        query("rows").and_then(|rows| rows.parse().ok()).map(|rows: usize| rows.min(200_000));
    mount_to_body(move || match query("scene").as_deref() {
        Some("sidebars") => scenes::sidebars::scene().into_any(),
        Some("chips") => scenes::chips::scene().into_any(),
        Some("grid") => scenes::grid::scene().into_any(),
        Some("table") => scenes::table::scene().into_any(),
        Some("rows") => scenes::rows::scene().into_any(),
        Some("board") => scenes::board::scene().into_any(),
        Some("tree") => scenes::tree::scene().into_any(),
        Some("plain") => scenes::plain::scene(rows.unwrap_or(100)).into_any(),
        Some("plain-board") => scenes::plain::board_scene(rows.unwrap_or(4000)).into_any(),
        Some("plain-tree") => scenes::plain::tree_scene(rows.unwrap_or(5000)).into_any(),
        Some("virtual") => scenes::plain::virtual_scene(rows.unwrap_or(10_000)).into_any(),
        _ => scenes::sidebar::scene().into_any(),
    });
}
