//! Selecting several rows, to move them together.

use std::rc::Rc;

use web_sys::Event;

use super::{
    element::{self, key_of},
    input::INTERACTIVE,
    stage::{RowNode, Stage},
};
use crate::{Text, js::Object};

/// Takes an event in a row, its name, and whether it is on the handle. Returns whether it was used.
pub(crate) type Handler = fn(&Rc<Stage>, &Rc<RowNode>, &str, &Event, bool) -> bool;

pub(crate) fn on_event(
    stage: &Rc<Stage>,
    row: &Rc<RowNode>,
    name: &str,
    event: &Event,
    on_handle: bool,
) -> bool {
    let Some((target, host)) = element::target(event).zip(stage.host.extras()) else {
        return false;
    };
    let on_control = element::closest(&target, &format!("a,button,{INTERACTIVE}"))
        .is_some_and(|control| !control.contains(Some(&row.element)));
    let key = match name {
        "click" if on_handle || !on_control => String::from("click"),
        "keydown" if target == row.grip() => key_of(event),
        _ => return false,
    };
    let (toggles, extends) =
        (event.flag("ctrlKey") || event.flag("metaKey"), event.flag("shiftKey"));
    let mut selection = host.selection();
    match key.as_str() {
        "click" if extends => extend_to(stage, row, &mut selection),
        "click" | " " if toggles || extends => {
            match selection.iter().position(|id| *id == row.id) {
                Some(at) => drop(selection.remove(at)),
                None => selection.push(row.id.clone()),
            }
        }
        "ArrowUp" | "ArrowLeft" | "ArrowDown" | "ArrowRight" if extends => {
            let Some(list) = row.list() else { return false };
            let forwards = matches!(key.as_str(), "ArrowDown" | "ArrowRight") != list.is_reversed();
            let Some(next) = row
                .index
                .get()
                .checked_add_signed(if forwards { 1 } else { -1 })
                .and_then(|index| list.row(index))
            else {
                return true;
            };
            if selection.is_empty() {
                selection.push(row.id.clone());
            }
            extend_to(stage, &next, &mut selection);
            stage.focus_row(&next.id, element::HANDLE, &list, next.index.get());
        }
        "Escape" if !selection.is_empty() => selection.clear(),
        "click" if !on_handle && !selection.is_empty() => {
            host.select(Vec::new());
            return false;
        }
        _ => return false,
    }
    selection.retain(|id| !stage.host.facts(id).fixed);
    stage.say(Text::Selected(selection.len()));
    host.select(selection);
    true
}

/// Selects from the row that was selected first to this one, if they share a list.
fn extend_to(stage: &Stage, row: &RowNode, selection: &mut Vec<crate::ItemId>) {
    let Some(list) = row.list() else { return };
    stage.host.read_list(&list.spec, &mut |ids| {
        let end = row.index.get().min(ids.len().saturating_sub(1));
        let start = ids.iter().position(|id| Some(id) == selection.first()).unwrap_or(end);
        *selection = ids.get(start.min(end)..=start.max(end)).unwrap_or_default().to_vec();
        if start > end {
            selection.reverse();
        }
    });
}
