use leptos::{ev, prelude::*, web_sys::Element};
use leptos_sortable::Control;

/// Undoes on Ctrl+Z or Cmd+Z, and with Shift redoes. A field keeps those keys for its own text.
pub fn undo_on_ctrl_z(control: Control) {
    let listener = window_event_listener(ev::keydown, move |event| {
        let field = "input:not([type=checkbox], [type=radio]), textarea, [contenteditable]";
        let is_typing = matches!(event_target::<Element>(&event).closest(field), Ok(Some(_)));
        let has_modifier = event.ctrl_key() || event.meta_key();
        if has_modifier && event.key().eq_ignore_ascii_case("z") && !is_typing {
            event.prevent_default();
            if event.shift_key() { control.redo() } else { control.undo() }
        }
    });
    on_cleanup(move || listener.remove());
}
