use std::collections::HashMap;

use serde::Deserialize;

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Options {
    /// "list" by default; or "board", "tree", "table", "kit", "sidebar", or one of `app_data.rs`.
    pub page: String,
    /// An item is `id`, `group:id`, or either with `@list` or, in a tree, `@parent`.
    pub items: Vec<String>,
    /// "local" by default; or "session", "async", "closures", "indexeddb", "cookie", "ownerless",
    /// "controlled" or "ignoring".
    pub store: String,
    /// The name of the order's copy in localStorage.
    pub local_copy: Option<String>,
    pub preloaded: Option<String>,
    pub defaults: Option<leptos_sortable::order::Layout>,
    pub name: Option<String>,
    /// Gives the list no props but `order`, `on_change` and the one that this names.
    pub only: Option<String>,
    pub orientation: String,
    pub tag: Option<String>,
    pub no_handle: bool,
    pub no_menu: bool,
    /// Makes each row a link.
    pub links: bool,
    /// Shows each row's signals as attributes.
    pub signals: bool,
    /// Each row has a closure that reads all its signals, and reports "told" whenever it runs.
    pub reports_runs: bool,
    /// In a list, an item's `@` part is its row's class, and part of its label.
    pub follows_edits: bool,
    /// Gives each row a controlled collapsible, and a flat button.
    pub folds: bool,
    /// Markup to put in the rows with these ids.
    pub html: HashMap<String, String>,
    pub label: Option<String>,
    pub lists: Vec<String>,
    /// Rows whose id starts with "x" have the kind "special", which this list alone takes.
    pub special_list: Option<String>,
    pub app_owns_lists: bool,
    /// With `app_owns_lists`, the app does not apply a change by itself.
    pub ignores_changes: bool,
    /// For the command "revert".
    pub keeps_changes: bool,
    /// What is dropped on a board's bin can be brought back by undo.
    pub records_bin: bool,
    pub closed: Vec<String>,
    pub remember_open: bool,
    /// The items whose children come from `remote.children`.
    pub lazy: Vec<String>,
    pub unhideable: Vec<String>,
    /// Makes the rows of a board or tree the panels of the page "sidebar".
    pub panels: bool,
    /// In a board, it leaves out the list "plain".
    pub fill: bool,
    /// The `max` of panes, by id. Without `fill`, the others have 300.
    pub max: HashMap<String, u32>,
    pub context_menu: bool,
    /// Each panel has a second, closed fold in its content.
    pub inner_fold: bool,
    /// Panels build their content when first opened, and report "built".
    pub lazy_content: bool,
    /// Puts a collapse trigger with this text before each row's own.
    pub trigger_text: Option<String>,

    /// The kind of every item, except on a board.
    pub kind: Option<String>,
    /// What it takes from outside; see `arrivals.rs`. On a board, every list does.
    pub accepts: Vec<String>,
    /// The held row is removed once it has been received elsewhere.
    pub gives_away: bool,
    /// `on_receive` adds nothing.
    pub declines: bool,
    /// The kind that a zone takes: the page "zone", or else one in each row.
    pub zone: Option<String>,
    pub zone_takes_numbers: bool,

    /// It reports "activate".
    pub on_activate: bool,
    /// A tree is presorted, and only rows whose id starts with "f" take children.
    pub folders: bool,
    pub selectable: bool,
    pub drop_line: bool,
    pub preview: bool,
    pub keep_inside: bool,
    pub cancel_outside: Option<f64>,
    pub single_tab_stop: bool,
    pub undraggable: Vec<String>,
    pub presorted: Vec<String>,
    pub mouse_delay: Option<u32>,
    pub lock_axis: Option<bool>,
    pub snap: Option<f64>,
    /// Halves the held row's offset.
    pub modifier: bool,
    /// Allows only even slots.
    pub slot_rule: bool,
    pub animation: Option<u32>,
    pub auto_scroll: Option<(f64, f64)>,
    pub mouse_distance: Option<f64>,
    pub touch_delay: Option<u32>,
    /// The item whose drags are refused.
    pub refuse: Option<String>,
    /// The event whose handler cancels the drag.
    pub cancel_on: Option<String>,
    /// "fixed", "measured" or "custom".
    pub virtual_rows: Option<String>,
}
