//! An order in a cookie, which may have changed since the server read it.

use std::sync::Arc;

use super::{autosave::Autosave, hydration::Note};
use crate::{
    persistence::{Event, Target},
    store::StoreError,
    view_model::in_browser,
};

type Read = Result<Option<String>, StoreError>;

/// Starts the order from `read`, or while hydrating from the text that the server read.
///
/// That text is taken out again afterwards. The HTML may come from a cache, and have an order that the user has since
/// cleared, or even another user's.
pub(super) fn load(autosave: &Arc<Autosave>, name: &str, read: Read) {
    let own = read.as_ref().ok().and_then(Option::as_deref).unwrap_or_default();
    let (note, prefix) = (Note::named(name), format!("{name}="));
    let mut served = None;
    if !in_browser() {
        note.write(prefix + own);
    } else if autosave.is_hydrating() {
        served = note.read().and_then(|note| Some(note.strip_prefix(&prefix)?.to_owned()));
        note.expire();
    }
    match served.filter(|served| read.is_err() || served != own) {
        None => autosave.send(Event::Loaded(Target::Store, read)),
        Some(served) => {
            let text = (!served.is_empty()).then(|| served.clone());
            autosave.send(Event::Loaded(Target::Store, Ok(text)));
            autosave.send(Event::Outdated(served));
        }
    }
}
