//! The demo. `?scene=NAME` picks a scene; each uses the public API alone.

mod catalogue;
mod content;
mod frame;
mod listing;
mod saved;
mod scenes;
mod shortcuts;

use leptos::prelude::*;

use crate::{
    catalogue::FRAMED,
    frame::{Navigation, frame, set_title},
    listing::Listing,
    scenes::{explorer::MoreFiles, plain},
};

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
    let measured = move |name, title, call: &str, scene: fn(usize) -> AnyView, usual_rows| {
        let (file, start) = (include_str!("scenes/plain.rs"), format!("{call}({usual_rows})"));
        set_title(title);
        view! {
            {query("nav").map(|_| view! { <Navigation current=name/> })}
            {scene(rows.unwrap_or(usual_rows))}
            <footer><Listing file start/></footer>
        }
        .into_any()
    };
    mount_to_body(move || match query("scene").as_deref() {
        Some("plain") => measured("plain", "Plain list", "scene", plain::scene, 100),
        Some("plain-board") => measured("", "Plain board", "board_scene", plain::board_scene, 4000),
        Some("board") if rows.is_some() => {
            measured("", "Virtual board", "virtual_board_scene", plain::virtual_board_scene, 20_000)
        }
        Some("plain-tree") => measured("", "Plain tree", "tree_scene", plain::tree_scene, 5000),
        Some("virtual") => {
            measured("virtual", "Virtual list", "virtual_scene", plain::virtual_scene, 10_000)
        }
        name => {
            provide_context(MoreFiles(rows.unwrap_or(0)));
            frame(FRAMED.iter().find(|scene| Some(scene.name) == name).unwrap_or(&FRAMED[0]))
                .into_any()
        }
    });
}
