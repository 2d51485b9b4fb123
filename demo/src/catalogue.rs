//! The scenes that have a frame around them.

use leptos::prelude::*;

use crate::{
    frame::{Demo, Scene},
    scenes,
};

/// The code that runs and the text that is shown come from one name, and so from one file.
macro_rules! scene {
    ($name:ident, $lists:expr, $title:literal, $hint:literal) => {
        Scene {
            name: stringify!($name),
            title: $title,
            hint: $hint,
            lists: $lists,
            view: |demo: Demo| {
                scenes::$name::scene(demo.order, demo.control, move |change| demo.log(change))
                    .into_any()
            },
            file: include_str!(concat!("scenes/", stringify!($name), ".rs")),
        }
    };
}

pub const FRAMED: [Scene; 10] = [
    scene!(
        sidebar,
        &["left", "right"],
        "Sidebar panels",
        "Drag a panel by its handle, or press Space on it. Fold it, resize it, or hide it from its menu. Then reload the page."
    ),
    scene!(
        sidebars,
        &["left", "right"],
        "Two sidebars",
        "Move a panel to the other side. It stays folded, hidden or resized there, also after a reload."
    ),
    scene!(
        editor,
        &["left", "right"],
        "Editor",
        "The open panes share the window's height. Drag the line between two, drag a title, or right-click a header."
    ),
    scene!(
        chips,
        &[""],
        "Chips",
        "A horizontal list. The arrow keys and the menu's wording follow the layout."
    ),
    scene!(
        grid,
        &[""],
        "Grid",
        "Tiles that wrap. With the keyboard, up and down move by a whole line."
    ),
    scene!(
        table,
        &[""],
        "Table",
        "Real table rows in the app's own markup, through the headless hook. Columns hold their widths."
    ),
    scene!(
        rows,
        &[""],
        "Page builder",
        "Add, duplicate, copy, paste and remove from the menu. Ctrl- or Shift-click to move several at once."
    ),
    scene!(
        board,
        &["backlog", "doing", "review", "done"],
        "Board",
        "Cards cross columns by pointer, arrow keys or menu. Review takes two cards at most. Ctrl-click selects several."
    ),
    scene!(
        tree,
        &[""],
        "Outline",
        "Drop on the middle of a row to nest. While a row is held, the right and left arrows indent and outdent. Open branches are remembered."
    ),
    scene!(
        explorer,
        &[],
        "Explorer",
        "Click a file to open it. Ctrl- or Shift-click selects several, and a drop on a folder moves them there. Right-click to rename. Drag rows to Favourites or the bin, and files in from your desktop."
    ),
];
